#pragma once

#include <QList>
#include <QString>

#include <functional>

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

struct SaveQuestion {
    QString title;
    QString suggestedName;
    QList<FileKind> kinds;
};

/// Asks for a file and writes it. A failure is shown under the headline, with the offer to ask again. Returns
/// the path; empty if nothing was written.
QString saveWhereAsked(QWidget* parent, const SaveQuestion& question, const QString& headline,
                       const std::function<void(const QString&)>& write);

/// Where the next dialog starts.
void rememberFolderOf(const QString& path);

} // namespace taktline::ui
