#include "ui/balance/QuestionForm.h"

#include "core/edit/LineKind.h"
#include "core/edit/StudyEdits.h"
#include "core/model/KeyFigures.h"
#include "core/present/Lanes.h"
#include "ui/balance/AdvancedOptions.h"
#include "ui/balance/CopiesRow.h"
#include "ui/balance/GoalRow.h"
#include "ui/balance/ProductCapRow.h"
#include "ui/balance/StaffRow.h"
#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/document/LineKindBox.h"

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
        if (objective == operatorsObjective || metricOf(objective).demand)
            return study.maxCopies > 1 || (hasCrews(study.work) && objective == operatorsObjective);
        return study.measures(objective) && objective != extraCopiesObjective;
    }
}

/// Whether its value can differ between the study's designs, and from that of another row.
bool hasMeaning(Objective objective, const Line& line, const Study& study) {
    if (const std::optional<int> load = loadOf(objective))
        return *load < std::ssize(line.loads);
    if (const auto& demand = metricOf(objective).demand)
        return !demand(line).isNothing();
    if (objective == operatorsObjective || objective == extraCopiesObjective)
        return study.maxCopies > 1 || (hasCrews(study.work) && objective == operatorsObjective);
    return study.measures(objective);
}

} // namespace

QuestionForm::QuestionForm(Document& document)
    : m_document(document), m_sentence(makeParagraph({}, TextRole::Note)),
      m_ignored(makeParagraph({}, TextRole::Warning)),
      m_rebalance(new QCheckBox(tr("Start from the current line"))),
      m_parallel(new QCheckBox(tr("Teams work in parallel"))), m_more(new QToolButton),
      m_cap(new ProductCapRow(document)), m_copies(new CopiesRow(document)), m_goalColumn(new QVBoxLayout) {
    m_sentence->setObjectName("question");
    m_ignored->setObjectName("ignoredData");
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
    column->addWidget(new StaffRow(document));
    column->addWidget(new LineKindBox(document, "line", Qt::Vertical));
    column->addWidget(m_rebalance);
    column->addWidget(m_parallel);
    column->addLayout(m_goalColumn);
    column->addWidget(m_copies);
    column->addWidget(m_cap);
    connect(m_cap, &ProductCapRow::validityChanged, this, &QuestionForm::validityChanged);
    column->addWidget(m_more);
    column->addWidget(new AdvancedOptions(document));
    column->addStretch();
    // Below the fields, so that none moves as these grow.
    column->addWidget(m_ignored);
    column->addWidget(m_sentence);

    connect(m_more, &QToolButton::clicked, this, [this] {
        m_shown.assign(m_shown.size(), true);
        m_showsCopies = true;
        showStudy();
    });
    connect(m_rebalance, &QCheckBox::clicked, this, &QuestionForm::setRebalance);
    connect(m_parallel, &QCheckBox::clicked, this, [this](bool on) {
        m_document.editStudy(tr("change of question"),
                             [&](Study& study) { study.work = on ? Work::Parallel : Work::Sequential; });
    });
    connect(&document, &Document::wasReset, this, [this] {
        m_shown.assign(m_shown.size(), false);
        m_showsCopies = false;
    });
    connect(&document, &Document::studyChanged, this, &QuestionForm::showStudy);
    showStudy();
}

bool QuestionForm::isValid() const {
    return std::ranges::all_of(m_goals, &GoalRow::isValid) && m_cap->isValid();
}

/// A row stays when its load goes, and serves the next.
void QuestionForm::addGoalsFor(const Metrics& metrics) {
    while (m_goals.size() < metrics.objectives().size()) {
        auto* goal = m_goals.emplace_back(new GoalRow(m_document, static_cast<Objective>(m_goals.size())));
        connect(goal, &GoalRow::validityChanged, this, &QuestionForm::validityChanged);
        connect(goal, &GoalRow::returnPressed, this, &QuestionForm::returnPressed);
        m_goalColumn->addWidget(goal);
    }
    m_shown.resize(m_goals.size());
}

void QuestionForm::showStudy() {
    const Study& study = m_document.study();
    const Line& line = m_document.line();
    m_sentence->setText(Words::question(study, line));
    m_rebalance->setChecked(study.rebalance);
    m_rebalance->setVisible(study.rebalance || !line.currentLine.empty());
    m_parallel->setChecked(study.work == Work::Parallel);
    m_parallel->setVisible(
        m_parallel->isChecked() ||
        (lineKindOf(study) == LineKind::Straight && !study.staff &&
         std::ranges::any_of(line.tasks, [](const Task& task) { return !task.position.empty(); })));
    QStringList ignored;
    for (const std::string& note : present::notesOnIgnored(line, study, windowLanguage()))
        ignored << qString(note);
    setOrHide(m_ignored, ignored.join(u' '));
    const bool mayCopy = !isTimed(study.work) || study.maxCopies > 1;
    m_showsCopies = m_showsCopies || study.maxCopies > 1;
    m_copies->setVisible(mayCopy && (m_showsCopies || hasCopies(line)));
    bool anyHidden = mayCopy && m_copies->isHidden();
    addGoalsFor(line);
    for (std::size_t i = 0; i < m_goals.size(); ++i) {
        const auto objective = static_cast<Objective>(i);
        const bool applies = study.involves(objective) || hasMeaning(objective, line, study);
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
            allowTodaysLayout(study, m_document.line());
        else
            dropObjective(study, Objective::Moves);
    });
}

} // namespace taktline::ui
