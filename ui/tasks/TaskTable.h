#pragma once

#include <QWidget>

class QSortFilterProxyModel;
class QTableView;

namespace taktline::ui {

class Document;
class TaskTableModel;

/// The sortable table of tasks. Its selected row is the document's selected task.
class TaskTable : public QWidget {
    Q_OBJECT

public:
    explicit TaskTable(Document& document);

private:
    void fitColumns();
    void showSelectedTask();

    Document& m_document;
    TaskTableModel* m_model;
    QSortFilterProxyModel* m_sorted;
    QTableView* m_view;
};

} // namespace taktline::ui
