#include "ui/tasks/TaskTableModel.h"

#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"

#include <QCollator>

namespace taktline::ui {
namespace {

QString joined(const std::vector<std::string>& ids) {
    QStringList items;
    for (const std::string& id : ids)
        items << qString(id);
    return items.join(", ");
}

int alignmentOf(int column) {
    const bool isNumber = column == TaskTableModel::Time || column == TaskTableModel::Area;
    return (Qt::AlignVCenter | (isNumber ? Qt::AlignRight : Qt::AlignLeft)).toInt();
}

QCollator naturalOrder() {
    // The C locale has no numeric mode.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    return collator;
}

} // namespace

TaskTableModel::TaskTableModel(const Document& document, QObject* parent)
    : QAbstractTableModel(parent), m_document(document) {
    connect(&document, &Document::lineChanged, this, &TaskTableModel::reload);
    reload();
}

int TaskTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_line.tasks.size());
}

int TaskTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant TaskTableModel::data(const QModelIndex& index, int role) const {
    const auto errors = m_errorsByRow.find(index.row());
    const bool faulty = errors != m_errorsByRow.end();
    switch (role) {
    case Qt::DisplayRole:
        return text(index.row(), index.column());
    case Qt::TextAlignmentRole:
        return alignmentOf(index.column());
    case Qt::ToolTipRole:
        return plainToolTip(faulty ? errors->second.join(u'\n') : text(index.row(), index.column()));
    case Qt::DecorationRole:
        return faulty && index.column() == Id ? themedIcon("error", &Theme::error) : QVariant();
    default:
        return {};
    }
}

QVariant TaskTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
        return alignmentOf(section);
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    const QStringList headings{tr("Task"),
                               tr("Name"),
                               headingWithUnit(tr("Time"), qString(m_line.units.time)),
                               Words::heading(Objective::Area, m_line.units),
                               tr("After"),
                               tr("Position"),
                               tr("Equipment")};
    return headings.value(section);
}

int TaskTableModel::rowOf(const TaskId& id) const {
    const auto found = std::ranges::find(m_line.tasks, id, &Task::id);
    return found == m_line.tasks.end() ? -1 : static_cast<int>(found - m_line.tasks.begin());
}

bool TaskTableModel::comesBefore(int firstRow, int secondRow, int column) const {
    if (column == Time)
        return taskAt(firstRow).time < taskAt(secondRow).time;
    if (column == Area)
        return taskAt(firstRow).area < taskAt(secondRow).area;
    static const QCollator collator = naturalOrder();
    return collator.compare(text(firstRow, column), text(secondRow, column)) < 0;
}

void TaskTableModel::reload() {
    beginResetModel();
    m_line = m_document.line();
    m_errorsByRow.clear();
    for (const Diagnostic& diagnostic : m_document.diagnostics())
        if (diagnostic.severity == Severity::Error && diagnostic.subject.section == Section::Tasks)
            m_errorsByRow[diagnostic.subject.index] << qString(diagnostic.message);
    endResetModel();
}

QString TaskTableModel::text(int row, int column) const {
    const Task& task = taskAt(row);
    switch (column) {
    case Id:
        return qString(task.id);
    case Name:
        return qString(task.name);
    case Time:
        return numberText(task.time);
    case Area:
        return numberText(task.area);
    case After:
        return joined(task.after);
    case Position:
        return qString(task.position);
    default:
        return joined(task.equipment);
    }
}

} // namespace taktline::ui
