#pragma once

#include "core/model/Line.h"
#include "ui/common/Theme.h"

#include <QRectF>

class QPainter;

/// The marks that a station chart and its legend share.
namespace taktline::ui::symbols {

/// A dashed line through the middle of the box.
void paintTakt(QPainter& painter, const QRectF& box, const Theme& theme);
void paintIdle(QPainter& painter, const QRectF& box, const Theme& theme);
/// Behind the total of the fullest station.
void paintBadge(QPainter& painter, const QRectF& box, const Theme& theme);
void paintPin(QPainter& painter, const QPointF& centre, const QColor& ink);

/// Pale enough for text, and unlike in lightness as well as in hue.
QColor colourOf(Category category, const Theme& theme);

} // namespace taktline::ui::symbols
