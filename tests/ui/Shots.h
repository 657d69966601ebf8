#pragma once

#include <QDir>
#include <QTest>
#include <QWidget>

namespace taktline::ui {

/// Takes a picture of the widget, and saves it if the environment variable names a folder.
inline QImage shoot(QWidget& widget, const char* variable, const QString& name) {
    QTest::qWait(30);
    QImage picture = widget.grab().toImage();
    if (qEnvironmentVariableIsSet(variable))
        picture.convertToFormat(QImage::Format_RGB888)
            .save(QDir(qEnvironmentVariable(variable)).filePath(name + ".png"));
    return picture;
}

} // namespace taktline::ui
