#pragma once

#include "core/model/Line.h"

#include <QAbstractTableModel>

#include <map>

namespace taktline::ui {

class Document;

/// The document's tasks, a row each, in the order of the project.
class TaskTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Id, Name, Time, Area, After, Position, Equipment, ColumnCount };

    TaskTableModel(const Document& document, QObject* parent);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    const Task& taskAt(int row) const { return m_line.tasks[row]; }
    /// -1 if there is no such task.
    int rowOf(const TaskId& id) const;
    /// Numbers go by value, and text so that 2 comes before 10.
    bool comesBefore(int firstRow, int secondRow, int column) const;

private:
    void reload();
    QString text(int row, int column) const;

    const Document& m_document;
    /// A copy, so that views never see the rows change before they are told.
    Line m_line;
    std::map<int, QStringList> m_errorsByRow;
};

} // namespace taktline::ui
