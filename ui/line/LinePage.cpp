#include "ui/line/LinePage.h"

#include "core/model/Wording.h"
#include "ui/common/Placeholder.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/improve/AdviceDialog.h"
#include "ui/improve/SimulationDialog.h"
#include "ui/line/Command.h"
#include "ui/line/DesignCommands.h"
#include "ui/line/DesignPicker.h"
#include "ui/line/FaultList.h"
#include "ui/line/LineChart.h"
#include "ui/line/RecoveryDialog.h"
#include "ui/line/SolveAgain.h"
#include "ui/line/StationCommands.h"
#include "ui/line/StationTable.h"
#include "ui/line/TaskCommands.h"
#include "ui/line/TaskTray.h"
#include "ui/line/Workbench.h"
#include "ui/stations/DesignViews.h"
#include "ui/stations/DiagramView.h"
#include "ui/stations/KeyFigureStrip.h"
#include "ui/stations/QuantitySwitch.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QtEvents>

namespace taktline::ui {
namespace {

QPushButton* makeMenuOpener(QAction* menuAction) {
    auto* button = new QPushButton(menuAction->text());
    button->setMenu(menuAction->menu());
    button->hide();
    QObject::connect(menuAction, &QAction::changed, button, [menuAction, button] {
        button->setVisible(menuAction->isVisible());
        button->setEnabled(menuAction->isEnabled());
    });
    return button;
}

QSplitter* split(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& sizes) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setSizes(sizes);
    return splitter;
}

} // namespace

LinePage::LinePage(Document& document)
    : Page(PageId::Line, tr("Line"), "line"), m_document(document), m_bench(new Workbench(document, this)),
      m_chart(new LineChart(*m_bench)), m_views(new DesignViews(document, m_chart, "line")),
      m_tray(new TaskTray(*m_bench, *m_chart)), m_table(new StationTable(*m_bench)),
      m_faults(new FaultList(*m_bench)), m_designCommands(new DesignCommands(*m_bench, this)),
      m_taskCommands(new TaskCommands(*m_bench, this)),
      m_stationCommands(new StationCommands(*m_bench, *m_table)),
      m_solveAgain(new SolveAgain(*m_bench, this)), m_picker(new DesignPicker(*m_bench, *m_designCommands)),
      m_figures(new KeyFigureStrip), m_quantity(new QuantitySwitch("lineShowArea")),
      m_notice(makeParagraph({}, TextRole::Warning)), m_report(makeParagraph({}, TextRole::Note)),
      m_trayHeading(makeParagraph({}, TextRole::Strong)), m_placeholder(new Placeholder("line")),
      m_stack(new QStackedWidget) {
    m_figures->setObjectName("lineFigures");
    m_notice->setObjectName("lineNotice");
    m_report->setObjectName("lineReport");
    m_report->hide();
    m_trayHeading->setObjectName("trayHeading");
    m_placeholder->setObjectName("linePlaceholder");
    m_stack->addWidget(inCard(m_placeholder));
    m_stack->addWidget(makeWorkplace());
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 10, 10, 0);
    column->addWidget(m_stack);
    connectParts();
    collectActions();
    refresh();
}

QWidget* LinePage::makeWorkplace() {
    return split(Qt::Vertical, makeChartCard(),
                 split(Qt::Horizontal, inCard(m_table), m_faults, {2000, 1000}), {2500, 1000});
}

QWidget* LinePage::makeChartCard() {
    auto* figures = new QHBoxLayout;
    figures->addWidget(m_figures, 1);
    figures->addWidget(m_views->holdForStations(m_quantity));
    auto* chart = new QVBoxLayout;
    chart->addLayout(figures);
    chart->addWidget(m_views, 1);
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_views->switcher());
    footer->addStretch();
    footer->addWidget(makeMenuOpener(m_stationCommands->peopleAction()));
    m_improve = makeCommand(this, "improveLine", tr("What would save a station?"), &LinePage::improve);
    m_simulate = makeCommand(this, "simulate", tr("How will it run?"), &LinePage::simulate);
    footer->addWidget(makeButton(m_improve));
    footer->addWidget(makeButton(m_simulate));
    chart->addLayout(footer);
    auto* body = new QHBoxLayout;
    body->addLayout(chart, 1);
    body->addWidget(makeTray());
    QFrame* card = makeCard();
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(14, 10, 14, 6);
    column->addLayout(makeToolRow());
    column->addWidget(m_notice);
    column->addWidget(m_report);
    column->addLayout(body, 1);
    return card;
}

