#include "ui/common/FileDialogs.h"

#include "ui/common/Messages.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QRegularExpression>
#include <QSettings>
#include <QStandardPaths>

namespace taktline::ui {
namespace {

constexpr auto folderKey = "files/folder";

QString lastFolder() {
    QString folder = QSettings().value(folderKey).toString();
    if (!folder.isEmpty() && QFileInfo(folder).isDir())
        return folder;
    const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
    return QFileInfo(documents).isDir() ? documents : QDir::homePath();
}

bool mayReplace(QWidget* parent, const QString& title, const QString& path) {
    QMessageBox box(QMessageBox::Warning, title, {}, QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(QCoreApplication::translate("FileDialogs", "%1 already exists. Replace it?")
                    .arg(QFileInfo(path).fileName()));
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
}

} // namespace

QString tableFilter() {
    return QCoreApplication::translate("FileDialogs",
                                       "Tables (*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt);;All files (*)");
}

QString askOpenPath(QWidget* parent, const QString& title, const QString& filters) {
    return QFileDialog::getOpenFileName(parent, title, lastFolder(), filters);
}

QString askSavePath(QWidget* parent, const QString& title, QString suggestedName,
                    const QList<FileKind>& kinds) {
    QStringList filters;
    for (const FileKind& kind : kinds)
        filters << QStringLiteral("%1 (*.%2)").arg(kind.description, kind.extension);
    suggestedName.replace(QRegularExpression(R"([\\/:*?"<>|\x00-\x1f])"), " ");

    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.selectFile(suggestedName.simplified().left(120) + u'.' + kinds.first().extension);
    if (dialog.exec() != QDialog::Accepted)
        return {};

    QString path = dialog.selectedFiles().first();
    rememberFolderOf(path);
    for (const FileKind& kind : kinds)
        if (path.endsWith(u'.' + kind.extension, Qt::CaseInsensitive))
            return path;
    // The dialog's own default suffix would take the ".5 m" of "Line 4.5 m" for an extension.
    path += u'.' + kinds.value(filters.indexOf(dialog.selectedNameFilter()), kinds.first()).extension;
    return !QFileInfo::exists(path) || mayReplace(parent, title, path) ? path : QString();
}

void rememberFolderOf(const QString& path) {
    QSettings().setValue(folderKey, QFileInfo(path).absolutePath());
}

QString saveWhereAsked(QWidget* parent, const SaveQuestion& question, const QString& headline,
                       const std::function<void(const QString&)>& write) {
    for (;;) {
        QString path = askSavePath(parent, question.title, question.suggestedName, question.kinds);
        try {
            if (!path.isEmpty())
                write(path);
            return path;
        } catch (const std::exception& failure) {
            if (!offerStep(parent, headline, QString::fromUtf8(failure.what()),
                           QCoreApplication::translate("FileDialogs", "&Choose another file…")))
                return {};
        }
    }
}

} // namespace taktline::ui
