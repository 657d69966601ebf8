#include "ui/common/TextTable.h"

#include <QAbstractTableModel>
#include <QHeaderView>
#include <QTableView>

namespace taktline::ui {
namespace {

class TextTableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(TextTable table) {
        beginResetModel();
        m_table = std::move(table);
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_table.headings.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        return cell(m_table.rows[index.row()], index.column(), role);
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return orientation == Qt::Horizontal ? cell(m_table.headings, section, role) : QVariant();
    }

private:
    QVariant cell(const QStringList& row, int column, int role) const {
        if (role == Qt::TextAlignmentRole)
            return (Qt::AlignVCenter |
                    (m_table.numberColumns.contains(column) ? Qt::AlignRight : Qt::AlignLeft))
                .toInt();
        return role == Qt::DisplayRole ? QVariant(row.value(column)) : QVariant();
    }

    TextTable m_table;
};

} // namespace

void showTable(QTableView& view, TextTable table) {
    if (!view.model()) {
        view.setSortingEnabled(false);
        view.setModel(new TextTableModel(&view));
    }
    const int wide = table.wideColumn;
    const auto columns = static_cast<int>(table.headings.size());
    static_cast<TextTableModel*>(view.model())->setTable(std::move(table));
    view.horizontalHeader()->setResizeContentsPrecision(100);
    for (int column = 0; column < columns; ++column)
        view.horizontalHeader()->setSectionResizeMode(column, column == wide ? QHeaderView::Stretch
                                                                             : QHeaderView::ResizeToContents);
}

} // namespace taktline::ui
