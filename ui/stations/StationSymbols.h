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
void paintMachineWait(QPainter& painter, const QRectF& box, const Theme& theme);
/// Behind the total of the fullest station.
void paintBadge(QPainter& painter, const QRectF& box, const Theme& theme);
/// Over a task that has moved. The corner is what marks it, so it reads in grey and over any colour.
void paintMoved(QPainter& painter, const QRectF& box, const Theme& theme);
/// Under such a task, unless its colour says something else.
QColor movedColour(const Theme& theme);
void paintPin(QPainter& painter, const QPointF& centre, const QColor& ink);

/// Pale enough for text, and unlike in lightness as well as in hue.
QColor colourOf(Category category, const Theme& theme);

} // namespace taktline::ui::symbols
