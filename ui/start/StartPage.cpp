#include "ui/start/StartPage.h"

#include "ui/common/Icons.h"
#include "ui/common/Widgets.h"
#include "ui/document/ProjectFiles.h"
#include "ui/start/Examples.h"
#include "ui/start/Tile.h"

#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QScrollArea>
#include <QShortcut>

namespace taktline::ui {

StartPage::StartPage(ProjectFiles& files) : Page(PageId::Start, tr("Start"), "start"), m_files(files) {
    auto* content = new QWidget;
    content->setMaximumWidth(1240);
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(56, 40, 56, 24);
    column->setSpacing(8);
    column->addWidget(makeLabel(tr("Taktline"), TextRole::Title));
    column->addWidget(makeParagraph(tr("Share a product's tasks among the stations of a line, see the best "
                                       "trade-offs, and pick the one that suits your plant."),
                                    TextRole::Muted));
    column->addSpacing(14);
    column->addLayout(makeOpenRow());
    column->addSpacing(28);
    auto* lists = new QHBoxLayout;
    lists->setSpacing(32);
    lists->addLayout(makeExamples(), 3);
    lists->addLayout(makeRecent(), 2);
    column->addLayout(lists, 1);

    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidgetResizable(true);
    scroller->setAlignment(Qt::AlignHCenter);
    scroller->setWidget(content);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(scroller);

    new QShortcut(QKeySequence::Paste, this, &files, &ProjectFiles::importClipboard);
    connect(&files.recent(), &RecentFiles::changed, this, &StartPage::fillRecent);
    fillRecent();
}

QLayout* StartPage::makeOpenRow() {
    auto* sheet = new Tile(themedIcon("table", &Theme::accent), tr("Import a spreadsheet…"),
                           tr("Or drop it on this window."));
    sheet->setObjectName("importSheetButton");
    connect(sheet, &Tile::clicked, &m_files, &ProjectFiles::askAndImport);
    auto* fresh = new Tile(themedIcon("new", &Theme::accent), tr("New line"), tr("Draw or type the tasks."));
    fresh->setObjectName("newLine");
    connect(fresh, &Tile::clicked, &m_files, &ProjectFiles::startNew);
    auto* open = new Tile(themedIcon("folder", &Theme::accent), tr("Open a line…"),
                          tr("A project or a benchmark file."));
    open->setObjectName("openButton");
    connect(open, &Tile::clicked, &m_files, &ProjectFiles::askAndOpen);
    auto* row = new QHBoxLayout;
    row->setSpacing(16);
    for (Tile* tile : {sheet, fresh, open})
        row->addWidget(tile, 1);
    return row;
}

QLayout* StartPage::makeExamples() {
    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addWidget(makeLabel(tr("Examples"), TextRole::Heading));
    for (const Example& example : examples()) {
        auto* tile =
            new Tile(themedIcon(example.iconName, &Theme::accent), example.title, example.description);
        tile->setObjectName(example.resource);
        connect(tile, &Tile::clicked, this, [this, example] { m_files.openExample(example.resource); });
        column->addWidget(tile);
    }
    column->addWidget(
        makeParagraph(tr("These products and all their figures are invented."), TextRole::Muted));
    column->addStretch();
    return column;
}

QLayout* StartPage::makeRecent() {
    m_recent = new QVBoxLayout;
    auto* column = new QVBoxLayout;
    column->setSpacing(8);
    column->addWidget(makeLabel(tr("Recent files"), TextRole::Heading));
    column->addLayout(m_recent);
    column->addStretch();
    return column;
}

void StartPage::fillRecent() {
    constexpr int mostShown = 6;
    while (const QLayoutItem* item = m_recent->takeAt(0)) {
        // It may be the tile whose click has led here.
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (const QString& path : RecentFiles::paths().mid(0, mostShown)) {
        const QFileInfo file(path);
        auto* tile = new Tile(themedIcon("file"), file.fileName(), QDir::toNativeSeparators(file.path()),
                              Qt::ElideMiddle);
        tile->setObjectName(path);
        connect(tile, &Tile::clicked, this, [this, path] { m_files.open(path); });
        m_recent->addWidget(tile);
    }
    if (m_recent->count() == 0)
        m_recent->addWidget(
            makeParagraph(tr("The lines that you open will be listed here."), TextRole::Muted));
}

} // namespace taktline::ui
