#include "ui/document/ProjectFiles.h"

#include "ui/common/FileDialogs.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/document/Autosave.h"
#include "ui/document/DiskWatch.h"
#include "ui/document/Document.h"
#include "ui/document/Prompts.h"

#include "core/io/Convert.h"
#include "core/io/text/Files.h"
#include "core/model/Wording.h"
#include "ui/common/Waiting.h"
#include "ui/import/ImportDialog.h"
#include <QClipboard>
#include <QEvent>
#include <QFileInfo>
#include <QGuiApplication>
#include <QPointer>
#include <QSettings>
#include <QWidget>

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
    : QObject(window), m_document(document), m_window(window), m_disk(std::make_unique<DiskWatch>()) {
    window->installEventFilter(this);
    connect(&document, &Document::wasReset, this, [this] { m_disk->watch({}, {}); });
    connect(m_disk.get(), &DiskWatch::changed, this, &ProjectFiles::offerReload);
    connect(m_disk.get(), &DiskWatch::vanished, this, [this] {
        m_document.markModified();
        emit noticed(tr("%1 is no longer on the disk. Save to keep this project.")
                         .arg(QFileInfo(m_document.path()).fileName()));
    });
}

ProjectFiles::~ProjectFiles() = default;

bool ProjectFiles::startNew() {
    if (!mayDiscard())
        return false;
    m_document.reset({.project = {.line = {.units = {.time = "s", .area = "m"}}}}, {});
    return true;
}

bool ProjectFiles::askAndOpen() {
    const QString path = askOpenPath(m_window, tr("Open a line"),
                                     tr("Lines and tables (*.yaml *.yml *.xlsx *.xlsm *.xls *.ods *.csv "
                                        "*.tsv *.txt *.alb *.IN2 *.in2);;All files (*)"));
    return !path.isEmpty() && open(path);
}

bool ProjectFiles::askAndImport() {
    const QString path = askOpenPath(m_window, tr("Import a spreadsheet"), tableFilter());
    return !path.isEmpty() && open(path);
}

bool ProjectFiles::importClipboard() {
    try {
        return mayDiscard() &&
               importTable(QGuiApplication::clipboard()->text().toStdString(), tr("the clipboard"));
    } catch (const std::exception& failure) {
        showError(m_window, tr("The clipboard could not be read."), QString::fromUtf8(failure.what()));
        return false;
    }
}

bool ProjectFiles::importTable(std::string bytes, const QString& name) {
    std::optional<io::LoadedProject> loaded = ImportDialog::run(std::move(bytes), name, m_window);
    if (!loaded)
        return false;
    if (loaded->project.line.name.empty() && name.contains(u'.'))
        loaded->project.line.name = QFileInfo(name).completeBaseName().toStdString();
    m_document.reset(std::move(*loaded), {});
    m_document.markModified();
    return true;
}

void ProjectFiles::exportLine() {
    commitTyping();
    const QString path = askSavePath(
        m_window, tr("Export the task list"), m_document.title(),
        {{tr("Excel workbook"), "xlsx"}, {tr("Comma-separated text"), "csv"}, {tr("Benchmark file"), "alb"}});
    if (path.isEmpty())
        return;
    try {
        const std::vector<std::string> lost =
            io::saveAs({.line = m_document.line(), .studies = {m_document.study()}}, filePath(path));
        const QString done = tr("Exported to %1.").arg(QFileInfo(path).fileName());
        emit noticed(lost.empty()
                         ? done
                         : tr("%1 This format has no place for the %2.").arg(done, qString(listed(lost))));
    } catch (const std::exception& failure) {
        showError(m_window, tr("The task list could not be exported."), QString::fromUtf8(failure.what()));
    }
}

void ProjectFiles::saveTemplate() {
    const QString path =
        askSavePath(m_window, tr("Save a blank template"), tr("Tasks"), {{tr("Excel workbook"), "xlsx"}});
    if (path.isEmpty())
        return;
    try {
        io::saveTemplate(filePath(path));
        emit noticed(tr("Fill in %1, and then import it.").arg(QFileInfo(path).fileName()));
    } catch (const std::exception& failure) {
        showError(m_window, tr("The template could not be saved."), QString::fromUtf8(failure.what()));
    }
}

bool ProjectFiles::open(const QString& path) {
    // Asked first, because the answer may be to save this very file.
    return mayDiscard() && load(path);
}

