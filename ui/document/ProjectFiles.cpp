#include "ui/document/ProjectFiles.h"

#include "ui/common/FileDialogs.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>

namespace taktline::ui {
namespace {

constexpr auto recentKey = "files/recent";
constexpr int mostRecent = 8;

/// Other formats are only read: saving a project over one would destroy it.
bool isProjectFile(const QString& path) {
    return path.endsWith(".yaml", Qt::CaseInsensitive) || path.endsWith(".yml", Qt::CaseInsensitive);
}

} // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget* window)
    : QObject(window), m_document(document), m_window(window) {}

bool ProjectFiles::startNew() {
    if (!mayDiscard())
        return false;
    m_document.reset({.project = {.line = {.units = {.time = "s", .area = "m"}}}}, {});
    return true;
}

bool ProjectFiles::askAndOpen() {
    const QString path =
        askOpenPath(m_window, tr("Open a line"), tr("Lines (*.yaml *.yml *.alb *.IN2 *.in2);;All files (*)"));
    return !path.isEmpty() && open(path);
}

bool ProjectFiles::open(const QString& path) {
    // Asked first, because the answer may be to save this very file.
    if (!mayDiscard())
        return false;
    const QFileInfo file(path);
    try {
        m_document.reset(io::loadProject(filePath(path)), file.absoluteFilePath());
    } catch (const std::exception& failure) {
        showError(m_window, tr("%1 could not be opened.").arg(file.fileName()),
                  QString::fromUtf8(failure.what()));
        return false;
    }
    remember(file.absoluteFilePath());
    return true;
}

bool ProjectFiles::openExample(const QString& resource) {
    QFile file(resource);
    if (!file.open(QIODevice::ReadOnly) || !mayDiscard())
        return false;
    m_document.reset(io::parseProject(file.readAll().toStdString(), QFileInfo(file).fileName().toStdString()),
                     {});
    m_document.solve();
    return true;
}

bool ProjectFiles::save() {
    return isProjectFile(m_document.path()) ? saveTo(m_document.path()) : saveAs();
}

bool ProjectFiles::saveAs() {
    const QString name =
        m_document.path().isEmpty() ? m_document.title() : QFileInfo(m_document.path()).completeBaseName();
    const QString path =
        askSavePath(m_window, tr("Save the project"), name, {{tr("Taktline project"), "yaml"}});
    return !path.isEmpty() && saveTo(path);
}

bool ProjectFiles::mayDiscard() {
    if (!m_document.isModified())
        return true;
    QMessageBox box(QMessageBox::Question, tr("Unsaved changes"), {},
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    box.setTextFormat(Qt::PlainText);
    box.setText(tr("Save the changes to “%1”?").arg(m_document.title()));
    box.setDefaultButton(QMessageBox::Save);
    const int reply = box.exec();
    return reply == QMessageBox::Discard || (reply == QMessageBox::Save && save());
}

QStringList ProjectFiles::recent() {
    return QSettings().value(recentKey).toStringList();
}

void ProjectFiles::clearRecent() {
    setRecent({});
}

bool ProjectFiles::saveTo(const QString& path) {
    try {
        m_document.saveAs(path);
    } catch (const std::exception& failure) {
        showError(m_window, tr("The project could not be saved."), QString::fromUtf8(failure.what()));
        return false;
    }
    remember(path);
    emit saved();
    return true;
}

void ProjectFiles::setRecent(const QStringList& paths) {
    QSettings().setValue(recentKey, paths);
    emit recentChanged();
}

void ProjectFiles::remember(const QString& path) {
    rememberFolderOf(path);
    QStringList paths = recent();
    paths.removeAll(path);
    paths.prepend(path);
    setRecent(paths.mid(0, mostRecent));
}

} // namespace taktline::ui
