#include "core/engine/Frontier.h"

#include "core/front/Dominance.h"

namespace taktline::engine {
namespace {

bool isUneven(const Resource& time, Score cycle) {
    return time.scale > 1 && cycle >= 0 && cycle < time.ticksOf(time.total);
}

} // namespace

Box boxOf(const CheckedLine& line, const Study& study) {
    Limits limits = study.limits;
    limits.further.resize(study.rowCount() - allObjectives.size());
    return scoreLimits(limits, line.exactTimes().total);
}

bool Refutations::add(const Box& box) {
    if (covers(box))
        return false;
    std::erase_if(m_boxes, [&](const Box& known) { return isNowhereAbove(known, box); });
    m_boxes.push_back(box);
    return true;
}

bool Refutations::covers(const Box& box) const {
    return !isNowhereAbove(Box{.further = decltype(box.further)(box.further.size())}, box) ||
           std::ranges::any_of(m_boxes, [&](const Box& known) { return isNowhereAbove(box, known); });
}

Score Refutations::floor(const Box& box, Objective objective) const {
    Box base = box;
    base[objective] = 0;
    Score lowest = 0;
    for (const Box& known : m_boxes) {
        const Score refuted =
            static_cast<std::size_t>(objective) < known.size() ? known[objective] : unlimited;
        if (refuted >= lowest && isNowhereAbove(base, known))
            lowest = refuted == unlimited ? unlimited : refuted + 1;
    }
    return lowest;
}

Box Grid::inner(Box box) const {
    box.further.resize(rows.size() - allObjectives.size(), {unlimited});
    for (const Objective objective : rows)
        if (box[objective] != unlimited && box[objective] > 0)
            box[objective] -= box[objective] % steps[objective];
    if (Score& cycle = box[Objective::CycleTime]; isUneven(time, cycle))
        cycle = time.ticksOf(time.within(cycle));
    return box;
}

Box Grid::outer(Box box) const {
    box = inner(box);
    for (const Objective objective : rows)
        if (box[objective] != unlimited && box[objective] >= 0)
            box[objective] += steps[objective] - 1;
    if (Score& cycle = box[Objective::CycleTime]; isUneven(time, cycle))
        cycle = time.ticksOf(time.within(cycle) + 1) - 1;
    return box;
}

Box Grid::beyond(const Scores& point, Objective better) const {
    Box box = limits;
    for (const Objective objective : objectives)
        box[objective] = point[objective];
    box[better] -= steps[better];
    return box;
}

void splitCorners(std::vector<Corner>& corners, const Scores& point, const Grid& grid,
                  std::uint64_t& nextId) {
    const auto reached = std::stable_partition(corners.begin(), corners.end(), [&](const Corner& corner) {
        return !covers(point, corner.box, grid.objectives);
    });
    std::vector<Corner> parts;
    for (auto corner = reached; corner != corners.end(); ++corner) {
        for (const Objective objective : grid.objectives) {
            Corner& part = parts.emplace_back(*corner);
            part.replacing = grid.beyond(point, objective);
            part.box[objective] = part.replacing[objective];
            part.workers = 0;
            part.id = nextId++;
        }
    }
    corners.erase(reached, corners.end());
    const auto keptCount = std::ssize(corners);
    for (const Corner& part : parts) {
        if (std::ranges::any_of(corners,
                                [&](const Corner& other) { return isNowhereAbove(part.box, other.box); }))
            continue;
        corners.erase(
            std::remove_if(corners.begin() + keptCount, corners.end(),
                           [&](const Corner& other) { return isNowhereAbove(other.box, part.box); }),
            corners.end());
        corners.push_back(part);
    }
}

} // namespace taktline::engine
