#include "ui/line/FaultList.h"

#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/line/Workbench.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>

namespace taktline::ui {
namespace {

/// The message speaks of ids and the chart shows names, so a second line gives both.
QString faultText(const CheckedLine& line, const Violation& fault) {
    QStringList tasks;
    for (const TaskIndex task : fault.tasks)
        if (fault.tasks.size() <= 2 && !line.task(task).name.empty())
            tasks << Words::task(line.task(task)).simplified();
    return (qString(fault.message) + u'\n' + tasks.join(",  ")).trimmed();
}

} // namespace

FaultList::FaultList(Workbench& bench)
    : m_bench(bench), m_studies(new QComboBox), m_summary(makeParagraph({}, TextRole::Strong)),
      m_list(new QListWidget) {
    setProperty("card", true);
    m_studies->setObjectName("lineStudy");
    m_studies->setAccessibleName(tr("Study whose limits apply"));
    m_studies->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_summary->setObjectName("lineVerdict");
    m_list->setObjectName("lineFaults");
    m_list->setAccessibleName(tr("Broken limits and rules"));
    m_list->setIconSize({16, 16});
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setWordWrap(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setMinimumHeight(40);

    auto* row = new QHBoxLayout;
    row->addWidget(makeLabel(tr("Limits of"), TextRole::Muted));
    row->addWidget(m_studies, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 8, 14, 6);
    column->addLayout(row);
    column->addWidget(m_summary);
    column->addWidget(m_list, 1);

    connect(m_studies, &QComboBox::activated, &bench.document(), &Document::setStudyIndex);
    connect(m_list, &QListWidget::itemSelectionChanged, this, [this] { pick(m_list->currentRow()); });
}

void FaultList::refresh() {
    const Document& document = m_bench.document();
    m_studies->clear();
    for (const Study& study : document.studies())
        m_studies->addItem(Words::study(study, m_studies->count()));
    m_studies->setCurrentIndex(document.studyIndex());
    m_studies->setToolTip(plainToolTip(Words::question(document.study(), document.line())));

    const QSignalBlocker quiet(m_list);
    m_list->clear();
    if (!m_bench.piece())
        return;
    const QIcon icon = themedIcon("error", &Theme::error);
    for (const Violation& fault : m_bench.piece()->faults())
        new QListWidgetItem(icon, faultText(*m_bench.piece()->line, fault), m_list);
    if (m_list->count() > 0)
        m_summary->setText(m_list->count() == 1 ? tr("1 limit or rule is broken")
                                                : tr("%L1 limits or rules are broken").arg(m_list->count()));
    else
        m_summary->setText(m_bench.piece()->waiting.empty() ? tr("Keeps every limit and rule")
                                                            : tr("Not finished; nothing is broken so far"));
}

void FaultList::pick(int row) {
    if (row < 0)
        return;
    const Workpiece& piece = *m_bench.piece();
    const Violation fault = piece.faults()[row];
    if (!fault.tasks.empty())
        m_bench.document().selectTask(piece.line->task(fault.tasks.front()).id);
    if (fault.station > 0)
        emit stationPicked(fault.station);
}

} // namespace taktline::ui
