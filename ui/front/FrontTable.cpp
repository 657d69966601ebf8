#include "ui/front/FrontTable.h"

#include "ui/common/Widgets.h"
#include "ui/common/Words.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QTableView>

namespace taktline::ui {

/// A column for each objective, and a last one for the proof.
class FrontTable::Model : public QAbstractTableModel {
public:
    static constexpr int sortRole = Qt::UserRole;
    using QAbstractTableModel::QAbstractTableModel;

    void setAnswer(const Answer& answer) {
        beginResetModel();
        m_objectives = answer.study.minimize;
        m_units = answer.line->data().units;
        m_front = answer.result.front;
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_front.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_objectives.size()) + 1;
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(index.column());
        if (role != Qt::DisplayRole && role != sortRole)
            return {};
        const FrontPoint& point = m_front[index.row()];
        if (isProof(index.column()))
            return point.proven ? FrontTable::tr("Proven") : FrontTable::tr("Best found");
        const Objective objective = m_objectives[index.column()];
        const double value = point.values.number(objective);
        return role == sortRole ? QVariant(value) : Words::amount(objective, value, m_units);
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
            return alignmentOf(section);
        if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
            return {};
        return isProof(section) ? FrontTable::tr("Status") : Words::name(m_objectives[section]);
    }

private:
    bool isProof(int column) const { return column >= std::ssize(m_objectives); }
    int alignmentOf(int column) const {
        return (Qt::AlignVCenter | (isProof(column) ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }

    std::vector<Objective> m_objectives;
    Units m_units;
    std::vector<FrontPoint> m_front;
};

FrontTable::FrontTable()
    : m_model(new Model(this)), m_sorted(new QSortFilterProxyModel(this)), m_view(makeTable()) {
    m_sorted->setSourceModel(m_model);
    m_sorted->setSortRole(Model::sortRole);
    m_view->setObjectName("frontTable");
    m_view->setAccessibleName(tr("Table of the best designs"));
    m_view->setModel(m_sorted);
    m_view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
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

void FrontTable::setAnswer(const Answer& answer) {
    const QScopedValueRollback updating(m_updating, true);
    const int scrolled = m_view->verticalScrollBar()->value();
    m_model->setAnswer(answer);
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
    int total = fontMetrics().horizontalAdvance(tr("Best found")) + 24 +
                m_view->verticalScrollBar()->sizeHint().width();
    for (int column = 0; column + 1 < m_model->columnCount({}); ++column) {
        // The header's own hint keeps room for a sort arrow beside the text, which the plot needs more.
        int widest = fontMetrics().horizontalAdvance(
            m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString());
        const int rows = m_model->rowCount({});
        for (int row = 0; row < rows; row += 1 + rows / 100)
            widest = std::max(widest,
                              fontMetrics().horizontalAdvance(m_model->index(row, column).data().toString()));
        m_view->setColumnWidth(column, widest + 22);
        total += m_view->columnWidth(column);
    }
    setFixedWidth(total);
}

} // namespace taktline::ui
