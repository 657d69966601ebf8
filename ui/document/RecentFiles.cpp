#include "ui/document/RecentFiles.h"

#include "ui/common/FileDialogs.h"

#include <QSettings>

namespace taktline::ui {
namespace {

constexpr auto settingKey = "files/recent";
constexpr int mostKept = 8;

} // namespace

QStringList RecentFiles::paths() {
    return QSettings().value(settingKey).toStringList();
}

void RecentFiles::add(const QString& path) {
    rememberFolderOf(path);
    QStringList newestFirst = paths();
    newestFirst.removeAll(path);
    newestFirst.prepend(path);
    store(newestFirst.mid(0, mostKept));
}

void RecentFiles::store(const QStringList& newestFirst) {
    QSettings().setValue(settingKey, newestFirst);
    emit changed();
}

} // namespace taktline::ui
