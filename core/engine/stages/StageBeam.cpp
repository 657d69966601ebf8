#include "core/engine/stages/StageBeam.h"

#include <map>
#include <numeric>
#include <unordered_map>

namespace taktline::engine {
namespace {

struct PartialDesign {
    Usage usage;
    /// Of the blocks placed.
    double merit = 0;
    /// Lower is more promising.
    double rank = 0;
    /// Its place among the expanded ones.
    std::uint32_t parent = 0;
    /// Of its last station.
    std::vector<Slot> timetable;
};

/// Partial designs with the sets of blocks that they leave.
class PartialDesigns {
public:
    explicit PartialDesigns(std::size_t words) : m_words(words) {}

    std::size_t size() const { return m_items.size(); }
    PartialDesign& operator[](std::size_t index) { return m_items[index]; }
    BitView remaining(std::size_t index) const { return {m_sets.data() + index * m_words, m_words}; }

    /// The first with this set that passes the test; null if there is none.
    template <typename Test>
    PartialDesign* find(BitView set, Test test) {
        for (auto [entry, end] = m_bySet.equal_range(hashOf(set)); entry != end; ++entry)
            if (test(m_items[entry->second]) && std::ranges::equal(remaining(entry->second), set))
                return &m_items[entry->second];
        return nullptr;
    }

    void add(BitView set, PartialDesign added) {
        m_bySet.emplace(hashOf(set), static_cast<std::uint32_t>(size()));
        m_items.push_back(std::move(added));
        m_sets.insert(m_sets.end(), set.begin(), set.end());
    }

    /// Sorts by rank, and keeps that many.
    void keepBest(std::size_t count) {
        std::vector<std::size_t> order(size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t index) { return m_items[index].rank; });
        PartialDesigns kept(m_words);
        for (std::size_t i = 0; i < std::min(count, order.size()); ++i)
            kept.add(remaining(order[i]), std::move(m_items[order[i]]));
        kept.worstWanted = count < order.size() ? kept.m_items.back().rank : worstWanted;
        *this = std::move(kept);
    }

    double worstWanted = std::numeric_limits<double>::infinity();

private:
    std::size_t m_words;
    std::vector<PartialDesign> m_items;
    std::vector<Word> m_sets;
    std::unordered_multimap<Word, std::uint32_t> m_bySet;
};

class StageBeam {
public:
    StageBeam(const GeneralInstance& instance, const Constraints& constraints, const StagePlan& plan,
              LoadLister& lister, Random& random, Budget& budget)
        : m_instance(instance), m_graph(instance.graph), m_limits(constraints), m_plan(plan),
          m_lister(lister), m_budget(budget), m_child(allBits(m_graph.size() + plan.people)),
          m_expanded(m_child.size()) {
        double meanPrice = 1;
        for (const EquipmentUnit& unit : instance.line.units())
            meanPrice += static_cast<double>(unit.cost.ticks()) / instance.unitCount();
        m_costWeight = random.scaleBetween(0.02, 1) / meanPrice;
        m_moveWeight = random.scaleBetween(0.1, 1);
        m_extraWeight = m_limits.copies.extra == unlimited ? 1e-7 : random.scaleBetween(0.005, 0.5);
        m_operatorWeight =
            plan.byStations && m_limits.copies.operators != unlimited ? random.scaleBetween(0.7, 1) : 0;
    }

    StageOutcome run() {
        levelAt(0).add(m_child, {});
        while (!m_levels.empty() && !m_best && !m_budget.isOver()) {
            PartialDesigns level = std::move(m_levels.extract(m_levels.begin()).mapped());
            expand(level);
        }
        if (m_best)
            return trace();
        return {m_exact && !m_budget.isOver() ? Verdict::Impossible : Verdict::Unknown};
    }

private:
    PartialDesigns& levelAt(Score key) { return m_levels.try_emplace(key, m_child.size()).first->second; }

    /// In all that the constraints limit.
    bool isAsGood(const Usage& first, const Usage& second) const {
        const auto holds = [](Score limit, Score own, Score other) {
            return limit == unlimited || own <= other;
        };
        return (first.station <= second.station ||
                (!m_instance.isPositional() && m_limits.stations == m_graph.mostUsefulStations)) &&
               holds(m_limits.copies.operators, first.operators(), second.operators()) &&
               holds(m_limits.copies.extra, first.extra, second.extra) &&
               holds(m_limits.most.cost, first.costs.cost, second.costs.cost) &&
               holds(m_limits.most.moves, first.costs.moves, second.costs.moves) &&
               holds(m_limits.most.staffed, first.costs.staffed, second.costs.staffed);
    }

