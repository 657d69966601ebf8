#include "core/engine/stages/BisectingSearcher.h"

#include "core/engine/Spreading.h"

namespace taktline::engine {

BisectingSearcher::BisectingSearcher(const SearchContext& context, const GeneralInstance& instance,
                                     std::uint64_t seed)
    : m_context(context), m_study(context.study), m_instance(instance), m_graph(context.graph),
      m_board(context.board), m_slicer(instance, m_study), m_random(seed),
      m_unspread(allowingFewerStations(m_study)) {}

void BisectingSearcher::search(Job& job, Budget& budget) {
    if (m_study.minimize.empty()) {
        ask(job.box, job, budget);
        return;
    }
    for (const Objective objective : m_study.minimize)
        if (job.attempt == 0 && raiseFloor(job.box, objective, budget) > top(job.box, objective))
            return;
    const Objective pushed = m_study.minimize[m_random.below(static_cast<int>(m_study.minimize.size()))];
    // A part of the corner comes first, so that the front spreads before it is filled in.
    if (const Box part = partOf(job.box, pushed);
        part != job.box && job.attempt % 4 == 0 && descend(part, pushed, job, budget))
        return;
    descend(job.box, pushed, job, budget);
}

Score BisectingSearcher::ceiling(Objective objective) const {
    if (objective == operatorsObjective || objective == extraCopiesObjective)
        return Score{m_graph.mostUsefulStations} *
               (m_study.maxCopies - (objective == operatorsObjective ? 0 : 1));
    if (objective == Objective::CycleTime && !m_graph.machineCycles.empty())
        return std::max(m_slicer.ceiling(objective), std::ranges::max(m_graph.machineCycles));
    return objective == Objective::Moves ? m_context.line.taskCount() : m_slicer.ceiling(objective);
}

Score BisectingSearcher::between(Score low, Score high, double share, Objective objective) const {
    const Score steps = (high - low) / step(objective);
    return low + static_cast<Score>(static_cast<double>(steps) * share) * step(objective);
}

std::int64_t BisectingSearcher::workWithin(Score cycle) const {
    return std::min(cycle, m_slicer.ceiling(Objective::CycleTime)) * m_graph.time.scale;
}

Score BisectingSearcher::nextCycleAbove(Score cycle) const {
    const CopyLimits limits{.cycle = workWithin(cycle)};
    Score next = unlimited;
    const auto consider = [&](Score ticks, int copies) {
        if (divideUp(ticks, copies) > cycle)
            next = std::min(next, divideUp(ticks, copies));
    };
    for (int copies = 1; copies <= m_study.maxCopies; ++copies) {
        consider(m_graph.time.ticksOf(limits.workOf(m_graph, copies) + 1), copies);
        for (const Score machine : m_graph.machineCycles)
            consider(machine, copies);
    }
    return next;
}

void BisectingSearcher::refute(Box box) {
    if (Score& cycle = box[Objective::CycleTime];
        step(Objective::CycleTime) == 1 && cycle >= 0 && cycle < ceiling(Objective::CycleTime))
        cycle = nextCycleAbove(cycle) - 1;
    for (const Objective objective : m_board.grid().rows)
        if (box[objective] >= ceiling(objective))
            box[objective] = unlimited;
    m_board.refute(box);
}

/// Raises the box's floor in the objective as far as the plain bounds go, and returns it.
Score BisectingSearcher::raiseFloor(const Box& box, Objective objective, Budget& budget) {
    const Score known = m_board.floor(box, objective);
    if (known > top(box, objective) || top(box, objective) == unlimited)
        return known;
    Score low = divideUp(known, step(objective)) * step(objective);
    for (Score high = top(box, objective) + step(objective), probe = low; low < high && !budget.isOver();
         probe = between(low, high, 0.5, objective)) {
        budget.spend(40 + 6 * m_graph.size());
        if (std::ranges::all_of(m_slicer.slices(with(box, objective, probe)),
                                [&](const Box& slice) { return isPlainlyEmpty(slice); }))
            low = probe + step(objective);
        else
            high = probe;
    }
    if (low > known)
        refute(with(box, objective, low - step(objective)));
    return low;
}

Box BisectingSearcher::partOf(Box box, Objective pushed) {
    for (const Objective objective : m_study.minimize)
        if (const Score low = m_board.floor(box, objective);
            objective != pushed && low < top(box, objective) && top(box, objective) != unlimited)
            box[objective] = between(divideUp(low, step(objective)) * step(objective), top(box, objective),
                                     std::pow(m_random.unit(), 2), objective);
    return box;
}

/// Looks for the lowest score in the box by bisection. True if it found a design.
bool BisectingSearcher::descend(const Box& box, Objective pushed, Job& job, Budget& budget) {
    Score low = raiseFloor(box, pushed, budget);
    Score high = top(box, pushed);
    bool found = false;
    for (int failures = 0; low <= high && !budget.isOver();) {
        // A beam that is given room finds a good design by itself, except in what limits single stations.
        const bool asksAll = high == unlimited || failures >= 2 ||
                             (m_graph.resourceOf(pushed) == nullptr && job.attempt % 4 != 3);
        const double share = asksAll ? 1 : probeShare(job.attempt, failures == 0 && !found);
        const Score probe =
            share == 1
                ? high
                : between(low, share > 0.5 ? high : std::min(high, 2 * low + step(pushed)), share, pushed);
        const Verdict verdict = ask(with(box, pushed, probe), job, budget);
        if (verdict == Verdict::Found) {
            found = true;
            failures = std::min(failures, 1);
            high = std::min(probe, m_reached[pushed]) - step(pushed);
        } else if (probe >= high) {
            break;
        } else {
            failures += verdict == Verdict::Unknown ? 1 : 0;
            low = probe + step(pushed);
        }
    }
    return found;
}

/// Tells the board what comes of it.
Verdict BisectingSearcher::ask(const Box& box, Job& job, Budget& budget) {
    if (!m_board.aim(job, box))
        return Verdict::Unknown;
    bool isEmpty = true;
    for (const Box& slice : m_slicer.slices(box)) {
        const Verdict verdict =
            isPlainlyEmpty(slice) ? Verdict::Impossible : searchSlice(slice, job.attempt, budget);
        if (verdict == Verdict::Found)
            return verdict;
        isEmpty = isEmpty && verdict == Verdict::Impossible;
    }
    if (isEmpty)
        refute(box);
    return isEmpty ? Verdict::Impossible : Verdict::Unknown;
}

Score BisectingSearcher::bindingLimit(const Box& box, Objective objective) const {
    return static_cast<std::size_t>(objective) < box.size() && box[objective] < ceiling(objective)
               ? box[objective]
               : unlimited;
}

Constraints BisectingSearcher::constraintsWithCopies(const Box& slice) const {
    Constraints constraints = m_slicer.constraints(slice);
    constraints.copies = {.most = m_study.maxCopies,
                          .cycle = m_study.maxCopies == 1 ? constraints.work * m_graph.time.step
                                                          : workWithin(slice[Objective::CycleTime]),
                          .productCap = m_study.productLimit().value_or(Decimal()).ticks(),
                          .machineCycle = top(slice, Objective::CycleTime),
                          .operators = bindingLimit(slice, operatorsObjective),
                          .extra = bindingLimit(slice, extraCopiesObjective)};
    constraints.work = constraints.copies.workOf(m_graph, m_study.maxCopies);
    constraints.most.staffed = std::min(constraints.most.staffed, constraints.copies.operators);
    return constraints;
}

Box BisectingSearcher::sliceKeeping(const VettedDesign& design) const {
    Box kept = m_board.grid().limits;
    while (kept.size() <= static_cast<std::size_t>(extraCopiesObjective))
        kept.further.push_back({unlimited});
    for (const Objective objective : m_study.minimize)
        kept[objective] = design.scores()[objective];
    kept[Objective::Imbalance] = unlimited;
    if (m_study.involves(Objective::Imbalance)) {
        kept[Objective::Stations] = design.values().stations;
        kept[Objective::Imbalance] = design.values().exactHeaviestWork();
    }
    return kept;
}

bool BisectingSearcher::submit(Design design, int resumeAt) {
    const std::optional<VettedDesign> vetted =
        VettedDesign::vet(m_context.line, m_unspread, std::move(design));
    if (vetted) {
        m_reached = vetted->scores();
        m_board.offer(*vetted->design(), resumeAt);
    }
    return vetted.has_value();
}

void BisectingSearcher::lowerTieBreak(Box& slice, Objective objective, Score reached, int lastAttempt,
                                      Budget& budget) {
    const bool halves = !isCount(objective);
    for (Score low = 0; reached - low > (halves ? reached / 200 : 0) && !budget.isOver();) {
        const Score probe = halves ? low + (reached - low) / 2 : reached - 1;
        const Box asked = with(slice, objective, probe);
        budget.spend(40 + 6 * m_graph.size());
        Verdict verdict = isPlainlyEmpty(asked) ? Verdict::Impossible : Verdict::Unknown;
        for (int attempt = 2; attempt <= lastAttempt && verdict == Verdict::Unknown && !budget.isOver();
             ++attempt)
            verdict = searchSlice(asked, attempt, budget);
        if (verdict == Verdict::Found)
            reached = std::min(probe, m_reached[objective]);
        else
            low = probe + 1;
    }
    slice[objective] = reached;
}

} // namespace taktline::engine
