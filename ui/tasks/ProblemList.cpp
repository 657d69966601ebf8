#include "ui/tasks/ProblemList.h"

#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/document/Document.h"

#include <QScrollBar>

namespace taktline::ui {

ProblemList::ProblemList(Document& document) : m_document(document) {
    setObjectName("problemList");
    setAccessibleName(tr("Problems"));
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    setResizeMode(Adjust);
    viewport()->setCursor(Qt::PointingHandCursor);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(ScrollPerPixel);
    connect(&document, &Document::projectChanged, this, &ProblemList::reload);
    connect(this, &QListWidget::itemClicked, this, &ProblemList::goTo);
    connect(this, &QListWidget::itemActivated, this, &ProblemList::goTo);
}

void ProblemList::reload() {
    // Wrapping thousands of lines after every edit would hold up the typing.
    constexpr std::ptrdiff_t mostShown = 200;
    const std::vector<Diagnostic>& all = m_document.diagnostics();
    const int scrolled = verticalScrollBar()->value();
    m_shown.assign(all.begin(), all.begin() + std::min(mostShown, std::ssize(all)));
    clear();
    const QIcon error = themedIcon("error", &Theme::error);
    const QIcon warning = themedIcon("warning", &Theme::attention);
    for (const Diagnostic& diagnostic : m_shown)
        new QListWidgetItem(diagnostic.severity == Severity::Error ? error : warning,
                            qString(diagnostic.text()), this);
    if (all.size() > m_shown.size())
        addItem(tr("… and %L1 more").arg(all.size() - m_shown.size()));
    if (scrolled > 0) {
        doItemsLayout();
        verticalScrollBar()->setValue(scrolled);
    }
}

void ProblemList::goTo(const QListWidgetItem* item) {
    if (row(item) >= std::ssize(m_shown))
        return;
    // A copy, since moving the focus may end an edit and so reload the list.
    const Diagnostic diagnostic = m_shown[row(item)];
    emit chosen(diagnostic);
}

} // namespace taktline::ui
