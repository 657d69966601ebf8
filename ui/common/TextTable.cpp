#include "ui/common/TextTable.h"

#include "ui/common/Text.h"
#include "ui/common/WindowLanguage.h"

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

TextTable textTable(const present::Table& table, QChar lineEnd) {
    TextTable texts{.wideColumn = table.wideColumn};
    for (const present::Column& column : table.columns) {
        if (column.isNumber)
            texts.numberColumns.insert(static_cast<int>(texts.headings.size()));
        texts.headings << qString(column.heading);
    }
    for (const std::vector<present::Value>& row : table.rows) {
        QStringList& cells = texts.rows.emplace_back();
        for (const present::Value& value : row)
            cells << qString(windowLanguage().text(value)).replace(u'\n', lineEnd);
    }
    return texts;
}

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