QLayout* LinePage::makeToolRow() {
    auto* row = new QHBoxLayout;
    row->addWidget(m_picker, 3);
    row->addStretch(1);
    for (QAction* action :
         {m_stationCommands->addAction(), m_taskCommands->pinAction(), m_stationCommands->pinAction(),
          m_taskCommands->clearPinsAction(), m_solveAgain->action()})
        row->addWidget(makeButton(action));
    m_recover = makeCommand(this, "recover", tr("Recover…"), &LinePage::recover);
    m_recoverButton = makeButton(m_recover);
    m_makeCurrentButton = makeButton(m_designCommands->makeCurrentAction());
    for (QPushButton* button :
         {m_recoverButton, m_makeCurrentButton, makeButton(m_designCommands->exportAction())})
        row->addWidget(button);
    return row;
}

QWidget* LinePage::makeTray() {
    QFrame* card = makeCard();
    card->setFixedWidth(34 * fontMetrics().averageCharWidth());
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(10, 8, 4, 4);
    column->addWidget(m_trayHeading);
    column->addWidget(makeParagraph(tr("Drag one to a station, or press Enter for the first that has room."),
                                    TextRole::Muted));
    column->addWidget(m_tray, 1);
    m_chart->setTray(card);
    return card;
}

void LinePage::connectParts() {
    connect(m_bench, &Workbench::changed, this, &LinePage::refresh);
    connect(m_bench, &Workbench::moved, this, &LinePage::showSelectedTask);
    connect(m_quantity, &QuantitySwitch::switched, this, &LinePage::refresh);
    connect(&m_document, &Document::selectedTaskChanged, this, &LinePage::showSelectedTask);
    connect(&m_document, &Document::solvingChanged, this, &LinePage::refreshCommands);
    connect(m_table, &StationTable::currentCellChanged, this, &LinePage::refreshCommands);
    connect(m_table, &StationTable::customContextMenuRequested, this,
            [this](const QPoint& at) { showMenu(m_table->viewport()->mapToGlobal(at), false, true); });
    connect(m_chart, &LineChart::taskPicked, &m_document, &Document::selectTask);
    connect(m_chart, &LineChart::stationPicked, m_table, &StationTable::chooseStation);
    connect(m_chart, &LineChart::stationDoubleClicked, m_table, &StationTable::editName);
    connect(m_chart, &LineChart::menuWanted, this,
            [this](const QPoint& at, bool onTask) { showMenu(at, onTask, true); });
    connect(m_chart, &LineChart::dragBegan, m_views, &DesignViews::showStations);
    for (DiagramView* diagram : m_views->laneDiagrams()) {
        diagram->setJudge([this](const TaskMove& move) {
            const Workpiece& piece = *m_bench->piece();
            return fitOf(*piece.line, piece.study, piece.named, move);
        });
        connect(diagram, &DiagramView::taskDropped, m_bench, &Workbench::move);
    }
    connect(m_faults, &FaultList::stationPicked, m_table, &StationTable::chooseStation);
    connect(m_tray, &TaskTray::placementWanted, m_taskCommands, &TaskCommands::placeSelected);
    connect(m_tray, &TaskTray::menuWanted, this, [this](const QPoint& at) { showMenu(at, true, false); });
    connect(m_designCommands, &DesignCommands::announced, this, &Page::announced);
    connect(m_solveAgain, &SolveAgain::reportChanged, this,
            [this] { setOrHide(m_report, m_solveAgain->report()); });
    connect(m_placeholder, &Placeholder::buttonClicked, this, &LinePage::leaveEmptiness);
}

void LinePage::collectActions() {
    m_chart->addActions(m_taskCommands->actions());
    for (DiagramView* diagram : m_views->laneDiagrams())
        diagram->addActions(m_taskCommands->actions());
    addActions(m_stationCommands->actions());
    for (const QList<QAction*>& group :
         {m_designCommands->listActions() + QList{m_designCommands->shortlistAction(),
                                                  m_designCommands->makeCurrentAction(),
                                                  m_designCommands->exportAction()},
          m_stationCommands->actions(), m_taskCommands->actions(),
          QList{m_taskCommands->clearPinsAction(), m_solveAgain->action(), m_recover},
          QList{m_improve, m_simulate}}) {
        m_actions.own << group << new QAction(this);
        m_actions.own.back()->setSeparator(true);
    }
}

bool LinePage::event(QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::Show || type == QEvent::Hide)
        refresh();
    if (type == QEvent::FocusIn && m_bench->piece())
        m_views->currentWidget()->setFocus();
    // On this page the key for Export means the design in sight, not the one chosen on Balance.
    if ((type == QEvent::ShortcutOverride || type == QEvent::KeyPress) &&
        static_cast<QKeyEvent*>(event)->keyCombination() == (Qt::CTRL | Qt::Key_E)) {
        event->accept();
        if (type == QEvent::KeyPress)
            m_designCommands->exportAction()->trigger();
        return true;
    }
    return Page::event(event);
}

