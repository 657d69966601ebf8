#include "ui/shell/MainWindow.h"

#include "ui/balance/BalancePage.h"
#include "ui/common/Icons.h"
#include "ui/common/Messages.h"
#include "ui/compare/ComparePage.h"
#include "ui/document/Document.h"
#include "ui/document/ProjectFiles.h"
#include "ui/line/LinePage.h"
#include "ui/shell/Menus.h"
#include "ui/shell/NavigationBar.h"
#include "ui/start/StartPage.h"
#include "ui/tasks/TasksPage.h"

#include <QBoxLayout>
#include <QDir>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QtEvents>

namespace taktline::ui {
namespace {

constexpr auto geometryKey = "window/geometry";

/// Empty unless exactly one local file is dragged.
QString draggedFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 ? urls.first().toLocalFile() : QString();
}

} // namespace

MainWindow::MainWindow(Document& document)
    : m_document(document), m_files(new ProjectFiles(document, this)),
      m_menus(new Menus(*this, document, *m_files)), m_navigation(new NavigationBar),
      m_pages(new QStackedWidget) {
    setCentralWidget(new QWidget);
    auto* row = new QHBoxLayout(centralWidget());
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(m_navigation);
    row->addWidget(m_pages, 1);
    statusBar()->setSizeGripEnabled(false);
    addPages();
    showPage(PageId::Start);

    connect(&document, &Document::fileStateChanged, this, &MainWindow::updateTitle);
    connect(&document, &Document::wasReset, this, &MainWindow::showOpenedProject);
    connect(m_files, &ProjectFiles::saved, this,
            [this] { announce(tr("Saved as %1").arg(QDir::toNativeSeparators(m_document.path()))); });
    connect(m_files, &ProjectFiles::noticed, this,
            [this](const QString& message) { statusBar()->showMessage(message); });
    updateTitle();
    setWindowIcon(themedIcon("taktline"));
    setAcceptDrops(true);
    if (!restoreGeometry(QSettings().value(geometryKey).toByteArray()))
        resize(QSize(1440, 900).boundedTo(screen()->availableSize() - QSize(8, 40)));
}

void MainWindow::addPages() {
    addPage(new StartPage(*m_files));
    addPage(new TasksPage(m_document));
    addPage(new BalancePage(m_document));
    addPage(new LinePage(m_document));
    addPage(new ComparePage(m_document));
}

void MainWindow::addPage(Page* page) {
    m_pages->addWidget(page);
    QAction* show = m_navigation->addEntry(page->title(), page->iconName());
    m_showActions[page->id()] = show;
    m_menus->addPage(*page, show);
    connect(show, &QAction::triggered, this, [this, page] {
        m_pages->setCurrentWidget(page);
        page->setFocus();
    });
    connect(page, &Page::pageWanted, this, &MainWindow::showPage);
    connect(page, &Page::announced, this, &MainWindow::announce);
}

bool MainWindow::openFile(const QString& path) {
    return m_files->open(path);
}

bool MainWindow::startRecovery(const QString& folder) {
    return m_files->startRecovery(folder);
}

void MainWindow::start(const QString& recoveryFolder, const QString& path) {
    const bool recovered = startRecovery(recoveryFolder);
    const QFileInfo file(path);
    if (path.isEmpty() || (recovered && file == QFileInfo(m_document.path())))
        return;
    if (!recovered ||
        offerStep(this,
                  tr("%1 was not opened, because this window holds the recovered work.").arg(file.fileName()),
                  tr("If you open it now, you are first asked to save that work."), tr("&Open it now")))
        openFile(path);
}

void MainWindow::showPage(PageId id) {
    m_showActions.at(id)->trigger();
}

PageId MainWindow::currentPage() const {
    return static_cast<const Page*>(m_pages->currentWidget())->id();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files->mayClose());
    if (!event->isAccepted())
        return;
    m_document.stop();
    QSettings().setValue(geometryKey, saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (draggedFile(*event).isEmpty())
        return;
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, or a prompt would keep the file manager waiting.
    QTimer::singleShot(0, this, [this, path = draggedFile(*event)] { openFile(path); });
}

void MainWindow::showOpenedProject() {
    statusBar()->showMessage(m_document.resultWarnings().join(u' '), 30'000);
    showPage(m_document.checkedLine() ? PageId::Balance : PageId::Tasks);
}

void MainWindow::announce(const QString& message) {
    statusBar()->showMessage(message, 10'000);
}

void MainWindow::updateTitle() {
    // A doubled placeholder stands for itself.
    const QString name = m_document.title().replace("[*]", "[*][*]");
    setWindowTitle(m_document.isOpen() ? tr("%1[*] – Taktline").arg(name) : tr("Taktline[*]"));
    setWindowModified(m_document.isModified());
}

} // namespace taktline::ui
