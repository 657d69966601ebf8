#pragma once

#include "core/model/Precedence.h"

#include <QObject>

#include <functional>

class QAction;
class QKeySequence;

namespace taktline::ui {

class GraphCommands;
class GraphState;
class GraphView;

/// The graph's keys and its context menu. While the graph has the focus, its keys go before the window's.
class GraphActions : public QObject {
    Q_OBJECT

public:
    GraphActions(GraphState& state, GraphCommands& commands, GraphView& view);

    /// Adds a task after the only selected one, or else where the user last clicked.
    void addTask();

signals:
    void searchWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QAction* add(const QString& text, const QList<QKeySequence>& keys, const std::function<void()>& act);
    void addArrowKeys();
    void selectToward(QPoint direction);
    void linkSelected();
    void showMenu(QPoint globalPoint);

    GraphState& m_state;
    GraphCommands& m_commands;
    GraphView& m_view;
    QList<QAction*> m_actions;
    QAction* m_add;
    QAction* m_edit;
    QAction* m_link;
    QAction* m_cut;
    QAction* m_copy;
    QAction* m_paste;
    QAction* m_delete;
    QAction* m_selectAll;
};

} // namespace taktline::ui
