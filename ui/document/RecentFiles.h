#pragma once

#include <QObject>
#include <QStringList>

namespace taktline::ui {

/// The files that were last opened or saved, kept in the settings.
class RecentFiles : public QObject {
    Q_OBJECT

public:
    /// Newest first.
    static QStringList paths();
    /// File dialogs then start in its folder.
    void add(const QString& path);
    void clear() { store({}); }

signals:
    void changed();

private:
    void store(const QStringList& newestFirst);
};

} // namespace taktline::ui
