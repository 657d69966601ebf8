#pragma once

#include <QList>
#include <QString>

class QWidget;

namespace taktline::ui {

struct FileKind {
    QString description;
    /// Without the point.
    QString extension;
};

/// The filters for `askOpenPath` that show task tables.
QString tableFilter();

/// Asks for a file to read, starting in the folder last used. Empty if the user cancels.
QString askOpenPath(QWidget* parent, const QString& title, const QString& filters);

/// Asks for a file to write; the answer ends in one of the kinds' extensions. Empty if the user cancels.
QString askSavePath(QWidget* parent, const QString& title, QString suggestedName,
                    const QList<FileKind>& kinds);

/// Where the next dialog starts.
void rememberFolderOf(const QString& path);

} // namespace taktline::ui
