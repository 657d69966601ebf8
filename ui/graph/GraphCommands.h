#pragma once

#include "ui/graph/GraphState.h"

#include <functional>

namespace taktline::ui {

/// The edits that the graph offers, each one step to undo. Each also stores the places of all nodes, so that
/// nothing jumps under the user's hand.
class GraphCommands : public QObject {
    Q_OBJECT

public:
    /// `window` is the parent of any prompt.
    GraphCommands(GraphState& state, QWidget* window) : m_state(state), m_window(window) {}

    /// Selects and returns the new task.
    TaskIndex addTask(GraphPoint place, std::optional<TaskIndex> predecessor = {});
    /// Takes the name, time and area. For a task that `isNew`, this undoes together with its adding.
    void describe(TaskIndex task, const Task& values, bool isNew);
    /// Refuses a link that would close a loop, and shows the loop.
    void link(Link link);
    /// Empty if the link closes no loop; else as `GraphState::loop`.
    std::vector<TaskIndex> loopOf(Link link) const;
    void moveSelection(QPoint offset);
    void arrange(const NodePlaces& places);
    void selectAll();
    void deleteSelection();
    void removeRedundantLinks();

    void copy() const;
    void cut();
    static bool canPaste();
    /// At `place`, or as far below it as it takes to cover nothing.
    void paste(GraphPoint place);

signals:
    void reported(const QString& text);
    void refused(const QString& reason);
    /// These tasks should be brought into view.
    void tasksWanted(const std::set<taktline::TaskIndex>& tasks);

private:
    void edit(const QString& text, const std::function<void(Project&)>& change, const QString& mergeKey = {});
    /// Links and places go by id, so a task without an id of its own can have neither.
    bool checkOwnId(TaskIndex task);

    GraphState& m_state;
    QWidget* m_window;
};

} // namespace taktline::ui
