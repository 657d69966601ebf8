#include "ui/balance/QuestionForm.h"

#include "ui/balance/AdvancedOptions.h"
#include "ui/balance/GoalRow.h"
#include "ui/balance/ProductCapRow.h"
#include "ui/common/Icons.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QToolButton>

namespace taktline::ui {
namespace {

bool isUsual(Objective objective, const Line& line, const Study& study) {
    switch (objective) {
    case Objective::Stations:
        return !study.rebalance;
    case Objective::Area:
        return std::ranges::any_of(line.tasks, [](const Task& task) { return task.area > Decimal(); });
    case Objective::EquipmentCost:
        return !line.equipment.empty();
    case Objective::Imbalance:
        return study.work == Work::Parallel;
    default:
        return study.measures(objective) && !metricOf(objective).demand;
    }
}

} // namespace

QuestionForm::QuestionForm(Document& document)
    : m_document(document), m_sentence(makeParagraph({}, TextRole::Note)),
      m_rebalance(new QCheckBox(tr("Start from the current line"))),
      m_parallel(new QCheckBox(tr("Teams work in parallel"))), m_more(new QToolButton),
      m_cap(new ProductCapRow(document)), m_shown(builtInObjectives().size()) {
    m_sentence->setObjectName("question");
    m_rebalance->setObjectName("rebalance");
    m_rebalance->setToolTip(tr("Use its working stations and the equipment that they have."));
    m_parallel->setObjectName("parallelWork");
    m_parallel->setToolTip(
        tr("Tasks at different positions run at the same time, unless they share movable equipment."));
    m_more->setObjectName("moreObjectives");
    m_more->setProperty("quiet", true);
    m_more->setText(tr("More objectives"));
    m_more->setIcon(themedIcon("expand"));
    m_more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 4, 0, 0);
    column->setSpacing(10);
    column->addWidget(m_sentence);
    column->addWidget(m_rebalance);
    column->addWidget(m_parallel);
    for (const Objective objective : builtInObjectives()) {
        auto* goal = m_goals.emplace_back(new GoalRow(document, objective));
        connect(goal, &GoalRow::validityChanged, this, &QuestionForm::validityChanged);
        connect(goal, &GoalRow::returnPressed, this, &QuestionForm::returnPressed);
        column->addWidget(goal);
    }
    column->addWidget(m_cap);
    connect(m_cap, &ProductCapRow::validityChanged, this, &QuestionForm::validityChanged);
    column->addWidget(m_more);
    column->addWidget(new AdvancedOptions(document));
    column->addStretch();

    connect(m_more, &QToolButton::clicked, this, [this] {
        m_shown.assign(m_shown.size(), true);
        showStudy();
    });
    connect(m_rebalance, &QCheckBox::clicked, this, &QuestionForm::setRebalance);
    connect(m_parallel, &QCheckBox::clicked, this, [this](bool on) {
        m_document.editStudy(tr("change of question"),
                             [&](Study& study) { study.work = on ? Work::Parallel : Work::Sequential; });
    });
    connect(&document, &Document::wasReset, this, [this] { m_shown.assign(m_shown.size(), false); });
    connect(&document, &Document::studyChanged, this, &QuestionForm::showStudy);
    showStudy();
}

bool QuestionForm::isValid() const {
    return std::ranges::all_of(m_goals, &GoalRow::isValid) && m_cap->isValid();
}

void QuestionForm::showStudy() {
    const Study& study = m_document.study();
    const Line& line = m_document.line();
    m_sentence->setText(Words::question(study, line.units));
    m_rebalance->setChecked(study.rebalance);
    m_rebalance->setVisible(study.rebalance || !line.currentLine.empty());
    m_parallel->setChecked(study.work == Work::Parallel);
    m_parallel->setVisible(m_parallel->isChecked() || std::ranges::any_of(line.tasks, [](const Task& task) {
                               return !task.position.empty();
                           }));
    bool anyHidden = false;
    for (std::size_t i = 0; i < builtInObjectives().size(); ++i) {
        const Objective objective = builtInObjectives()[i];
        const auto& demand = metricOf(objective).demand;
        const bool applies =
            study.involves(objective) || (demand ? !demand(line).isNothing() : study.measures(objective));
        m_shown[i] = m_shown[i] || (study.involves(objective) && !isUsual(objective, line, study));
        m_goals[i]->setVisible(applies && (m_shown[i] || isUsual(objective, line, study)));
        anyHidden = anyHidden || (applies && m_goals[i]->isHidden());
    }
    m_more->setVisible(anyHidden);
}

void QuestionForm::setRebalance(bool on) {
    m_document.editStudy(tr("change of question"), [&](Study& study) {
        study.rebalance = on;
        if (on)
            return;
        std::erase(study.minimize, Objective::Moves);
        study.limits[Objective::Moves].reset();
    });
}

} // namespace taktline::ui
