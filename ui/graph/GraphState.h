#pragma once

#include "ui/graph/GraphScene.h"

#include <QObject>

namespace taktline::ui {

class Document;

struct GraphSelection {
    std::set<TaskIndex> tasks;
    std::set<Link> links;

    bool empty() const { return tasks.empty() && links.empty(); }
};

/// How a task stands to the only selected one. Without one, all tasks are `Plain`.
enum class Relation { Plain, Selected, Before, After, Unrelated };

struct NodeMarks {
    Relation relation = Relation::Plain;
    /// In the chosen design; 0 for none.
    int station = 0;
    /// It matches the search.
    bool found = false;
    bool hasError = false;
    QStringList problems;
};

/// What the graph shows of the document: the scene, the selection, and the marks on each node.
class GraphState : public QObject {
    Q_OBJECT

public:
    explicit GraphState(Document& document);

    Document& document() const { return m_document; }
    const Line& line() const;
    GraphScene& scene() { return m_scene; }
    const GraphScene& scene() const { return m_scene; }
    const NodeMarks& marks(TaskIndex task) const { return m_marks[task]; }
    int count(Relation relation) const;

    const GraphSelection& selection() const { return m_selection; }
    /// The selected task, if nothing else is selected.
    std::optional<TaskIndex> onlyTask() const;
    void select(GraphSelection selection);

    /// The loop that a refused link would close: each task leads to the next, and the last to the first.
    const std::vector<TaskIndex>& loop() const { return m_loop; }
    /// It shows until the selection or the project changes.
    void showLoop(std::vector<TaskIndex> loop);

    void colourByStation(bool on);
    /// Marks the tasks that hold the text in their id or name.
    void search(const QString& text);
    /// A task whose id is the text comes first.
    const std::vector<TaskIndex>& found() const { return m_found; }

signals:
    void changed();
    /// Another part of the window has selected a task, or none.
    void selectedElsewhere();

private:
    void followProject();
    void followSelectedTask();
    void carrySelectionOver();
    void markRelations();
    void markStations();
    void markFound();

    Document& m_document;
    GraphScene m_scene;
    /// As they were when the scene was made.
    std::vector<TaskId> m_ids;
    std::vector<NodeMarks> m_marks;
    GraphSelection m_selection;
    std::vector<TaskIndex> m_loop;
    QString m_search;
    std::vector<TaskIndex> m_found;
    bool m_byStation = false;
    bool m_selecting = false;
};

} // namespace taktline::ui
