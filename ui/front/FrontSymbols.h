#pragma once

#include "ui/common/Theme.h"

#include <QPainter>

/// The marks that a front plot and its legend share.
namespace taktline::ui::symbols {

inline QColor frontInk(bool outOfDate, const Theme& theme) {
    return outOfDate ? theme.mutedText : theme.accent;
}

inline QColor bandColour(bool outOfDate, const Theme& theme) {
    return translucent(frontInk(outOfDate, theme), 48);
}

inline void paintDot(QPainter& painter, const QPointF& at, double radius, const QColor& rim,
                     const QColor& fill) {
    painter.setPen(QPen(rim, 1.6));
    painter.setBrush(fill);
    painter.drawEllipse(at, radius - 0.5, radius - 0.5);
}

} // namespace taktline::ui::symbols
