#include "ui/graph/GraphScene.h"

#include "core/edit/TaskEdits.h"
#include "ui/graph/LinkRouter.h"

#include <QLineF>

#include <algorithm>

namespace taktline::ui {
namespace {

double distance(QPointF point, QPointF from, QPointF to) {
    const QPointF along = to - from;
    const double squared = QPointF::dotProduct(along, along);
    const double share = squared > 0 ? QPointF::dotProduct(point - from, along) / squared : 0;
    return QLineF(point, from + along * std::clamp(share, 0.0, 1.0)).length();
}

void route(DrawnLink& drawn, const LinkRouter& router) {
    drawn.route = router.route(drawn.link);
    drawn.bounds = drawn.route.boundingRect().adjusted(-8, -8, 8, 8);
}

} // namespace

QRectF nodeBox(GraphPoint centre) {
    return {centre.x - nodeWidth / 2.0, centre.y - nodeHeight / 2.0, nodeWidth, nodeHeight};
}

GraphPoint snapped(QPointF point) {
    constexpr int grid = 4;
    return {qRound(point.x() / grid) * grid, qRound(point.y() / grid) * grid};
}

void GraphScene::show(const Project& project) {
    Links predecessors = knownPredecessors(project.line);
    NodePlaces places = placeTasks(project);
    if (predecessors == m_predecessors && places == m_places)
        return;
    m_predecessors = std::move(predecessors);
    m_successors = reversed(m_predecessors);
    m_places = std::move(places);
    m_boxes.resize(m_places.size());
    std::ranges::transform(m_places, m_boxes.begin(), nodeBox);

    const LinkRouter router(m_boxes);
    m_links.clear();
    for (TaskIndex task = 0; task < taskCount(); ++task)
        for (const TaskIndex before : m_predecessors[task])
            route(m_links.emplace_back(DrawnLink{.link = {before, task}}), router);
}

void GraphScene::shift(const std::set<TaskIndex>& tasks, QPoint offset) {
    for (const TaskIndex task : tasks)
        m_boxes[task] = nodeBox(m_places[task]).translated(offset);
    const LinkRouter router(m_boxes);
    for (DrawnLink& drawn : m_links)
        if (tasks.contains(drawn.link.before) || tasks.contains(drawn.link.after))
            route(drawn, router);
}

QRectF GraphScene::bounds() const {
    QRectF all;
    for (const QRectF& node : m_boxes)
        all |= node;
    return all;
}

QRectF GraphScene::bounds(const std::set<TaskIndex>& tasks) const {
    QRectF all;
    for (const TaskIndex task : tasks)
        all |= box(task);
    return all;
}

std::optional<TaskIndex> GraphScene::taskAt(QPointF point, std::optional<TaskIndex> ignored) const {
    for (TaskIndex task = taskCount(); task-- > 0;)
        if (task != ignored && box(task).contains(point))
            return task;
    return std::nullopt;
}

std::optional<TaskIndex> GraphScene::outletAt(QPointF point, double reach) const {
    std::optional<TaskIndex> nearest;
    for (TaskIndex task = 0; task < taskCount(); ++task) {
        if (const double away = QLineF(point, outlet(task)).length(); away <= reach) {
            reach = away;
            nearest = task;
        }
    }
    return nearest;
}

std::optional<Link> GraphScene::linkAt(QPointF point, double reach) const {
    std::optional<Link> nearest;
    for (const DrawnLink& drawn : m_links) {
        if (!drawn.bounds.adjusted(-reach, -reach, reach, reach).contains(point))
            continue;
        for (qsizetype i = 1; i < drawn.route.size(); ++i) {
            if (const double away = distance(point, drawn.route[i - 1], drawn.route[i]); away <= reach) {
                reach = away;
                nearest = drawn.link;
            }
        }
    }
    return nearest;
}

} // namespace taktline::ui
