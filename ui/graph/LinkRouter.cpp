#include "ui/graph/LinkRouter.h"

#include <algorithm>
#include <cmath>

namespace taktline::ui {
namespace {

constexpr double clearance = 5;
/// A link ends straight for this long, to carry its arrowhead.
constexpr double stem = 8;

void curveTo(QPolygonF& route, QPointF to) {
    constexpr int steps = 12;
    const QPointF from = route.last();
    const QPointF pull(std::clamp(std::abs(to.x() - from.x()) / 2, 12.0, 60.0), 0);
    for (int step = 1; step < steps && from.y() != to.y(); ++step) {
        const double t = static_cast<double>(step) / steps;
        const double s = 1 - t;
        route << s * s * s * from + 3 * s * s * t * (from + pull) + 3 * s * t * t * (to - pull) +
                     t * t * t * to;
    }
    route << to;
}

void finish(QPolygonF& route, QPointF end) {
    curveTo(route, end - QPointF(stem, 0));
    route << end;
}

QPolygonF wayBack(const QRectF& from, const QRectF& to) {
    const bool gapBetween =
        from.bottom() + 2 * clearance < to.top() || to.bottom() + 2 * clearance < from.top();
    const double y = gapBetween ? (from.center().y() + to.center().y()) / 2
                                : std::max(from.bottom(), to.bottom()) + 2 * clearance;
    const double right = from.right() + 2 * stem;
    const double left = to.left() - 2 * stem;
    return QList<QPointF>{
        {from.right(), from.center().y()}, {right, from.center().y()},  {right, y}, {left, y},
        {left, to.center().y()},           {to.left(), to.center().y()}};
}

} // namespace

QPolygonF linkCurve(QPointF from, QPointF to) {
    QPolygonF route;
    route << from;
    finish(route, to);
    return route;
}

LinkRouter::LinkRouter(std::span<const QRectF> boxes) : m_boxes(boxes) {
    constexpr double tolerance = 40;
    std::vector<QRectF> sorted(boxes.begin(), boxes.end());
    std::ranges::sort(sorted, {}, &QRectF::left);
    for (const QRectF& box : sorted) {
        if (m_columns.empty() || box.left() > m_columns.back().left + tolerance)
            m_columns.push_back({box.left(), box.right(), {}});
        m_columns.back().right = box.right();
        m_columns.back().blocked.push_back({box.top() - clearance, box.bottom() + clearance});
    }
    for (Column& column : m_columns) {
        std::ranges::sort(column.blocked, {}, &Stretch::top);
        std::vector<Stretch> merged;
        for (const Stretch& stretch : column.blocked) {
            if (merged.empty() || stretch.top > merged.back().bottom)
                merged.push_back(stretch);
            merged.back().bottom = stretch.bottom;
        }
        column.blocked = std::move(merged);
    }
}

double LinkRouter::Column::gapNear(double y, double spread) const {
    const auto stretch = std::ranges::upper_bound(blocked, y, {}, &Stretch::bottom);
    if (stretch == blocked.end() || stretch->top >= y)
        return y;
    return y - stretch->top < stretch->bottom - y ? stretch->top - spread : stretch->bottom + spread;
}

QPolygonF LinkRouter::route(Link link) const {
    const QRectF& from = m_boxes[link.before];
    const QRectF& to = m_boxes[link.after];
    if (to.left() < from.right() + stem)
        return wayBack(from, to);
    const auto first = std::ranges::upper_bound(m_columns, from.right(), {}, &Column::left);
    const std::span between(
        first, std::ranges::lower_bound(first, m_columns.end(), to.left() - stem, {}, &Column::right));
    const auto isClear = [&](double y) {
        return std::ranges::all_of(between, [y](const Column& column) { return column.gapNear(y, 0) == y; });
    };
    const double startY = from.center().y();
    const double endY = to.center().y();
    double y = isClear(startY) ? startY : endY;
    // Links from different tasks take different lanes of a gap.
    const double spread = link.before % 4 * 3;

    QPolygonF route;
    route << QPointF(from.right(), startY);
    for (const Column& column : between) {
        const double gap = column.gapNear(y, spread);
        if (column.left <= route.last().x())
            continue;
        if (gap != route.last().y())
            curveTo(route, {column.left, gap});
        route << QPointF(column.right, gap);
        y = gap;
    }
    finish(route, {to.left(), endY});
    return route;
}

} // namespace taktline::ui