void LinePage::refresh() {
    refreshCommands();
    if (!isVisible())
        return;
    const std::shared_ptr<const Workpiece> piece = m_bench->piece();
    m_stack->setCurrentIndex(piece ? 1 : 0);
    if (piece) {
        m_quantity->offerFor(*piece->line);
        m_figures->setFigures(*piece->line, piece->study, piece->evaluation);
        m_views->setDesign(piece->line, piece->study, piece->design, piece->evaluation,
                           piece->stationCount());
        m_trayHeading->setText(piece->waiting.size() == 1
                                   ? tr("1 task has no station")
                                   : tr("%L1 tasks have no station").arg(piece->waiting.size()));
        if (piece->waiting.empty() && m_tray->hasFocus())
            m_chart->setFocus();
        m_tray->parentWidget()->setVisible(!piece->waiting.empty());
        setOrHide(m_notice, mismatchText());
    } else {
        explainEmptiness();
    }
    m_picker->refresh();
    m_chart->refresh(m_quantity->quantity(), m_quantity->showsKinds());
    m_tray->refresh();
    m_table->refresh();
    m_faults->refresh();
    m_chart->setSelectedTask(m_document.selectedTask());
    refreshCommands();
}

void LinePage::refreshCommands() {
    const bool active = isVisible() && m_bench->piece();
    m_designCommands->refresh(isVisible());
    m_taskCommands->refresh(active);
    m_stationCommands->refresh(active);
    m_solveAgain->refresh(active);
    m_recover->setEnabled(m_document.checkedLine() && !m_document.line().currentLine.empty() &&
                          !m_document.isSolving());
    const bool isWhole =
        active && m_bench->piece()->waiting.empty() && !m_bench->piece()->design.stations.empty();
    m_improve->setEnabled(isWhole && !m_document.isSolving());
    m_simulate->setEnabled(isWhole);
    for (QAction* action : {m_improve, m_simulate})
        action->setToolTip(isWhole ? QString() : tr("Give every task a station first."));
    m_recoverButton->setVisible(!m_bench->slot());
    m_makeCurrentButton->setVisible(m_bench->slot().has_value());
}

void LinePage::recover() {
    if (RecoveryDialog::run(m_document, window()))
        emit pageWanted(PageId::Balance);
}

void LinePage::improve() {
    const std::shared_ptr<const Workpiece> piece = m_bench->piece();
    Study study = piece->study;
    study.minimize = m_document.study().minimize;
    if (AdviceDialog::run(m_document, study, piece->evaluation.values, window()))
        emit pageWanted(PageId::Balance);
}

void LinePage::simulate() {
    const std::shared_ptr<const Workpiece> piece = m_bench->piece();
    SimulationDialog::run(m_document, m_bench->title(), piece->study, piece->design, window());
}

void LinePage::showSelectedTask() {
    m_chart->setSelectedTask(m_document.selectedTask());
    if (const std::optional<TaskIndex> task = m_bench->selectedTask();
        task && m_bench->piece()->stationOf[*task] > 0)
        m_table->chooseStation(m_bench->piece()->stationOf[*task]);
    refreshCommands();
}

void LinePage::explainEmptiness() {
    if (!m_document.isOpen())
        m_placeholder->setMessage(tr("No line is open"), tr("Open a file or an example to work on it."),
                                  tr("Go to Start"));
    else if (!m_document.checkedLine())
        m_placeholder->setMessage(tr("The line has a problem to mend first"),
                                  qString(m_document.diagnostics().front().text()), tr("Go to Tasks"));
    else
        m_placeholder->setMessage(
            tr("No design to work on yet"),
            tr("Solve on the Balance page and press “Work on this design”, or fill the stations yourself."),
            tr("Start with an empty line"));
}

void LinePage::leaveEmptiness() {
    if (m_designCommands->startEmptyAction()->isEnabled())
        m_designCommands->startEmptyAction()->trigger();
    else
        emit pageWanted(m_document.isOpen() ? PageId::Tasks : PageId::Start);
}

QString LinePage::mismatchText() const {
    const Workpiece& piece = *m_bench->piece();
    const std::vector<TaskId> vanished = vanishedTasks(*piece.line, piece.named);
    return vanished.empty() ? QString()
                            : tr("This design no longer matches the line. Left out, because the line does "
                                 "not have them: %1.")
                                  .arg(qString(listed(vanished)));
}

void LinePage::showMenu(const QPoint& globalPosition, bool forTask, bool forStation) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (forTask)
        menu->addActions(m_taskCommands->actions());
    menu->addSeparator();
    if (forStation)
        menu->addActions(m_stationCommands->actions());
    menu->popup(globalPosition);
}

} // namespace taktline::ui
