#pragma once

#include <QList>
#include <QString>

namespace taktline::ui {

/// A bundled project. All are invented.
struct Example {
    QString resource;
    QString iconName;
    QString title;
    QString description;
};

QList<Example> examples();

} // namespace taktline::ui
