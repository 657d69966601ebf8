#include "ui/tasks/DataTabs.h"

#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/tasks/LineDetails.h"
#include "ui/tasks/MixPreview.h"
#include "ui/tasks/Sheets.h"
#include "ui/tasks/StaffTable.h"
#include "ui/tasks/TaskTable.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QShortcut>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

#include <functional>

namespace taktline::ui {

DataTabs::DataTabs(Document& document)
    : m_tabs(new QTabBar), m_contents(new QStackedWidget), m_filter(new QLineEdit), m_tools(makeTools()),
      m_refusal(makeParagraph({}, TextRole::Warning)), m_note(makeParagraph({}, TextRole::Note)) {
    setProperty("card", true);
    m_tabs->setObjectName("dataTabs");
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_tabs->setFocusPolicy(Qt::TabFocus);
    m_refusal->setObjectName("sheetRefusal");
    m_note->setObjectName("sheetNote");

    addSheets(tr("Tasks"), {new TaskTable(document)});
    addSheets(tr("Equipment"),
              {new SheetView(document, makeEquipmentSheet(), "equipmentTable", tr("Equipment"))});
    addSheets(
        tr("Rules"),
        {new SheetView(document, makeGroupSheet(Section::Apart), "apartTable", tr("Tasks to keep apart")),
         new SheetView(document, makeGroupSheet(Section::Together), "togetherTable",
                       tr("Tasks to keep together")),
         new SheetView(document, makeStationRuleSheet(), "stationRuleTable", tr("Allowed stations")),
         new SheetView(document, makeOnlyAtSheet(), "onlyAtTable", tr("Tasks tied to some stations"))});
    addSheets(tr("Products"), {new SheetView(document, makeProductSheet(), "productTable", tr("Products"))},
              new MixPreview(document));
    addSheets(tr("Loads"), {new SheetView(document, makeLoadSheet(), "loadTable", tr("Loads"))});
    auto* staff = new StaffTable(document);
    addSheets(tr("Staff"), {staff});
    staff->parentWidget()->layout()->addWidget(staff->makeTools());
    auto* details = new QScrollArea;
    details->setFrameShape(NoFrame);
    details->setWidgetResizable(true);
    details->setWidget(new LineDetails(document));
    addTab(tr("Line details"), details);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 4, 10, 8);
    column->setSpacing(4);
    auto* top = new QHBoxLayout;
    column->addLayout(top);
    top->addWidget(m_tabs, 1);
    top->addWidget(m_tools);
    column->addWidget(m_contents, 1);
    column->addWidget(m_refusal);
    column->addWidget(m_note);
    setFocusProxy(m_views.front());

    connect(m_tabs, &QTabBar::currentChanged, this, &DataTabs::showTab);
    connect(&document, &Document::lineChanged, this, [this] { showMessage({}, {}); });
    connect(&document, &Document::wasReset, this, [this] {
        m_filter->clear();
        m_tabs->setCurrentIndex(0);
    });
    showTab(0);
}

void DataTabs::goTo(const Diagnostic& diagnostic) {
    for (SheetView* view : m_views) {
        const Sheet& sheet = view->sheetModel().sheet();
        if (sheet.section() != diagnostic.subject.section)
            continue;
        m_tabs->setCurrentIndex(m_contents->indexOf(view->parentWidget()));
        if (view->sheetModel().rowOf(diagnostic.subject.index) < 0)
            m_filter->clear();
        view->setFocus();
        view->goTo(diagnostic.subject.index, sheet.columnOf(diagnostic));
    }
}

QWidget* DataTabs::makeTools() {
    auto* tools = new QWidget;
    auto* row = new QHBoxLayout(tools);
    row->setContentsMargins({});
    const auto addButton = [&](const QString& name, const QString& text, void (SheetView::*run)()) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setProperty("quiet", true);
        button->setFocusPolicy(Qt::TabFocus);
        row->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, run] {
            m_active->setFocus();
            std::invoke(run, m_active);
        });
    };
    addButton("insertRowsButton", tr("Insert row"), &SheetView::insertRows);
    addButton("deleteRowsButton", tr("Delete rows"), &SheetView::deleteRows);

    m_filter->setObjectName("sheetFilter");
    m_filter->setProperty("field", true);
    m_filter->setPlaceholderText(tr("Filter rows"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_filter->setMaximumWidth(fontMetrics().averageCharWidth() * 28);
    row->addWidget(m_filter);
    connect(m_filter, &QLineEdit::textChanged, this, [this](const QString& text) {
        for (SheetView* view : m_views)
            view->sheetModel().setFilter(text);
    });
    connect(m_filter, &QLineEdit::returnPressed, this, [this] { m_active->setFocus(); });
    return tools;
}

void DataTabs::addTab(const QString& title, QWidget* content) {
    m_contents->addWidget(content);
    m_tabs->addTab(title);
}

void DataTabs::addSheets(const QString& title, const std::vector<SheetView*>& views, QWidget* beside) {
    auto* content = new QWidget;
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins({});
    row->setSpacing(14);
    for (SheetView* view : views) {
        row->addWidget(view, view->sheetModel().columnCount() > 2 ? 4 : 3);
        m_views.push_back(view);
        connect(view, &SheetView::focused, this, [this, view] { m_active = view; });
        connect(&view->sheetModel(), &SheetModel::refused, this,
                [this](const QString& text) { showMessage(text, {}); });
        connect(&view->sheetModel(), &SheetModel::noted, this,
                [this](const QString& text) { showMessage({}, text); });
        connect(view->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
                [this](QWidget*, QAbstractItemDelegate::EndEditHint hint) {
                    if (hint == QAbstractItemDelegate::RevertModelCache)
                        showMessage({}, {});
                });
        new QShortcut(
            QKeySequence::Find, view, m_filter,
            [this] {
                m_filter->setFocus();
                m_filter->selectAll();
            },
            Qt::WidgetShortcut);
    }
    if (beside)
        row->addWidget(beside, 9);
    addTab(title, content);
}

void DataTabs::showTab(int tab) {
    m_filter->clear();
    m_contents->setCurrentIndex(tab);
    m_active = m_contents->currentWidget()->findChild<SheetView*>();
    m_tools->setVisible(m_active != nullptr);
    showMessage({}, {});
    if (m_active && isVisible() && !m_tabs->hasFocus())
        m_active->setFocus();
}

void DataTabs::showMessage(const QString& refusal, const QString& note) {
    // A whole pasted paragraph, quoted in a refusal, must not push the table away.
    constexpr int longest = 400;
    setOrHide(m_refusal, refusal.size() > longest
                             ? refusal.left(longest / 2) + u'…' + refusal.right(longest / 2)
                             : refusal);
    setOrHide(m_note, note);
}

} // namespace taktline::ui
