#include "ui/tasks/ProblemList.h"

#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/document/Document.h"

namespace taktline::ui {

ProblemList::ProblemList(Document& document) : m_document(document) {
    setObjectName("problemList");
    setAccessibleName(tr("Problems"));
    setWordWrap(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    connect(&document, &Document::projectChanged, this, &ProblemList::reload);
    connect(this, &QListWidget::itemClicked, this, &ProblemList::goTo);
    connect(this, &QListWidget::itemActivated, this, &ProblemList::goTo);
}

void ProblemList::reload() {
    clear();
    const QIcon error = themedIcon("error", &Theme::error);
    const QIcon warning = themedIcon("warning", &Theme::attention);
    for (const Diagnostic& diagnostic : m_document.diagnostics())
        new QListWidgetItem(diagnostic.severity == Severity::Error ? error : warning,
                            qString(diagnostic.text()), this);
}

void ProblemList::goTo(const QListWidgetItem* item) {
    const Subject subject = m_document.diagnostics()[row(item)].subject;
    const std::vector<Task>& tasks = m_document.line().tasks;
    if (subject.section == Section::Tasks && subject.index < std::ssize(tasks))
        m_document.selectTask(tasks[subject.index].id);
    else if (subject.section == Section::Studies)
        m_document.setStudyIndex(subject.index);
}

} // namespace taktline::ui
