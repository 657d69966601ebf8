#pragma once

#include <QSize>

#include <functional>

class QPainter;
class QWidget;

class QPicture;

namespace taktline::ui {

/// From (0, 0), at its own size in the painter's units, whatever the resolution of the device.
void playBack(QPainter& painter, const QPicture& recording);

/// Something that can be drawn at its size on a white ground, on any device.
struct Picture {
    QSize size;
    std::function<void(QPainter&)> paint;
};

/// Gives the widget "Copy picture" and "Save picture…" as its menu. `name` is what a file is first called.
void offerPicture(QWidget* widget, const QString& name, const std::function<Picture()>& picture);

} // namespace taktline::ui
