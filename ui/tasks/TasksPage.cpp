#include "ui/tasks/TasksPage.h"

#include "ui/common/Placeholder.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/tasks/ProblemList.h"
#include "ui/tasks/TaskTable.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QStackedLayout>

namespace taktline::ui {

TasksPage::TasksPage(Document& document)
    : Page(PageId::Tasks, tr("Tasks"), "tasks"), m_document(document), m_stack(new QStackedLayout(this)),
      m_name(makeParagraph({}, TextRole::Heading)), m_summary(makeParagraph({}, TextRole::Muted)),
      m_problemHeading(makeLabel({}, TextRole::Heading)) {
    auto* empty = new Placeholder("tasks");
    empty->setMessage(tr("No line is open"), tr("Open a file or an example to see its tasks."),
                      tr("Go to Start"));
    connect(empty, &Placeholder::buttonClicked, this, [this] { emit pageWanted(PageId::Start); });

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setContentsMargins(10, 10, 10, 0);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(makeTaskCard());
    splitter->addWidget(makeProblemCard());
    splitter->setSizes({3000, 1100});
    m_stack->addWidget(empty);
    m_stack->addWidget(splitter);

    connect(&document, &Document::projectChanged, this, &TasksPage::refresh);
    refresh();
}

QWidget* TasksPage::makeTaskCard() {
    QFrame* card = makeCard();
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(14, 12, 14, 10);
    column->addWidget(m_name);
    column->addWidget(m_summary);
    column->addWidget(new TaskTable(m_document), 1);
    return card;
}

QWidget* TasksPage::makeProblemCard() {
    m_problemCard = makeCard();
    auto* column = new QVBoxLayout(m_problemCard);
    column->setContentsMargins(14, 12, 14, 10);
    column->addWidget(m_problemHeading);
    column->addWidget(new ProblemList(m_document), 1);
    return m_problemCard;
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
    const std::size_t rules =
        line.rules.apart.size() + line.rules.together.size() + line.rules.stations.size();
    if (rules > 0)
        facts << (rules == 1 ? tr("1 rule") : tr("%L1 rules").arg(rules));
    if (m_document.diagnostics().empty())
        facts << tr("no problems found");
    return facts.join(QStringLiteral("  ·  "));
}

void TasksPage::refresh() {
    m_stack->setCurrentIndex(m_document.isOpen() ? 1 : 0);
    m_name->setText(m_document.title());
    m_summary->setText(summary());
    m_problemCard->setVisible(!m_document.diagnostics().empty());
    m_problemHeading->setText(m_document.checkedLine() ? tr("Problems")
                                                       : tr("Problems to mend before solving"));
}

} // namespace taktline::ui