    void expand(PartialDesigns& level) {
        // A level that has lost nothing may stay over its width, since that can save the proof.
        level.keepBest(m_exact ? level.size() : m_plan.width);
        m_budget.spend(30 * level.size());
        auto stepsLeft = static_cast<std::int64_t>(m_plan.width) * m_plan.stepsPerState;
        for (std::size_t index = 0; index < level.size() && !m_best && !m_budget.isOver(); ++index) {
            const Usage usage = level[index].usage;
            // Passing over stations leads from a set to itself, so there the earlier one is no substitute.
            const auto dominates = [&](const PartialDesign& other) { return isAsGood(other.usage, usage); };
            if (!m_instance.isPositional() && m_expanded.find(level.remaining(index), dominates) != nullptr)
                continue;
            m_parent = static_cast<std::uint32_t>(m_expanded.size());
            m_expanded.add(level.remaining(index), level[index]);
            const std::int64_t share = stepsLeft / static_cast<std::int64_t>(level.size() - index);
            stepsLeft -= branch(usage, std::max(m_exact ? stepsLeft : 2 * share, m_plan.stepsPerState / 2));
        }
    }

    /// Returns the steps that it took.
    std::int64_t branch(const Usage& usage, std::int64_t granted) {
        m_lister.open(m_expanded.remaining(m_parent), usage);
        tellMeritWanted();
        Usage passedOver = usage;
        ++passedOver.station;
        if (m_instance.isPositional() && m_lister.restFitsAfter(passedOver))
            consider({.usage = passedOver});
        std::int64_t unused = granted;
        const bool isComplete =
            m_lister.list([this](const StationLoad& load) { consider(load); }, unused, m_exact);
        m_exact = m_exact && isComplete;
        return granted - unused;
    }

    /// A rank is at least the negative of the merit, as no other part of it is below 0.
    void tellMeritWanted() {
        const PartialDesign& parent = m_expanded[m_parent];
        if (m_plan.people > 0 && (m_plan.byStations || m_limits.copies.most == 1))
            m_lister.wantMoreThan(
                -levelAt((m_plan.byStations ? parent.usage.station : parent.usage.operators()) + 1)
                     .worstWanted -
                parent.merit);
    }

    void consider(const StationLoad& load) {
        const Usage& usage = load.usage;
        PartialDesign child{usage, m_expanded[m_parent].merit + load.merit, 0, m_parent};
        std::ranges::copy(m_expanded.remaining(m_parent), m_child.begin());
        for (const Block block : load.blocks)
            clearBit(m_child, block);
        for (const int person : load.team)
            clearBit(m_child, m_graph.size() + person);
        const std::optional<Score> moves = leastMovesWith(usage);
        if (!moves)
            return;
        child.rank = m_costWeight * static_cast<double>(usage.costs.cost) +
                     m_moveWeight * static_cast<double>(*moves) + m_extraWeight * usage.extra +
                     m_operatorWeight * static_cast<double>(usage.operators()) - child.merit;
        if (!load.completes) {
            keep(std::move(child), load.timetable,
                 levelAt(m_plan.byStations ? usage.station : usage.operators()));
        } else if (!m_best || std::pair(usage.operators(), child.rank) <
                                  std::pair(m_best->usage.operators(), m_best->rank)) {
            child.timetable.assign(load.timetable.begin(), load.timetable.end());
            m_best = std::move(child);
            m_leftOver = m_child;
        }
    }

    /// With those that the blocks in `m_child` must add. Nothing if that is too many, or one has no station
    /// left.
    std::optional<Score> leastMovesWith(const Usage& usage) {
        Score moves = usage.costs.moves;
        bool stranded = false;
        if (m_instance.isPositional()) {
            m_budget.spend(m_graph.size());
            forEachBit(m_child, [&](Block block) {
                if (block >= m_graph.size())
                    return;
                stranded |= m_limits.windows[block].last <= usage.station;
                moves += m_instance.leastMoves(block, {usage.station + 1, m_limits.stations});
            });
        }
        return stranded || moves > m_limits.most.moves ? std::nullopt : std::optional(moves);
    }

