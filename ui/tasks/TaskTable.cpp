#include "ui/tasks/TaskTable.h"

#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/tasks/TaskTableModel.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QSortFilterProxyModel>
#include <QTableView>

namespace taktline::ui {
namespace {

class SortedTasks : public QSortFilterProxyModel {
public:
    explicit SortedTasks(TaskTableModel* tasks) : QSortFilterProxyModel(tasks), m_tasks(tasks) {
        setSourceModel(tasks);
    }

protected:
    bool lessThan(const QModelIndex& first, const QModelIndex& second) const override {
        return m_tasks->comesBefore(first.row(), second.row(), first.column());
    }

private:
    const TaskTableModel* m_tasks;
};

} // namespace

TaskTable::TaskTable(Document& document)
    : m_document(document), m_model(new TaskTableModel(document, this)), m_sorted(new SortedTasks(m_model)),
      m_view(makeTable()) {
    m_view->setObjectName("taskTable");
    m_view->setAccessibleName(tr("Tasks"));
    m_view->setModel(m_sorted);
    m_view->horizontalHeader()->setStretchLastSection(true);
    m_view->horizontalHeader()->setResizeContentsPrecision(200);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(m_view);

    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) {
                if (!rows.isEmpty())
                    m_document.selectTask(
                        m_model->taskAt(m_sorted->mapToSource(rows.first().topLeft()).row()).id);
            });
    connect(&document, &Document::selectedTaskChanged, this, &TaskTable::showSelectedTask);
    connect(&document, &Document::wasReset, this, [this] { m_view->sortByColumn(-1, Qt::AscendingOrder); });
    connect(m_sorted, &QAbstractItemModel::modelReset, this, [this] {
        fitColumns();
        showSelectedTask();
    });
}

void TaskTable::fitColumns() {
    constexpr int widest = 360;
    const std::vector<Task>& tasks = m_document.line().tasks;
    m_view->setColumnHidden(TaskTableModel::Position, std::ranges::all_of(tasks, [](const Task& task) {
                                return task.position.empty();
                            }));
    m_view->setColumnHidden(TaskTableModel::Equipment, std::ranges::all_of(tasks, [](const Task& task) {
                                return task.equipment.empty();
                            }));
    m_view->resizeColumnsToContents();
    for (int column = 0; column < TaskTableModel::ColumnCount; ++column)
        m_view->setColumnWidth(column, std::min(m_view->columnWidth(column) + 16, widest));
}

void TaskTable::showSelectedTask() {
    const std::optional<TaskId>& id = m_document.selectedTask();
    const QModelIndexList selected = m_view->selectionModel()->selectedRows();
    // Half-finished data may repeat an id; the row that was clicked stays selected.
    if (!selected.isEmpty() && m_model->taskAt(m_sorted->mapToSource(selected.first()).row()).id == id)
        return;
    const QModelIndex index = m_sorted->mapFromSource(m_model->index(id ? m_model->rowOf(*id) : -1, 0));
    m_view->setCurrentIndex(index);
    m_view->scrollTo(index);
}

} // namespace taktline::ui
