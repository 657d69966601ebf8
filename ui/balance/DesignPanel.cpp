#include "ui/balance/DesignPanel.h"

#include "core/edit/NamedDesigns.h"
#include "core/edit/StationEdits.h"
#include "core/present/StaffTables.h"
#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/document/Shortlisting.h"
#include "ui/improve/AdviceDialog.h"
#include "ui/stations/DesignViews.h"
#include "ui/stations/ExportDialog.h"
#include "ui/stations/KeyFigureStrip.h"
#include "ui/stations/QuantitySwitch.h"
#include "ui/stations/StationChart.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace taktline::ui {

DesignPanel::DesignPanel(Document& document)
    : m_document(document),
      m_export(new QAction(themedIcon("export", &Theme::text), tr("&Export design…"), this)),
      m_report(new QAction(themedIcon("file", &Theme::text), tr("&Report…"), this)),
      m_work(new QAction(themedIcon("line", &Theme::text), tr("Work on this design"), this)),
      m_shortlist(new QAction(this)), m_advice(new QAction(tr("What would save a station?"), this)),
      m_staffing(makeParagraph({}, TextRole::Note)), m_figures(new KeyFigureStrip),
      m_quantity(new QuantitySwitch("showArea")), m_chart(new StationChart),
      m_views(new DesignViews(document, m_chart, "design")) {
    m_views->preferGantt();
    m_views->offerSteps();
    setProperty("card", true);
    m_export->setObjectName("export");
    m_report->setObjectName("report");
    m_report->setShortcut(Qt::CTRL | Qt::Key_P);
    m_chart->offerAsPicture();
    m_advice->setObjectName("improveDesign");
    m_advice->setToolTip(
        tr("List the changes that would save a station or an operator, or reach a shorter takt"));
    m_work->setObjectName("workOnDesign");
    m_shortlist->setObjectName("addToShortlist");
    m_export->setShortcut(Qt::CTRL | Qt::Key_E);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 10, 14, 8);
    column->addLayout(makeHeader());
    m_staffing->setObjectName("staffingSummary");
    column->addWidget(m_staffing);
    column->addWidget(m_views, 1);
    column->addLayout(makeFooter());

    connect(m_export, &QAction::triggered, this, &DesignPanel::exportChosen);
    connect(m_advice, &QAction::triggered, this, [this] {
        const SolvedStudy answer = *m_document.answer();
        AdviceDialog::run(m_document, answer.study, answer.chosen()->values, window());
    });
    connect(&document, &Document::solvingChanged, this, &DesignPanel::refresh);
    connect(m_work, &QAction::triggered, this, &DesignPanel::workOnChosen);
    connect(m_shortlist, &QAction::triggered, this, &DesignPanel::shortlistChosen);
    connect(m_quantity, &QuantitySwitch::switched, this, [this] {
        m_shown = nullptr;
        refresh();
    });
    connect(m_chart, &StationChart::taskPicked, &document, &Document::selectTask);
    connect(&document, &Document::selectedTaskChanged, this,
            [this] { m_chart->setSelectedTask(m_document.selectedTask()); });
    connect(&document, &Document::answerChanged, this, &DesignPanel::refresh);
    refresh();
}

QLayout* DesignPanel::makeHeader() {
    auto* header = new QHBoxLayout;
    header->addWidget(m_figures, 1);
    header->addWidget(m_views->holdForStations(m_quantity));
    return header;
}

QLayout* DesignPanel::makeFooter() {
    auto* footer = new QHBoxLayout;
    footer->addWidget(m_views->switcher());
    footer->addStretch();
    for (QAction* action : {m_work, m_shortlist, m_export, m_report})
        footer->addWidget(makeButton(action));
    return footer;
}

void DesignPanel::refresh() {
    const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
    const FrontPoint* point = answer ? answer->chosen() : nullptr;
    for (QAction* action : {m_export, m_report, m_work, m_shortlist})
        action->setEnabled(point != nullptr);
    m_advice->setEnabled(point && !m_document.isSolving() && !m_document.isOutOfDate());
    if (!point) {
        m_shown = nullptr;
        m_chart->setBars({});
        return;
    }
    const NamedDesign named = chosenAsNamed();
    const bool listed = std::ranges::any_of(m_document.project().designs, [&](const NamedDesign& each) {
        return each.shortlisted && isSameDesign(each, named);
    });
    m_shortlist->setEnabled(!listed);
    m_shortlist->setText(listed ? tr("On the shortlist") : tr("Add to shortlist"));
    if (std::exchange(m_shown, point->design) == point->design)
        return;
    setOrHide(m_staffing, paragraphOf(present::staffingSummary(*answer->line, answer->study, *point->design,
                                                               windowLanguage())));
    m_quantity->offerFor(*answer->line);
    const Evaluation evaluation = evaluate(*answer->line, answer->study, *point->design);
    m_figures->setFigures(*answer->line, answer->study, evaluation);
    m_views->setDesign(answer->line, answer->study, *point->design, evaluation);
    m_chart->setBars(stationBars(answer->line, answer->study, *point->design, m_quantity->quantity(),
                                 m_quantity->showsKinds()));
}

NamedDesign DesignPanel::chosenAsNamed() const {
    const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
    const FrontPoint& point = *answer->chosen();
    NamedDesign named = namedDesign(*answer->line, answer->study, *point.design);
    QStringList values{point.values.stations == 1 ? tr("1 station")
                                                  : tr("%L1 stations").arg(point.values.stations)};
    for (const Objective objective : {Objective::CycleTime, Objective::Area, Objective::EquipmentCost})
        if (answer->study.minimizes(objective))
            values << Words::amount(objective, point.values.number(objective), answer->line->metrics());
    if (named.shape == taktline::Shape::U)
        values << tr("U-shaped");
    if (hasCrews(named.work))
        values << (point.values.operators == 1 ? tr("1 operator")
                                               : tr("%L1 operators").arg(point.values.operators));
    named.name = values.join(", ").replace(QChar::Nbsp, u' ').toStdString();
    return named;
}

void DesignPanel::workOnChosen() {
    NamedDesign draft = chosenAsNamed();
    // A name made of its values would be wrong after the first move.
    draft.name = tr("Draft").toStdString();
    m_document.edit(tr("new design"), [&](Project& project) { addDesign(project, draft); });
    emit takenToWorkOn();
}

void DesignPanel::shortlistChosen() {
    const NamedDesign named = chosenAsNamed();
    m_document.edit(tr("addition to shortlist"), [&](Project& project) {
        const int place = addDesign(project, named);
        project.designs[place].shortlisted = true;
    });
}

void DesignPanel::exportChosen() {
    // A copy, because a run may move on while the dialog is open.
    const SolvedStudy answer = *m_document.answer();
    const FrontPoint& point = *answer.chosen();
    const QString name =
        point.values.stations == 1
            ? tr("%1, 1 station").arg(m_document.title())
            : tr("%1, %2 stations").arg(m_document.title(), QString::number(point.values.stations));
    const QString path =
        ExportDialog::run(window(), name, {*answer.line, answer.study, point, answer.result.front});
    if (!path.isEmpty())
        emit exported(path);
}

} // namespace taktline::ui
