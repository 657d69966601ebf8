#include "ui/document/ProjectFiles.h"

#include "core/io/text/Files.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Typing.h"
#include "ui/common/Waiting.h"
#include "ui/document/Autosave.h"
#include "ui/document/DiskWatch.h"
#include "ui/document/Document.h"
#include "ui/document/Prompts.h"
#include "ui/document/UpdateDialog.h"
#include "ui/import/ImportDialog.h"

#include <QClipboard>
#include <QEvent>
#include <QFileInfo>
#include <QGuiApplication>
#include <QWidget>

namespace taktline::ui {
namespace {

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
    bool imported = false;
    attempt(m_window, tr("The clipboard could not be read."), [&] {
        imported = mayDiscard() &&
                   importTable(QGuiApplication::clipboard()->text().toStdString(), tr("the clipboard"));
    });
    return imported;
}

bool ProjectFiles::importTable(std::string bytes, const QString& name) {
    std::optional<ImportDialog::Imported> table = ImportDialog::run(std::move(bytes), name, m_window);
    if (!table)
        return false;
    if (std::string& title = table->loaded.project.line.name; title.empty() && name.contains(u'.'))
        title = QFileInfo(name).completeBaseName().toStdString();
    m_document.reset(std::move(table->loaded), {});
    m_document.markModified();
    return true;
}

bool ProjectFiles::askAndUpdate() {
    commitTyping(*m_window);
    const QString path = askOpenPath(m_window, tr("Update from the sheet"), tableFilter());
    const QString name = QFileInfo(path).fileName();
    bool updated = false;
    if (!path.isEmpty())
        attempt(m_window, tr("The project could not be updated from %1.").arg(name), [&] {
            std::optional<ImportDialog::Imported> table =
                ImportDialog::run(io::readFile(filePath(path)), name, m_window, &m_document.line());
            updated = table && UpdateDialog::run(m_document, std::move(table->loaded), table->coverage, name,
                                                 m_window);
        });
    if (updated)
        emit noticed(tr("The tasks are now those of %1. Undo takes this back.").arg(name));
    return updated;
}

bool ProjectFiles::open(const QString& path) {
    // Asked first, because the answer may be to save this very file.
    return mayDiscard() && load(path);
}

bool ProjectFiles::load(const QString& path) {
    const QFileInfo file(path);
    bool opened = false;
    attempt(m_window, tr("%1 could not be opened.").arg(file.fileName()), [&] {
        if (io::isTableFile(filePath(path))) {
            opened = importTable(io::readFile(filePath(path)), file.fileName());
            return;
        }
        // Taken first: a change while the file is read must count as unseen.
        const QByteArray stamp = DiskWatch::stampOf(path);
        io::LoadedProject loaded;
        waitFor(m_window, tr("Opening %1…").arg(file.fileName()),
                [&] { loaded = io::loadProject(filePath(path)); });
        m_document.reset(std::move(loaded), file.absoluteFilePath());
        m_disk->watch(file.absoluteFilePath(), stamp);
        opened = true;
    });
    if (opened)
        m_recent.add(file.absoluteFilePath());
    return opened;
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
    commitTyping(*m_window);
    if (!isProjectFile(m_document.path()))
        return saveAs();
    const QString path = m_document.path();
    Prompts::Clash reply = Prompts::Clash::Overwrite;
    if (m_disk->holdsOtherWork())
        reply = Prompts::askAboutClash(m_window, path);
    else if (io::hasInnerComments(filePath(path)))
        reply = Prompts::askAboutComments(m_window, path);
    if (reply == Prompts::Clash::Cancel)
        return false;
    return reply == Prompts::Clash::Overwrite ? saveTo(path) : saveAs();
}

bool ProjectFiles::saveAs() {
    commitTyping(*m_window);
    const QString name =
        m_document.path().isEmpty() ? m_document.title() : QFileInfo(m_document.path()).completeBaseName();
    const QString path =
        askSavePath(m_window, tr("Save the project"), name, {{tr("Taktline project"), "yaml"}});
    return !path.isEmpty() && saveTo(path);
}

bool ProjectFiles::mayDiscard() {
    commitTyping(*m_window);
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
    if (!attempt(m_window, tr("The work could not be recovered."),
                 [&] { m_document.reset(copy->read(), origin.path); }))
        return false;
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
    commitTyping(*m_window);
    const QString path = m_document.path();
    if (!Prompts::askToReload(m_window, path, m_document.isModified()) || !load(path))
        m_document.markModified();
}

bool ProjectFiles::saveTo(const QString& path) {
    try {
        m_document.saveAs(path, m_window);
    } catch (const std::exception& failure) {
        return offerStep(m_window, tr("The project could not be saved."),
                         tr("%1\n\nNothing on the disk has changed, and your work is still open.")
                             .arg(QString::fromUtf8(failure.what())),
                         tr("&Save somewhere else…")) &&
               saveAs();
    }
    m_disk->watch(path, DiskWatch::stampOf(path));
    m_recent.add(path);
    emit saved();
    return true;
}

} // namespace taktline::ui
