#include "ui/line/DesignPicker.h"

#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/line/DesignCommands.h"
#include "ui/line/Workbench.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QToolButton>

namespace taktline::ui {

DesignPicker::DesignPicker(Workbench& bench, const DesignCommands& commands)
    : m_bench(bench), m_list(new QComboBox) {
    m_list->setObjectName("designList");
    m_list->setAccessibleName(tr("Design"));
    m_list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_list->setMinimumContentsLength(18);
    auto* listed = new QCheckBox(tr("Shortlist"));
    listed->setObjectName("shortlisted");

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(m_list, 1);
    row->addWidget(makeMenuButton(tr("Add, duplicate, rename or delete a design"), commands.listActions()));
    row->addWidget(listed);

    QAction* shortlist = commands.shortlistAction();
    connect(listed, &QCheckBox::clicked, shortlist, &QAction::trigger);
    connect(shortlist, &QAction::changed, listed, [listed, shortlist] {
        listed->setChecked(shortlist->isChecked());
        listed->setEnabled(shortlist->isEnabled());
    });
    connect(m_list, &QComboBox::activated, this, [this] {
        const QVariant place = m_list->currentData();
        m_bench.choose(place.isValid() ? DesignSlot(place.toInt()) : currentLineSlot);
    });
}

void DesignPicker::refresh() {
    const Project& project = m_bench.document().project();
    m_list->clear();
    if (!project.line.currentLine.empty())
        m_list->addItem(m_bench.titleOf(currentLineSlot));
    for (int i = 0; i < std::ssize(project.designs); ++i) {
        const QString name = m_bench.titleOf(i);
        m_list->addItem(project.designs[i].shortlisted ? tr("%1 ★").arg(name) : name, i);
    }
    m_list->setCurrentIndex(m_bench.slot() ? m_list->findData(*m_bench.slot()) : 0);
}

} // namespace taktline::ui
