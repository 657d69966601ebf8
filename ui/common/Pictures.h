#pragma once

#include <QSize>

#include <functional>

class QPainter;
class QWidget;

namespace taktline::ui {

/// Something that can be drawn at its size on a white ground, on any device.
struct Picture {
    QSize size;
    std::function<void(QPainter&)> paint;
};

/// Gives the widget "Copy picture" and "Save picture…" as its menu. `name` is what a file is first called.
void offerPicture(QWidget* widget, const QString& name, const std::function<Picture()>& picture);

} // namespace taktline::ui
