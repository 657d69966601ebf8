#include "ui/tasks/TasksPage.h"

#include "ui/common/Placeholder.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/document/LineKindBox.h"
#include "ui/graph/GraphEditor.h"
#include "ui/tasks/DataTabs.h"
#include "ui/tasks/ProblemList.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QStackedLayout>

namespace taktline::ui {

TasksPage::TasksPage(Document& document)
    : Page(PageId::Tasks, tr("Tasks"), "tasks"), m_document(document), m_stack(new QStackedLayout(this)),
      m_tabs(new DataTabs(document)), m_name(makeLabel({}, TextRole::Heading)),
      m_summary(makeLabel({}, TextRole::Muted)), m_problemHeading(makeParagraph({}, TextRole::Strong)) {
    m_summary->setObjectName("tasksSummary");
    auto* empty = new Placeholder("tasks");
    empty->setMessage(tr("No line is open"), tr("Open a file or an example to see its tasks."),
                      tr("Go to Start"));
    connect(empty, &Placeholder::buttonClicked, this, [this] { emit pageWanted(PageId::Start); });

    m_stack->addWidget(empty);
    m_stack->addWidget(makeWorkspace());

    connect(&document, &Document::projectChanged, this, &TasksPage::refresh);
    refresh();
}

QWidget* TasksPage::makeWorkspace() {
    // The problems stand beside the tables, since height is what a small screen lacks.
    auto* lower = new QSplitter;
    lower->setChildrenCollapsible(false);
    lower->addWidget(m_tabs);
    lower->addWidget(makeProblemCard());
    lower->setSizes({7800, 2200});

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("tasksSplitter");
    splitter->addWidget(makeGraphCard());
    splitter->addWidget(lower);
    splitter->setSizes({5000, 5000});

    auto* workspace = new QWidget;
    auto* column = new QVBoxLayout(workspace);
    column->setContentsMargins(10, 8, 10, 0);
    auto* heading = new QHBoxLayout;
    column->addLayout(heading);
    column->addWidget(splitter, 1);
    heading->setContentsMargins(4, 0, 4, 0);
    heading->setSpacing(16);
    for (QLabel* label : {m_name, m_summary}) {
        // A long name must not widen the window.
        label->setMinimumWidth(1);
        heading->addWidget(label);
    }
    heading->addStretch(1);
    heading->addWidget(new LineKindBox(m_document, "tasks", Qt::Horizontal));
    return workspace;
}

QWidget* TasksPage::makeGraphCard() {
    QFrame* card = makeCard();
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(10, 6, 10, 6);
    column->addWidget(new GraphEditor(m_document));
    return card;
}

QWidget* TasksPage::makeProblemCard() {
    auto* problems = new ProblemList(m_document);
    connect(problems, &ProblemList::chosen, this, &TasksPage::goTo);
    m_problemCard = makeCard();
    auto* column = new QVBoxLayout(m_problemCard);
    column->setContentsMargins(10, 10, 6, 8);
    column->addWidget(m_problemHeading);
    column->addWidget(problems, 1);
    return m_problemCard;
}

void TasksPage::goTo(const Diagnostic& diagnostic) {
    if (diagnostic.subject.section == Section::Studies) {
        m_document.setStudyIndex(diagnostic.subject.index);
        emit pageWanted(PageId::Balance);
    } else if (diagnostic.subject.section == Section::CurrentLine) {
        emit pageWanted(PageId::Line);
    } else {
        m_tabs->goTo(diagnostic);
    }
}

QString TasksPage::summary() const {
    const Line& line = m_document.line();
    QStringList facts{line.tasks.size() == 1 ? tr("1 task") : tr("%L1 tasks").arg(line.tasks.size())};
    if (const auto& checked = m_document.checkedLine()) {
        const auto time = [&](Decimal value) {
            return withUnit(numberText(value), qString(line.units.time));
        };
        facts << tr("%1 of work").arg(time(checked->totalTime()))
              << tr("longest task %1").arg(time(std::ranges::max_element(line.tasks, {}, &Task::time)->time));
    }
    const std::size_t rules = line.rules.apart.size() + line.rules.together.size() +
                              line.rules.stations.size() + line.rules.onlyAt.size();
    if (rules > 0)
        facts << (rules == 1 ? tr("1 rule") : tr("%L1 rules").arg(rules));
    if (m_document.diagnostics().empty())
        facts << tr("no problems found");
    return facts.join(QStringLiteral("  ·  "));
}

void TasksPage::refresh() {
    m_stack->setCurrentIndex(m_document.isOpen() ? 1 : 0);
    setFocusProxy(m_document.isOpen() ? m_tabs : nullptr);
    m_name->setText(m_document.title());
    m_summary->setText(summary());
    m_problemCard->setVisible(!m_document.diagnostics().empty());
    m_problemHeading->setText(m_document.checkedLine() ? tr("Problems")
                                                       : tr("Problems to mend before solving"));
}

} // namespace taktline::ui
