#include "core/engine/copies/CopyBeam.h"

#include "core/engine/copies/CopyLoads.h"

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

    void add(BitView set, const PartialDesign& added) {
        m_bySet.emplace(hashOf(set), static_cast<std::uint32_t>(size()));
        m_items.push_back(added);
        m_sets.insert(m_sets.end(), set.begin(), set.end());
    }

    /// Sorts by rank, and keeps that many.
    void keepBest(std::size_t count) {
        std::vector<std::size_t> order(size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t index) { return m_items[index].rank; });
        PartialDesigns kept(m_words);
        for (std::size_t i = 0; i < std::min(count, order.size()); ++i)
            kept.add(remaining(order[i]), m_items[order[i]]);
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

/// Each block's share of an operator, with every resource weighed by its scarcity.
std::vector<double> sizesOf(const CopyQuestion& question, Random& random) {
    const Graph& graph = question.graph;
    ResourceCaps caps = question.sideCapsOf(1);
    std::erase_if(caps, [](const CappedResource& side) { return !side.resource->addsUp(); });
    caps.push_back({&graph.time, question.workOf(1)});
    const auto needOf = [](const CappedResource& capped) {
        return shareOf(capped.resource->total, std::max<Amount>(1, capped.cap));
    };
    const double highestNeed = std::max(1e-9, needOf(std::ranges::max(caps, {}, needOf)));
    const double sharpness = random.scaleBetween(2, 12);
    std::vector<double> sizes(graph.size(), 1e-6);
    double weights = 1e-9;
    for (const CappedResource& capped : caps) {
        const double weight = std::pow(needOf(capped) / highestNeed, sharpness);
        weights += weight;
        for (Block block = 0; block < graph.size(); ++block)
            sizes[block] += weight * shareOf(capped.resource->of[block], std::max<Amount>(1, capped.cap));
    }
    for (double& size : sizes)
        size /= weights;
    return sizes;
}

class CopyBeam {
public:
    CopyBeam(const CopyQuestion& question, const CopyBeamPlan& plan, Random& random, Budget& budget)
        : m_question(question), m_limits(question.constraints), m_plan(plan), m_budget(budget),
          m_child(allBits(question.graph.size())), m_merits(sizesOf(question, random)),
          m_expanded(m_child.size()),
          m_loads(
              question, plan.direction, prioritize(random),
              [this](std::span<const Block> load, const Usage& usage) { consider(load, usage); }, budget) {
        const GeneralInstance& instance = question.instance;
        double meanPrice = 1;
        for (const EquipmentUnit& unit : instance.line.units())
            meanPrice += static_cast<double>(unit.cost.ticks()) / instance.unitCount();
        m_costWeight = random.scaleBetween(0.02, 1) / meanPrice;
        m_moveWeight = random.scaleBetween(0.1, 1);
        m_extraWeight = m_limits.copies.extra == unlimited ? 1e-7 : random.scaleBetween(0.005, 0.5);
        m_operatorWeight =
            plan.byStations && m_limits.copies.operators != unlimited ? random.scaleBetween(0.7, 1) : 0;
    }

    BeamOutcome run() {
        levelAt(0).add(m_child, {});
        while (!m_levels.empty() && !m_best && !m_budget.isOver()) {
            PartialDesigns level = std::move(m_levels.extract(m_levels.begin()).mapped());
            expand(level);
        }
        if (m_best)
            return {Verdict::Found, trace()};
        return {m_exact && !m_budget.isOver() ? Verdict::Impossible : Verdict::Unknown};
    }

private:
    /// Rewards large and urgent blocks in `m_merits`, and returns the order in which loads try them.
    std::vector<Block> prioritize(Random& random) {
        const PriorityWeights weights = PriorityWeights::draw(random);
        const std::vector<Amount>& workBehind = m_question.graph.flow(m_plan.direction).workBehind;
        const Amount mostBehind = std::ranges::max(workBehind);
        const double largest = std::ranges::max(m_merits);
        const double bias = random.scaleBetween(0.05, 0.6);
        std::vector<double> priorities(m_merits.size());
        for (std::size_t block = 0; block < m_merits.size(); ++block) {
            priorities[block] = weights.large * m_merits[block] / largest +
                                weights.urgent * shareOf(workBehind[block], mostBehind) +
                                weights.noise * random.unit();
            m_merits[block] *= 1 + priorities[block] * bias;
        }
        std::vector<Block> order(m_merits.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater(), [&](Block block) { return priorities[block]; });
        return order;
    }

    PartialDesigns& levelAt(Score key) { return m_levels.try_emplace(key, m_child.size()).first->second; }

