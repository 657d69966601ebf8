#include "ui/import/PreviewModel.h"

#include "ui/common/Text.h"
#include "ui/common/Theme.h"

#include <QFont>

#include <algorithm>

namespace taktline::ui {

void PreviewModel::show(io::GridSheet* sheet, const io::TableImport& table) {
    constexpr int mostColumns = 256;
    beginResetModel();
    m_sheet = sheet;
    m_isTaskSheet = sheet == table.sheet;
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
                 std::max(spot.column, 0));
}

int PreviewModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !m_sheet ? 0 : static_cast<int>(m_sheet->rows.size()) + 1;
}

int PreviewModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : m_columns;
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

QVariant PreviewModel::data(const QModelIndex& index, int role) const {
    if (index.row() == 0)
        return {};
    const io::GridRow& row = m_sheet->rows[index.row() - 1];
    const io::Finding* finding = findingAt(row.number, index.column());
    const Theme& theme = Theme::current();
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return qString(row[index.column()].text);
    if (role == Qt::ToolTipRole && finding)
        return plainToolTip(qString(finding->message));
    const bool isError = finding && finding->severity == Severity::Error;
    if (role == Qt::BackgroundRole && (isError || (finding && finding->spot.column >= 0)))
        return translucent(isError ? theme.error : theme.attention, 56);
    if (role == Qt::ForegroundRole)
        return isRead(row.number, index.column()) ? theme.text : theme.mutedText;
    if (role != Qt::FontRole)
        return {};
    QFont font;
    font.setBold(row.number == m_headingRow);
    font.setItalic(!isRead(row.number, index.column()));
    return font;
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Horizontal)
        return qString(io::columnName(section));
    return section == 0 ? tr("Read as") : QString::number(m_sheet->rows[section - 1].number);
}

Qt::ItemFlags PreviewModel::flags(const QModelIndex& index) const {
    return index.row() == 0 ? Qt::ItemIsEnabled
                            : Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable;
}

bool PreviewModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || index.row() == 0)
        return false;
    std::vector<io::GridCell>& cells = m_sheet->rows[index.row() - 1].cells;
    const std::string text = value.toString().trimmed().toStdString();
    if (text == m_sheet->rows[index.row() - 1][index.column()].text)
        return true;
    cells.resize(std::max<std::size_t>(cells.size(), index.column() + 1));
    cells[index.column()] = {text};
    emit dataChanged(index, index);
    emit edited();
    return true;
}

} // namespace taktline::ui
