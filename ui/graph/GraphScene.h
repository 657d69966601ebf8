#pragma once

#include "core/edit/GraphLayout.h"
#include "core/edit/LinkEdits.h"

#include <QPolygonF>

namespace taktline::ui {

struct DrawnLink {
    Link link;
    /// From the right edge of one node to the left edge of the other.
    QPolygonF route;
    QRectF bounds;
};

/// Where the nodes and links of the precedence graph lie, in the units of `GraphPoint`.
class GraphScene {
public:
    /// Routes the links anew only if a place or a link has changed.
    void show(const Project& project);
    /// Shows the tasks this far from their places, while they are dragged.
    void shift(const std::set<TaskIndex>& tasks, QPoint offset);

    int taskCount() const { return static_cast<int>(m_places.size()); }
    const Links& predecessors() const { return m_predecessors; }
    const Links& successors() const { return m_successors; }
    /// Without any shift.
    const NodePlaces& places() const { return m_places; }
    const std::vector<DrawnLink>& links() const { return m_links; }
    const QRectF& box(TaskIndex task) const { return m_boxes[task]; }
    /// The middle of the right edge, where links leave.
    QPointF outlet(TaskIndex task) const { return {box(task).right(), box(task).center().y()}; }
    QRectF bounds() const;
    QRectF bounds(const std::set<TaskIndex>& tasks) const;

    /// The topmost, looking through the `ignored` one.
    std::optional<TaskIndex> taskAt(QPointF point, std::optional<TaskIndex> ignored = {}) const;
    /// The nearest within `reach`.
    std::optional<TaskIndex> outletAt(QPointF point, double reach) const;
    std::optional<Link> linkAt(QPointF point, double reach) const;

private:
    Links m_predecessors;
    Links m_successors;
    NodePlaces m_places;
    std::vector<QRectF> m_boxes;
    std::vector<DrawnLink> m_links;
};

QRectF nodeBox(GraphPoint centre);
/// The nearest point of the grid that nodes snap to.
GraphPoint snapped(QPointF point);

} // namespace taktline::ui
