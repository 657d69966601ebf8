#pragma once

#include "ui/common/Theme.h"
#include "ui/front/FrontScene.h"

#include <QRectF>

#include <functional>

class QPainter;

namespace taktline::ui {

/// Turns a pair of objective values into a place on the device.
using ToPixels = std::function<QPointF(const QPointF&)>;

/// Draws the band, the points and the landmarks inside the axes `plot`.
void paintFront(QPainter& painter, const FrontScene& scene, const QRectF& plot, const ToPixels& toPixels,
                const Theme& theme, std::optional<int> hovered = {});

} // namespace taktline::ui
