#include "ui/balance/BalancePage.h"

#include "core/edit/Copies.h"
#include "core/model/KeyFigures.h"
#include "core/present/Question.h"
#include "ui/balance/DesignPanel.h"
#include "ui/balance/FrontPanel.h"
#include "ui/balance/QuestionPanel.h"
#include "ui/balance/StaffRow.h"
#include "ui/common/Placeholder.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/document/Document.h"
#include "ui/front/Verdict.h"
#include "ui/improve/AdviceDialog.h"
#include "ui/report/ReportDialog.h"

#include <QAction>
#include <QBoxLayout>
#include <QDir>
#include <QLabel>
#include <QSplitter>
#include <QStackedWidget>

namespace taktline::ui {

BalancePage::BalancePage(Document& document)
    : Page(PageId::Balance, tr("Balance"), "balance"), m_document(document),
      m_question(new QuestionPanel(document)), m_design(new DesignPanel(document)),
      m_front(new FrontPanel(document, m_design->adviceAction())),
      m_notice(makeParagraph({}, TextRole::Warning)), m_placeholder(new Placeholder("balance")),
      m_results(new QSplitter(Qt::Vertical)), m_stack(new QStackedWidget),
      m_advice(new QAction(tr("What must change?"), this)) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 10, 10, 0);
    row->setSpacing(10);
    row->addWidget(m_question);
    row->addLayout(makeResults(), 1);

    auto* separator = new QAction(this);
    separator->setSeparator(true);
    m_actions.file = {m_design->exportAction(), m_design->reportAction()};
    m_actions.own = QList{m_question->solveAction(), m_question->stopAction(), m_advice,
                          m_design->adviceAction(), separator} +
                    m_question->studyActions() + m_question->choiceActions();
    for (QAction* action : m_question->findChild<StaffRow*>()->actions()) {
        m_actions.own << action;
        connect(action, &QAction::triggered, this, [this] { emit pageWanted(id()); });
    }

    connect(m_question->solveAction(), &QAction::triggered, this, [this] { emit pageWanted(id()); });
    m_advice->setObjectName("adviseOnLimits");
    m_placeholder->offer(m_advice);
    connect(m_advice, &QAction::triggered, this, [this] { AdviceDialog::run(m_document, window()); });
    connect(&document, &Document::solvingChanged, this, &BalancePage::refresh);
    connect(m_placeholder, &Placeholder::buttonClicked, this, &BalancePage::takeNextStep);
    connect(m_placeholder, &Placeholder::taskClicked, this, [this](TaskIndex task) {
        emit pageWanted(PageId::Tasks);
        m_document.selectTask(m_document.answer()->line->task(task).id);
    });
    connect(m_design, &DesignPanel::takenToWorkOn, this, [this] { emit pageWanted(PageId::Line); });
    connect(m_design, &DesignPanel::exported, this, [this](const QString& path) {
        emit announced(tr("Exported to %1").arg(QDir::toNativeSeparators(path)));
    });
    connect(m_design->reportAction(), &QAction::triggered, this, &BalancePage::report);
    connect(&document, &Document::answerChanged, this, &BalancePage::refresh);
    refresh();
}

QLayout* BalancePage::makeResults() {
    m_notice->setObjectName("notice");
    m_placeholder->setObjectName("balancePlaceholder");
    m_results->setChildrenCollapsible(false);
    m_results->addWidget(m_front);
    m_results->addWidget(m_design);
    m_results->setSizes({1000, 1100});
    QFrame* empty = makeCard();
    (new QVBoxLayout(empty))->addWidget(m_placeholder);
    m_stack->addWidget(empty);
    m_stack->addWidget(m_results);

    auto* column = new QVBoxLayout;
    column->addWidget(m_notice);
    column->addWidget(m_stack, 1);
    return column;
}

void BalancePage::refresh() {
    const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
    const bool hasDesign = answer && !answer->result.front.empty();
    m_question->setVisible(m_document.isOpen());
    m_stack->setCurrentIndex(hasDesign ? 1 : 0);
    m_advice->setEnabled(answer && !hasDesign && answer->state != RunState::Failed &&
                         !m_document.isSolving() && !m_document.isOutOfDate());
    if (!hasDesign)
        explainEmptiness();

    QString notice;
    if (hasDesign && m_document.isOutOfDate())
        notice = tr("Out of date: the line or the question has changed since this was solved. Solve again to "
                    "update it.");
    else if (!answer && m_document.checkedLine() && !m_document.diagnostics().empty())
        notice = tr("Please check the problems listed on the Tasks page. The first: %1")
                     .arg(qString(m_document.diagnostics().front().text()));
    setOrHide(m_notice, notice);
}

void BalancePage::report() {
    // A copy, because a run may move on while the dialog is open.
    const SolvedStudy answer = *m_document.answer();
    const Project project = m_document.project();
    const QString path =
        ReportDialog::run({.title = m_document.title(),
                           .project = project,
                           .answer = answer,
                           .outOfDate = m_document.isOutOfDate(),
                           .axes = m_front->axes(),
                           .advice = m_document.isOutOfDate() ? nullptr : m_document.advice()},
                          window());
    if (!path.isEmpty())
        emit announced(tr("Report written to %1").arg(QDir::toNativeSeparators(path)));
}

bool BalancePage::ranOutOfTime() const {
    return m_advice->isEnabled() && m_document.answer()->result.status == Status::Unknown;
}

void BalancePage::takeNextStep() {
    const std::shared_ptr<const CheckedLine> line = m_document.checkedLine();
    const std::optional<int> copies = line ? copiesNeeded(*line, m_document.study()) : std::nullopt;
    if (!copies && ranOutOfTime()) {
        RunOptions options = m_document.runOptions();
        options.timeLimit *= longerFactor;
        m_document.setRunOptions(options);
        return m_question->solveAction()->trigger();
    }
    if (!copies) {
        emit pageWanted(m_document.isOpen() ? PageId::Tasks : PageId::Start);
        return;
    }
    m_document.editStudy(tr("change of copies"), [&](Study& study) { allowCopies(study, *copies); });
    m_question->solveAction()->trigger();
}

void BalancePage::explainEmptiness() {
    const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
    if (!m_document.isOpen()) {
        m_placeholder->setMessage(tr("No line is open"), tr("Open a file or an example to balance it."),
                                  tr("Go to Start"));
    } else if (!m_document.checkedLine()) {
        m_placeholder->setMessage(tr("The line has a problem to mend first"),
                                  qString(m_document.diagnostics().front().text()), tr("Show the problems"));
    } else if (answer && !m_document.isOutOfDate()) {
        const Verdict verdict(*answer);
        Statement reason(answer->result.reason);
        reason.mentions = answer->result.mentions;
        QString button;
        if (const std::optional<int> copies = copiesNeeded(*answer->line, answer->study)) {
            reason.text += ' ' + present::remedyByCopies(*answer->line, answer->study, windowLanguage());
            button = tr("Allow %1 copies and solve").arg(*copies);
        } else if (ranOutOfTime()) {
            button = tr("Search for %1 s")
                         .arg(numberText(m_document.runOptions().timeLimit.count() * longerFactor));
        }
        if (reason.mentions.empty())
            m_placeholder->setMessage(verdict.headline, verdict.details, button);
        else
            m_placeholder->setMessage(verdict.headline, reason, *answer->line, button);
    } else {
        m_placeholder->setMessage(tr("%1 is ready to balance").arg(m_document.title()),
                                  tr("Check the question on the left, then press Solve. The best designs "
                                     "appear here as they are found."));
    }
}

} // namespace taktline::ui
