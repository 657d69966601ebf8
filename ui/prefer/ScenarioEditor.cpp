#include "ui/prefer/ScenarioEditor.h"

#include "core/model/Metric.h"
#include "core/prefer/Selection.h"
#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/prefer/ChoiceWords.h"
#include "ui/prefer/ImportanceEditor.h"
#include "ui/prefer/RegionFinder.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace taktline::ui {

ScenarioEditor::ScenarioEditor(Document& document)
    : m_document(document), m_kind(new QComboBox), m_importance(new ImportanceEditor),
      m_boundsToggle(new QToolButton), m_sentence(makeParagraph({}, TextRole::Note)),
      m_complaint(makeParagraph({}, TextRole::Error)), m_regionFinder(new RegionFinder(document)) {
    m_kind->setObjectName("scenarioKind");
    m_kind->setAccessibleName(tr("How the scenario chooses"));
    m_kind->addItems({tr("Choose by importance"), tr("Choose by goals"), tr("Choose by bounds only")});
    m_sentence->setObjectName("scenarioMeaning");
    m_complaint->setObjectName("scenarioComplaint");
    m_boundsToggle->setObjectName("showBounds");
    m_boundsToggle->setProperty("quiet", true);
    m_boundsToggle->setCheckable(true);
    m_boundsToggle->setText(tr("Bounds"));
    m_boundsToggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_kind);
    column->addWidget(m_importance);
    column->addLayout(m_goalColumn = new QVBoxLayout);
    column->addWidget(m_boundsToggle);
    column->addLayout(m_boundColumn = new QVBoxLayout);
    addRowsFor({});
    // Below the controls, so that a longer sentence does not move a slider under the mouse.
    column->addWidget(m_sentence);
    column->addWidget(m_complaint);
    column->addWidget(m_regionFinder);

    connect(m_kind, &QComboBox::activated, this, [this](int kind) {
        change({}, [&](Scenario& scenario) { setKind(scenario, static_cast<Kind>(kind)); });
    });
    connect(m_importance, &ImportanceEditor::edited, this, [this](const Importance& importance) {
        change("importance", [&](Scenario& scenario) { scenario.importance = importance; });
    });
    connect(m_boundsToggle, &QToolButton::clicked, this, &ScenarioEditor::refresh);
    connect(&document, &Document::answerChanged, this, &ScenarioEditor::refresh);
}

/// A row stays when its load goes, and serves the next.
void ScenarioEditor::addRowsFor(const Metrics& metrics) {
    const auto addRow = [&](QBoxLayout* column, Objective objective, const QString& stem,
                            PerObjective<std::optional<Range>> Scenario::*ranges) {
        const QString name = stem + qString(metrics[objective].key);
        auto* row = new RangeRow(objective, name);
        column->addWidget(row);
        connect(row, &RangeRow::edited, this,
                [this, name, ranges, objective](const std::optional<Range>& range) {
                    change(name, [&](Scenario& scenario) { (scenario.*ranges)[objective] = range; });
                });
        return row;
    };
    for (const Objective objective : metrics.objectives()) {
        if (m_goals[objective] != nullptr)
            continue;
        m_goals[objective] = addRow(m_goalColumn, objective, "goal_", &Scenario::goals);
        m_bounds[objective] = addRow(m_boundColumn, objective, "bound_", &Scenario::bounds);
    }
}

void ScenarioEditor::showScenario(int index) {
    m_index = index;
    refresh();
}

void ScenarioEditor::setKind(Scenario& scenario, Kind kind) const {
    const std::vector<Objective>& objectives = m_document.study().minimize;
    if (kind != TradeOff)
        scenario.importance = {};
    if (kind != Goals)
        scenario.goals = {};
    if (kind == TradeOff && scenario.importance == Importance()) {
        scenario.importance[objectives.size() > 1 ? objectives[0] : Objective::Stations] = Decimal();
        scenario.importance[objectives.size() > 1 ? objectives[1] : Objective::Area] = Decimal();
    } else if (kind == Goals && scenario.goals == Scenario().goals) {
        const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
        const FrontPoint* chosen = answer ? answer->chosen() : nullptr;
        const Objective first = objectives.empty() ? Objective::Stations : objectives.front();
        scenario.goals[first] = Range{.high = Decimal::fromDouble(chosen ? chosen->values.number(first) : 1)};
    }
}

void ScenarioEditor::change(const QString& mergeKey, const std::function<void(Scenario&)>& how) {
    const auto apply = [&](Project& project) {
        how(project.scenarios[m_index]);
        project.scenarios[m_index].shown = true;
    };
    m_document.edit(tr("change of scenario"), apply,
                    mergeKey.isEmpty() ? mergeKey : mergeKey + QString::number(m_index));
}

PerObjective<Extent> ScenarioEditor::extents() const {
    PerObjective<Extent> found;
    const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
    for (const Objective objective : firstObjectives(m_goals.size())) {
        if (!answer || answer->result.front.empty()) {
            found[objective] = {0, objective == Objective::Imbalance ? 1.0 : 100.0};
            continue;
        }
        const auto number = [&](const FrontPoint& point) { return point.values.number(objective); };
        const auto ends = std::ranges::minmax(answer->result.front, {}, number);
        found[objective] = {number(ends.min), number(ends.max)};
    }
    return found;
}

void ScenarioEditor::refresh() {
    const std::vector<Scenario>& scenarios = m_document.project().scenarios;
    setVisible(m_index >= 0 && m_index < std::ssize(scenarios));
    if (isHidden())
        return;
    const Scenario& scenario = scenarios[m_index];
    const Study& study = m_document.study();
    const Metrics metrics = m_document.line();
    addRowsFor(metrics);
    const PerObjective<Extent> ends = extents();
    const Kind kind = scenario.importance != Importance()  ? TradeOff
                      : scenario.goals != Scenario().goals ? Goals
                                                           : BoundsOnly;
    const bool allBounds = kind == BoundsOnly || m_boundsToggle->isChecked();
    m_kind->setCurrentIndex(kind);
    m_importance->setVisible(kind == TradeOff);
    m_importance->setImportance(scenario, study, ends, metrics);
    m_boundsToggle->setVisible(kind != BoundsOnly);
    m_boundsToggle->setIcon(themedIcon(allBounds ? "collapse" : "expand"));
    for (const Objective objective : firstObjectives(m_goals.size())) {
        m_goals[objective]->setRange(scenario.goals[objective], ends[objective], metrics);
        m_goals[objective]->setVisible(scenario.goals[objective] ||
                                       (kind == Goals && study.minimizes(objective)));
        m_bounds[objective]->setRange(scenario.bounds[objective], ends[objective], metrics);
        m_bounds[objective]->setVisible(
            scenario.bounds[objective] ||
            (allBounds && (study.involves(objective) ||
                           (objective <= allObjectives.back() && study.measures(objective)))));
    }
    explain(scenario);
    m_regionFinder->showScenario(scenario);
}

void ScenarioEditor::explain(const Scenario& scenario) {
    const std::vector<Diagnostic> errors = validate(scenario, m_document.study(), m_index, m_document.line());
    setOrHide(m_complaint, errors.empty() ? QString() : qString(errors.front().message));
    QString text =
        errors.empty() ? ChoiceWords::meaning(scenario, m_document.study(), m_document.line()) : QString();
    const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
    if (errors.empty() && answer && !answer->result.front.empty() && suits(scenario, answer->study))
        text += u' ' +
                ChoiceWords::outcome(
                    {scenario, m_index, preferred(scenario, answer->study, answer->result.front)}, *answer);
    setOrHide(m_sentence, text);
}

} // namespace taktline::ui
