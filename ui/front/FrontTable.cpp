#include "ui/front/FrontTable.h"

#include "ui/common/Text.h"
#include "ui/common/Theme.h"
#include "ui/common/Widgets.h"
#include "ui/front/FrontColumns.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>
#include <QTableView>

namespace taktline::ui {
namespace {

/// The style would draw a scenario's mark in the colour of selected text.
class KeepColour : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        QStyleOptionViewItem cell = option;
        if (cell.state.testFlag(QStyle::State_Selected) && index.data(Qt::ForegroundRole).isValid()) {
            painter->fillRect(cell.rect, Theme::current().accentWash);
            cell.state.setFlag(QStyle::State_Selected, false);
        }
        QStyledItemDelegate::paint(painter, cell, index);
    }
};

} // namespace

class FrontTable::Model : public QAbstractTableModel {
public:
    static constexpr int sortRole = Qt::UserRole;
    using QAbstractTableModel::QAbstractTableModel;

    void setColumns(std::vector<FrontColumn> columns, int rows) {
        beginResetModel();
        m_columns = std::move(columns);
        m_rows = rows;
        endResetModel();
    }

    const QString& widestIn(int column) const { return m_columns[column].widest; }
    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : m_rows; }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const FrontColumn& column = m_columns[index.column()];
        switch (role) {
        case Qt::DisplayRole:
            return column.text(index.row());
        case sortRole:
            return column.rank(index.row());
        case Qt::ForegroundRole:
            return column.scenario ? QVariant(Theme::series(*column.scenario)) : QVariant();
        case Qt::TextAlignmentRole:
            return (Qt::AlignVCenter | (column.isNumber   ? Qt::AlignRight
                                        : column.scenario ? Qt::AlignHCenter
                                                          : Qt::AlignLeft))
                .toInt();
        default:
            return {};
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal)
            return {};
        const FrontColumn& column = m_columns[section];
        if (role == Qt::ToolTipRole)
            return plainToolTip(column.heading);
        if (role == Qt::TextAlignmentRole)
            return data(createIndex(0, section), role);
        // A scenario's column is narrow, so its name takes two lines.
        return role != Qt::DisplayRole ? QVariant()
               : column.scenario && column.heading.contains(u' ')
                   ? column.heading.section(u' ', 0, 0) + u'\n' + column.heading.section(u' ', 1)
                   : column.heading;
    }

private:
    std::vector<FrontColumn> m_columns;
    int m_rows = 0;
};

FrontTable::FrontTable()
    : m_model(new Model(this)), m_sorted(new QSortFilterProxyModel(this)), m_view(makeTable()) {
    m_sorted->setSourceModel(m_model);
    m_sorted->setSortRole(Model::sortRole);
    m_view->setObjectName("frontTable");
    m_view->setAccessibleName(tr("Table of the best designs"));
    m_view->setModel(m_sorted);
    m_view->setItemDelegate(new KeepColour(m_view));
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->horizontalHeader()->setStretchLastSection(true);

    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(m_view);

    // Queued, because picking resets the model, and the view is still in the middle of selecting.
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                if (m_updating || rows.isEmpty())
                    return;
                const int index = m_sorted->mapToSource(rows.first().topLeft()).row();
                QMetaObject::invokeMethod(
                    this, [this, index] { emit pointPicked(index); }, Qt::QueuedConnection);
            });
}

void FrontTable::setAnswer(const SolvedStudy& answer, const Judgement& judgement) {
    const QScopedValueRollback updating(m_updating, true);
    const int scrolled = m_view->verticalScrollBar()->value();
    m_model->setColumns(frontColumns(answer, judgement), static_cast<int>(answer.result.front.size()));
    fitColumns();
    const std::optional<int> chosen = answer.chosenIndex();
    if (!chosen)
        return;
    m_view->doItemsLayout();
    const QModelIndex row = m_sorted->mapFromSource(m_model->index(*chosen, 0));
    m_view->setCurrentIndex(row);
    // A live update must not pull the user back from the rows that they have scrolled to.
    const Values& values = answer.result.front[*chosen].values;
    if (std::exchange(m_chosen, values) == values)
        m_view->verticalScrollBar()->setValue(scrolled);
    else
        m_view->scrollTo(row);
}

void FrontTable::fitColumns() {
    constexpr int mostLetters = 98;
    int total = m_view->verticalScrollBar()->sizeHint().width() + 2;
    for (int column = 0; column < m_model->columnCount({}); ++column) {
        // The header's own hint keeps room for a sort arrow beside the text, which the plot needs more.
        const QString heading = m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        int widest = fontMetrics().size(0, heading).width() + 4;
        const QString& sample = m_model->widestIn(column);
        widest = std::max(widest, fontMetrics().horizontalAdvance(sample));
        const int rows = sample.isEmpty() ? m_model->rowCount({}) : 0;
        for (int row = 0; row < rows; row += 1 + rows / 300)
            widest = std::max(widest,
                              fontMetrics().horizontalAdvance(m_model->index(row, column).data().toString()));
        m_view->setColumnWidth(column, widest + 20);
        total += widest + 20;
    }
    setFixedWidth(std::min(total, mostLetters * fontMetrics().averageCharWidth()));
}

} // namespace taktline::ui
