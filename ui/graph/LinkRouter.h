#pragma once

#include "core/edit/LinkEdits.h"

#include <QPolygonF>

#include <span>

namespace taktline::ui {

/// Leads links through the gaps between nodes, since a link behind a node seems to belong to it.
class LinkRouter {
public:
    /// The boxes must outlive the router.
    explicit LinkRouter(std::span<const QRectF> boxes);

    QPolygonF route(Link link) const;

private:
    struct Stretch {
        double top;
        double bottom;
    };
    /// Nodes that stand about above one another.
    struct Column {
        double left;
        double right;
        /// Disjoint, from the top down.
        std::vector<Stretch> blocked;

        /// The free height nearest to `y`. A detour keeps `spread` more room.
        double gapNear(double y, double spread) const;
    };

    std::span<const QRectF> m_boxes;
    std::vector<Column> m_columns;
};

/// A curve that leaves and arrives heading right.
QPolygonF linkCurve(QPointF from, QPointF to);

} // namespace taktline::ui