bool ProjectFiles::load(const QString& path) {
    const QFileInfo file(path);
    // Taken first: a change while the file is read must count as unseen.
    const QByteArray stamp = DiskWatch::stampOf(path);
    try {
        if (io::isTableFile(filePath(path))) {
            const bool imported = importTable(io::readFile(filePath(path)), file.fileName());
            if (imported)
                remember(file.absoluteFilePath());
            return imported;
        }
        io::LoadedProject loaded;
        waitFor(m_window, tr("Opening %1…").arg(file.fileName()),
                [&] { loaded = io::loadProject(filePath(path)); });
        m_document.reset(std::move(loaded), file.absoluteFilePath());
    } catch (const std::exception& failure) {
        showError(m_window, tr("%1 could not be opened.").arg(file.fileName()),
                  QString::fromUtf8(failure.what()));
        return false;
    }
    m_disk->watch(file.absoluteFilePath(), stamp);
    remember(file.absoluteFilePath());
    return true;
}

bool ProjectFiles::openExample(const QString& resource) {
    QFile file(resource);
    if (!file.open(QIODevice::ReadOnly) || !mayDiscard())
        return false;
    m_document.reset(io::parseProject(file.readAll().toStdString(), QFileInfo(file).fileName().toStdString()),
                     {});
    m_document.solveForShow();
    return true;
}

bool ProjectFiles::save() {
    commitTyping();
    if (!isProjectFile(m_document.path()))
        return saveAs();
    const Prompts::Clash reply = m_disk->holdsOtherWork()
                                     ? Prompts::askAboutClash(m_window, m_document.path())
                                     : Prompts::Clash::Overwrite;
    if (reply == Prompts::Clash::Cancel)
        return false;
    return reply == Prompts::Clash::Overwrite ? saveTo(m_document.path()) : saveAs();
}

bool ProjectFiles::saveAs() {
    commitTyping();
    const QString name =
        m_document.path().isEmpty() ? m_document.title() : QFileInfo(m_document.path()).completeBaseName();
    const QString path =
        askSavePath(m_window, tr("Save the project"), name, {{tr("Taktline project"), "yaml"}});
    return !path.isEmpty() && saveTo(path);
}

bool ProjectFiles::mayDiscard() {
    commitTyping();
    if (!m_document.isModified())
        return true;
    const Prompts::Unsaved reply = Prompts::askAboutUnsaved(m_window, m_document.title());
    return reply == Prompts::Unsaved::Discard || (reply == Prompts::Unsaved::Save && save());
}

bool ProjectFiles::mayClose() {
    if (!mayDiscard())
        return false;
    m_disk->watch({}, {});
    if (m_autosave)
        m_autosave->discard();
    m_autosave = nullptr;
    return true;
}

bool ProjectFiles::startRecovery(const QString& folder) {
    m_autosave = std::make_unique<Autosave>(m_document, *m_disk, folder);
    connect(m_autosave.get(), &Autosave::failed, this, [this](const QString& cause) {
        emit noticed(tr("No recovery copy can be kept, so save often. %1").arg(cause));
    });
    for (const std::shared_ptr<RecoveryCopy>& copy : RecoveryCopy::abandonedIn(folder)) {
        const Prompts::Recovery reply = Prompts::askToRecover(m_window, copy->origin(), copy->time());
        if (reply == Prompts::Recovery::Discard)
            copy->remove();
        else if (reply == Prompts::Recovery::Recover && mayDiscard() && recover(copy))
            return true;
    }
    return false;
}

bool ProjectFiles::recover(const std::shared_ptr<RecoveryCopy>& copy) {
    const Origin origin = copy->origin();
    try {
        m_document.reset(copy->read(), origin.path);
    } catch (const std::exception& failure) {
        showError(m_window, tr("The work could not be recovered."), QString::fromUtf8(failure.what()));
        return false;
    }
    m_disk->watch(origin.path, origin.stamp);
    m_document.markModified();
    m_autosave->adopt(copy);
    emit noticed(tr("Your work is recovered. Save to keep it."));
    return true;
}

bool ProjectFiles::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::WindowActivate)
        m_disk->lookSoon();
    return QObject::eventFilter(watched, event);
}

void ProjectFiles::offerReload() {
    commitTyping();
    const QString path = m_document.path();
    if (!Prompts::askToReload(m_window, path, m_document.isModified()) || !load(path))
        m_document.markModified();
}

/// Cell editors and fields hand over their text when they lose the focus.
void ProjectFiles::commitTyping() {
    QList<QPointer<QWidget>> outwards;
    for (QWidget* widget = m_window->focusWidget(); widget; widget = widget->parentWidget())
        outwards << widget;
    if (outwards.isEmpty())
        return;
    outwards.first()->clearFocus();
    for (const QPointer<QWidget>& widget : outwards) {
        if (widget && widget->isVisible() && widget->focusPolicy() != Qt::NoFocus) {
            widget->setFocus();
            return;
        }
    }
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
        showError(m_window, tr("The project could not be saved."),
                  tr("%1\n\nNothing on the disk has changed, and your work is still open. Use File > Save as "
                     "to put it somewhere else.")
                      .arg(QString::fromUtf8(failure.what())));
        return false;
    }
    m_disk->watch(path, DiskWatch::stampOf(path));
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