    /// In all that the constraints limit.
    bool isAsGood(const Usage& first, const Usage& second) const {
        const auto holds = [](Score limit, Score own, Score other) {
            return limit == unlimited || own <= other;
        };
        return (first.station <= second.station ||
                (!m_question.isPositional() && m_limits.stations == m_question.graph.mostUsefulStations)) &&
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
            if (!m_question.isPositional() && m_expanded.find(level.remaining(index), dominates) != nullptr)
                continue;
            m_parent = static_cast<std::uint32_t>(m_expanded.size());
            m_expanded.add(level.remaining(index), level[index]);
            const std::int64_t share = stepsLeft / static_cast<std::int64_t>(level.size() - index);
            stepsLeft -= branch(usage, std::max(m_exact ? stepsLeft : 2 * share, m_plan.stepsPerState / 2));
        }
    }

    /// Returns the steps that it took.
    std::int64_t branch(const Usage& usage, std::int64_t granted) {
        m_loads.open(m_expanded.remaining(m_parent), usage);
        Usage passedOver = usage;
        ++passedOver.station;
        if (m_question.isPositional() && m_loads.left().fitsAfter(passedOver))
            consider({}, passedOver);
        const int most = m_limits.copies.most;
        std::int64_t taken = 0;
        for (int copies = 1; copies <= most; ++copies) {
            // A load that fewer copies can do is listed with those, unless a product or a machine may forbid
            // that.
            const Amount leastWork =
                copies > 1 && m_question.graph.products.empty() && m_question.graph.machineCycles.empty()
                    ? m_question.workOf(copies - 1)
                    : -1;
            const std::int64_t steps =
                std::max((granted - taken) / (most + 1 - copies), m_plan.stepsPerState / 8);
            std::int64_t unused = steps;
            m_exact &= m_loads.enumerate(copies, leastWork, unused);
            taken += steps - unused;
        }
        return taken;
    }

    void consider(std::span<const Block> load, const Usage& usage) {
        PartialDesign child{usage, m_expanded[m_parent].merit, 0, m_parent};
        std::ranges::copy(m_expanded.remaining(m_parent), m_child.begin());
        for (const Block block : load) {
            clearBit(m_child, block);
            child.merit += m_merits[block];
        }
        const std::optional<Score> moves = leastMovesWith(usage);
        if (!moves)
            return;
        child.rank = m_costWeight * static_cast<double>(usage.costs.cost) +
                     m_moveWeight * static_cast<double>(*moves) + m_extraWeight * usage.extra +
                     m_operatorWeight * static_cast<double>(usage.operators()) - child.merit;
        if (m_loads.left().isEmpty()) {
            if (!m_best ||
                std::pair(usage.operators(), child.rank) < std::pair(m_best->usage.operators(), m_best->rank))
                m_best = child;
            return;
        }
        keep(child, levelAt(m_plan.byStations ? usage.station : usage.operators()));
    }

    /// With those that the blocks in `m_child` must add. Nothing if that is too many, or one has no station
    /// left.
    std::optional<Score> leastMovesWith(const Usage& usage) {
        Score moves = usage.costs.moves;
        bool stranded = false;
        if (m_question.isPositional()) {
            m_budget.spend(m_question.graph.size());
            forEachBit(m_child, [&](Block block) {
                stranded |= m_limits.windows[block].last <= usage.station;
                moves += m_question.instance.leastMoves(block, {usage.station + 1, m_limits.stations});
            });
        }
        return stranded || moves > m_limits.most.moves ? std::nullopt : std::optional(moves);
    }

    void keep(const PartialDesign& child, PartialDesigns& level) {
        m_budget.spend(4);
        if (child.rank >= level.worstWanted)
            return;
        m_budget.spend(20);
        if (PartialDesign* known = level.find(
                m_child, [&](const PartialDesign& other) { return isAsGood(other.usage, child.usage); })) {
            if (child.rank < known->rank && isAsGood(child.usage, known->usage))
                *known = child;
            return;
        }
        level.add(m_child, child);
        if (level.size() > 2 * m_plan.width) {
            m_exact = false;
            m_budget.spend(30 * level.size());
            level.keepBest(m_plan.width);
        }
    }

    Assignment trace() {
        Assignment assignment(m_question.graph.size());
        const int last = m_best->usage.station;
        for (PartialDesign step = *m_best; step.usage.station > 0; step = m_expanded[step.parent]) {
            forEachBit(m_expanded.remaining(step.parent), [&](Block block) {
                if (assignment[block] == 0)
                    assignment[block] = m_plan.direction == Direction::Forward
                                            ? step.usage.station
                                            : last + 1 - step.usage.station;
            });
        }
        return assignment;
    }

    const CopyQuestion& m_question;
    const Constraints& m_limits;
    const CopyBeamPlan& m_plan;
    Budget& m_budget;
    std::vector<Word> m_child;
    std::vector<double> m_merits;
    PartialDesigns m_expanded;
    CopyLoads m_loads;
    double m_costWeight;
    double m_moveWeight;
    double m_extraWeight;
    double m_operatorWeight;

    std::map<Score, PartialDesigns> m_levels;
    std::uint32_t m_parent = 0;
    bool m_exact = true;
    std::optional<PartialDesign> m_best;
};

} // namespace

std::size_t widestCopyBeam(const CopyQuestion& question, std::size_t memory) {
    const Constraints& limits = question.constraints;
    // With its index, and in vectors that may have room for twice their contents.
    const std::size_t each =
        2 * (sizeof(PartialDesign) + wordsFor(question.graph.size()) * sizeof(Word)) + 48;
    const auto levels = static_cast<std::size_t>(
        std::min<Score>(limits.copies.operators, Score{limits.stations} * limits.copies.most));
    return std::max<std::size_t>(
        1, memory / each /
               (2 * levels + 4 * limits.copies.most + (question.isPositional() ? limits.stations : 0)));
}

BeamOutcome searchWithCopies(const CopyQuestion& question, const CopyBeamPlan& plan, Random& random,
                             Budget& budget) {
    return CopyBeam(question, plan, random, budget).run();
}

} // namespace taktline::engine
