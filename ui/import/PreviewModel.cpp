#include "ui/import/PreviewModel.h"

#include "ui/common/Text.h"
#include "ui/common/Theme.h"

#include <QFont>

#include <algorithm>

namespace taktline::ui {

void PreviewModel::show(const io::GridSheet* sheet, const io::TableImport& table) {
    constexpr int mostColumns = 256;
    beginResetModel();
    m_sheet = sheet;
    m_isTaskSheet = table.sheet && sheet == &table.shownSheet();
    m_workings = m_isTaskSheet ? table.workings : decltype(m_workings)();
    m_origin = m_isTaskSheet ? table.origin : nullptr;
    m_headingRow = m_isTaskSheet ? table.headingRow : 0;
    m_roles = table.roles;
    m_taskRows = table.taskRows;
    m_columns = 0;
    for (std::size_t row = 0; sheet && row < sheet->rows.size(); ++row)
        m_columns = std::clamp(sheet->rows[row].width(), m_columns, mostColumns);
    m_findings.clear();
    for (const io::Finding& finding : table.findings) {
        const std::pair spot(finding.spot.row, finding.spot.column);
        if (finding.sheet == sheet && (finding.severity == Severity::Error || !m_findings.contains(spot)))
            m_findings[spot] = finding;
    }
    endResetModel();
}

QModelIndex PreviewModel::indexOf(io::Spot spot) const {
    const auto row = std::ranges::lower_bound(m_sheet->rows, spot.row, {}, &io::GridRow::number);
    return index(spot.row == 0 ? 0 : static_cast<int>(row - m_sheet->rows.begin()) + 1,
                 std::max(spot.column, 0) + firstCellColumn());
}

io::Spot PreviewModel::spotOf(const QModelIndex& index) const {
    return {index.row() > 0 ? m_sheet->rows[index.row() - 1].number : 0, index.column() - firstCellColumn()};
}

int PreviewModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !m_sheet ? 0 : static_cast<int>(m_sheet->rows.size()) + 1;
}

int PreviewModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : m_columns + firstCellColumn();
}

const io::Finding* PreviewModel::findingAt(int row, int column) const {
    for (const int where : {column, -1})
        if (const auto found = m_findings.find({row, where}); found != m_findings.end())
            return &found->second;
    return nullptr;
}

bool PreviewModel::isRead(int row, int column) const {
    return !m_isTaskSheet ||
           (column < std::ssize(m_roles) && m_roles[column] != io::Role::Unused &&
            (row == m_headingRow || std::ranges::binary_search(m_taskRows, row))) ||
           m_taskRows.empty();
}

QVariant PreviewModel::workingAt(int row, int role) const {
    if (role == Qt::ForegroundRole)
        return Theme::current().accent;
    const auto working = m_workings.find(row);
    if (role != Qt::DisplayRole)
        return {};
    return working != m_workings.end() ? qString(working->second)
           : row == m_headingRow       ? tr("Time, worked out")
                                       : QString();
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const {
    if (index.row() == 0)
        return {};
    const io::GridRow& row = m_sheet->rows[index.row() - 1];
    const int column = spotOf(index).column;
    if (column < 0)
        return workingAt(row.number, role);
    const io::Finding* finding = findingAt(row.number, column);
    const Theme& theme = Theme::current();
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return qString(row[column].shown());
    if (role == Qt::ToolTipRole && finding)
        return plainToolTip(qString(finding->message));
    const bool isError = finding && finding->severity == Severity::Error;
    if (role == Qt::BackgroundRole && (isError || (finding && finding->spot.column >= 0)))
        return translucent(isError ? theme.error : theme.attention, 56);
    if (role == Qt::ForegroundRole)
        return isRead(row.number, column) ? theme.text : theme.mutedText;
    if (role != Qt::FontRole)
        return {};
    QFont font;
    font.setBold(row.number == m_headingRow);
    font.setItalic(!isRead(row.number, column));
    return font;
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Vertical && section == 0)
        return tr("Read as");
    io::Spot spot = orientation == Qt::Horizontal ? io::Spot{0, section - firstCellColumn()}
                                                  : io::Spot{m_sheet->rows[section - 1].number};
    if (m_origin && spot != io::Spot())
        spot = m_origin(spot);
    return spot.row > 0 ? QString::number(spot.row) : qString(io::columnName(spot.column));
}

Qt::ItemFlags PreviewModel::flags(const QModelIndex& index) const {
    return index.row() == 0 || spotOf(index).column < 0
               ? Qt::ItemIsEnabled
               : Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable;
}

bool PreviewModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    if (const QString text = value.toString().trimmed(); text != data(index, Qt::EditRole))
        emit edited(spotOf(index), text);
    return true;
}

} // namespace taktline::ui