    void keep(PartialDesign child, std::span<const Slot> timetable, PartialDesigns& level) {
        m_budget.spend(4);
        if (child.rank >= level.worstWanted)
            return;
        m_budget.spend(20);
        child.timetable.assign(timetable.begin(), timetable.end());
        if (PartialDesign* known = level.find(
                m_child, [&](const PartialDesign& other) { return isAsGood(other.usage, child.usage); })) {
            if (child.rank < known->rank && isAsGood(child.usage, known->usage))
                *known = std::move(child);
            return;
        }
        level.add(m_child, std::move(child));
        if (level.size() > 2 * m_plan.width) {
            m_exact = false;
            m_budget.spend(30 * level.size());
            level.keepBest(m_plan.width);
            tellMeritWanted();
        }
    }

    StageOutcome trace() {
        StageOutcome outcome{Verdict::Found, Assignment(m_graph.size() + m_plan.people)};
        Assignment& assignment = outcome.assignment;
        const int last = m_best->usage.station;
        for (PartialDesign step = *m_best; step.usage.station > 0; step = m_expanded[step.parent]) {
            outcome.timetable.insert(outcome.timetable.end(), step.timetable.begin(), step.timetable.end());
            forEachBit(m_expanded.remaining(step.parent), [&](Block block) {
                if (assignment[block] == 0 && !testBit(m_leftOver, block))
                    assignment[block] = m_plan.direction == Direction::Forward
                                            ? step.usage.station
                                            : last + 1 - step.usage.station;
            });
        }
        outcome.places.assign(assignment.begin() + m_graph.size(), assignment.end());
        assignment.resize(m_graph.size());
        return outcome;
    }

    const GeneralInstance& m_instance;
    const Graph& m_graph;
    const Constraints& m_limits;
    const StagePlan& m_plan;
    LoadLister& m_lister;
    Budget& m_budget;
    std::vector<Word> m_child;
    PartialDesigns m_expanded;
    double m_costWeight;
    double m_moveWeight;
    double m_extraWeight;
    double m_operatorWeight;

    std::map<Score, PartialDesigns> m_levels;
    std::uint32_t m_parent = 0;
    bool m_exact = true;
    std::optional<PartialDesign> m_best;
    /// The people whom the best design does not need.
    std::vector<Word> m_leftOver;
};

std::size_t widestStages(const GeneralInstance& instance, const Constraints& limits, bool hasSlots,
                         std::size_t memory) {
    const int blocks = instance.graph.size() + instance.line.personCount();
    // With its index, and in vectors that may have room for twice their contents.
    const std::size_t each = 2 * (sizeof(PartialDesign) + wordsFor(blocks) * sizeof(Word)) + 48;
    const auto levels = static_cast<std::size_t>(
        std::min<Score>(limits.copies.operators, Score{limits.stations} * limits.copies.most));
    const std::size_t ofOneWide =
        each * (2 * levels + 4 * limits.copies.most + (instance.isPositional() ? limits.stations : 0)) +
        (hasSlots ? 4 * sizeof(Slot) * blocks * limits.copies.most : 0);
    return std::max<std::size_t>(1, memory / ofOneWide);
}

} // namespace

StagePlan planStages(const GeneralInstance& instance, const Constraints& constraints, const Study& study,
                     int attempt, std::size_t memory, Random& random) {
    const bool stationsBind =
        constraints.stations < instance.graph.mostUsefulStations || study.minimizes(Objective::Stations);
    const double effort = std::pow(1.5, std::min(attempt, 50));
    const double depth = random.scaleBetween(1, std::clamp(effort / 2, 1.0, 16.0));
    const bool mayTurn = !instance.isPositional() && !instance.graph.isU;
    return {
        .direction = mayTurn && attempt % 2 == 1 ? Direction::Backward : Direction::Forward,
        .byStations = instance.isPositional() ||
                      (stationsBind && (constraints.copies.operators == unlimited || random.below(2) == 0)),
        .width = std::clamp<std::size_t>(static_cast<std::size_t>(2 * effort / depth), 1,
                                         widestStages(instance, constraints, hasCrews(study.work), memory)),
        .stepsPerState = static_cast<std::int64_t>(60 * constraints.copies.most * depth)};
}

StageOutcome searchStages(const GeneralInstance& instance, const Constraints& constraints,
                          const StagePlan& plan, LoadLister& lister, Random& random, Budget& budget) {
    return StageBeam(instance, constraints, plan, lister, random, budget).run();
}

} // namespace taktline::engine
