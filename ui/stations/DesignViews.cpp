#include "ui/stations/DesignViews.h"

#include "core/model/Changes.h"
#include "core/present/ChangeTables.h"
#include "core/present/Figures.h"
#include "core/present/Lanes.h"
#include "core/present/MachineTable.h"
#include "core/present/RuleSteps.h"
#include "core/present/StaffTables.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/document/Document.h"
#include "ui/stations/DiagramView.h"
#include "ui/stations/MixTables.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QLabel>
#include <QTableView>
#include <QToolButton>

namespace taktline::ui {

DesignViews::DesignViews(Document& document, QWidget* stationChart, const QString& name)
    : m_switcher(new QWidget), m_buttons(new QButtonGroup(this)),
      m_gantt(new DiagramView(ganttDiagram, tr("Gantt charts"))),
      m_cell(new DiagramView(cellDiagram, tr("The U from above"))),
      m_crews(new DiagramView(ganttDiagram, tr("Timetables of the operators"))),
      m_combination(new DiagramView(combinationDiagram, tr("Standard work combination"))),
      m_operators(makeTable()), m_staffing(makeTable()), m_today(makeTable()),
      m_todayNotes(makeParagraph({}, TextRole::Muted)), m_moves(makeTable()), m_purchases(makeTable()),
      m_products(makeTable()), m_kinds(makeTable()), m_machines(makeTable()), m_steps(makeTable()) {
    auto* row = new QHBoxLayout(m_switcher);
    row->setContentsMargins({});
    row->setSpacing(2);
    // Many views must not widen the window.
    m_switcher->setMinimumWidth(1);
    m_gantt->setObjectName(name + "Gantt");
    m_cell->setObjectName(name + "Cell");
    m_crews->setObjectName(name + "Crews");
    m_combination->setObjectName(name + "Combination");
    m_operators->setObjectName(name + "Operators");
    m_operators->setAccessibleName(tr("Work and waiting of each operator"));
    m_staffing->setObjectName(name + "Staffing");
    m_staffing->setAccessibleName(tr("Who stands where"));
    m_moves->setObjectName(name + "Moves");
    m_moves->setAccessibleName(tr("Tasks to move"));
    m_purchases->setObjectName(name + "Purchases");
    m_purchases->setAccessibleName(tr("Equipment to buy"));
    m_products->setObjectName(name + "Products");
    m_products->setAccessibleName(tr("Each product's time at each station"));
    m_kinds->setObjectName(name + "Kinds");
    m_kinds->setAccessibleName(tr("Shares of each kind of work"));
    m_steps->setObjectName(name + "Steps");
    m_steps->setAccessibleName(tr("The steps of the rule"));
    // In a wide window each task would stand far from its figures.
    m_steps->setMaximumWidth(48 * fontMetrics().height());
    m_machines->setObjectName(name + "Machines");
    m_machines->setAccessibleName(tr("Machines and operators by type"));
    addView(stationChart, name + "Stations");
    for (QWidget* view : std::initializer_list<QWidget*>{
             m_gantt, m_cell, m_crews, m_combination, m_operators, m_staffing, makeTodayView(name), m_moves,
             m_purchases, m_products, m_kinds, m_machines, m_steps})
        addView(view, view->objectName());
    m_buttons->button(Stations)->setChecked(true);

    connect(m_buttons, &QButtonGroup::idToggled, this, [this] { setCurrentIndex(m_buttons->checkedId()); });
    for (DiagramView* diagram : {m_gantt, m_cell, m_crews, m_combination}) {
        connect(diagram, &DiagramView::taskPicked, &document, &Document::selectTask);
        connect(&document, &Document::selectedTaskChanged, diagram,
                [diagram, &document] { diagram->setSelectedTask(document.selectedTask()); });
    }
    connect(&document, &Document::wasReset, this, [this] {
        showStations();
        for (const View view : {Gantt, Cell, Crews})
            m_buttons->button(view)->hide();
    });
}

QWidget* DesignViews::holdForStations(QWidget* control) const {
    auto* holder = new QWidget;
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    row->addWidget(control);
    connect(this, &QStackedWidget::currentChanged, holder,
            [holder](int view) { holder->setVisible(view == Stations); });
    return holder;
}

void DesignViews::showStations() {
    m_buttons->button(Stations)->setChecked(true);
}

QWidget* DesignViews::makeTodayView(const QString& name) {
    auto* view = new QWidget;
    view->setObjectName(name + "Today");
    m_today->setObjectName(name + "TodayTable");
    m_today->setAccessibleName(tr("Today's figures beside the proposal"));
    m_todayNotes->setAlignment(Qt::AlignTop);
    auto* row = new QHBoxLayout(view);
    row->setContentsMargins({});
    row->setSpacing(16);
    row->addWidget(m_today, 3);
    row->addWidget(m_todayNotes, 2);
    return view;
}

void DesignViews::addView(QWidget* view, const QString& name) {
    auto* button = new QToolButton;
    button->setObjectName(name + "Button");
    button->setProperty("quiet", true);
    button->setCheckable(true);
    m_switcher->layout()->addWidget(button);
    button->hide();
    m_buttons->addButton(button, addWidget(view));
}

void DesignViews::offer(View view, bool applies, const QString& text) {
    QAbstractButton* button = m_buttons->button(view);
    if (applies && button->isHidden() && (view == Cell || view == Crews || (view == Gantt && m_prefersGantt)))
        button->setChecked(true);
    if (!applies && button->isChecked())
        showStations();
    button->setText(text);
    button->setVisible(applies);
}

void DesignViews::setDesign(const std::shared_ptr<const CheckedLine>& line, const Study& study,
                            const Design& design, const Evaluation& evaluation, int stationCount) {
    const bool equipped = hasPricedEquipment(*line);
    const bool running = line->currentStationCount() > 0;
    const present::Language& language = windowLanguage();
    const TextTable moves = textTable(present::moveTable(*line, study, design, language));
    const TextTable purchases = textTable(present::purchaseTable(*line, study, evaluation, language));
    showTable(*m_today, textTable(present::besideToday(*line, study, evaluation, language)));
    QStringList notes;
    for (const std::string& note : present::notesOnToday(*line, study, language))
        notes << qString(note);
    m_todayNotes->setText(notes.join("\n\n"));
    const DiagramScene scene = diagramScene(line, study, design, evaluation, stationCount);
    const auto draw = [&](View view, DiagramView* diagram, bool applies, const QString& text) {
        diagram->setScene(applies ? scene : DiagramScene());
        offer(view, applies, text);
    };
    draw(Gantt, m_gantt, study.work == Work::Parallel, tr("Gantt"));
    draw(Cell, m_cell, study.shape == taktline::Shape::U, tr("The U"));
    draw(Crews, m_crews, hasCrews(study.work), tr("Timetable"));
    draw(Combination, m_combination, hasWorkCombination(line->data(), study), tr("Work combination"));
    showTable(*m_operators, textTable(present::crewTable(*line, study, design, evaluation, language)));
    offer(Operators, hasCrews(study.work), tr("Operators"));
    showTable(*m_staffing, textTable(present::staffingTable(*line, study, design, language)));
    offer(Staffing, study.staff, tr("Staff"));
    showTable(*m_moves, moves);
    showTable(*m_purchases, purchases);
    offer(Stations, true, tr("Stations"));
    offer(Today, running, tr("Against today"));
    offer(Moves, study.rebalance, tr("To move (%L1)").arg(moves.rows.size()));
    offer(Purchases, equipped, tr("To buy (%L1)").arg(purchases.rows.size()));
    const TextTable products = MixTables::productLoads(*line, study, evaluation);
    const TextTable kinds = MixTables::workKinds(*line, design);
    showTable(*m_products, products);
    showTable(*m_kinds, kinds);
    offer(Products, !products.rows.isEmpty(), tr("Products"));
    offer(Kinds, !kinds.rows.isEmpty(), tr("Shares"));
    const TextTable machines = textTable(present::machineTable(*line, study, design, language));
    showTable(*m_machines, machines);
    offer(Machines, !machines.rows.isEmpty(), tr("Machines"));
    const TextTable steps =
        m_offersSteps ? textTable(present::ruleStepTable(*line, study, design, language)) : TextTable();
    showTable(*m_steps, steps);
    offer(Steps, !steps.rows.isEmpty(), tr("Steps"));
    m_switcher->setVisible(std::ranges::count(m_buttons->buttons(), false, &QWidget::isHidden) > 1);
}

} // namespace taktline::ui
