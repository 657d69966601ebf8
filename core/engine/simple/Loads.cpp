#include "core/engine/simple/Loads.h"

#include "core/engine/ResourceTally.h"
#include "core/engine/simple/SizeIndex.h"
#include "core/engine/simple/SubsetSums.h"

namespace taktline::engine {
namespace {

/// Takes or skips each candidate in turn. `TimeOnly` leaves out all that area, apart rules and side resources
/// need.
///
/// Most rules become a limit on the finished load's idle time: a skipped block must not fit it, nor fit in
/// place of one that it dominates. A branch ends when the open blocks cannot get the idle time that low.
template <int Words, bool TimeOnly>
class LoadSearch {
public:
    LoadSearch(const FitQuestion& question, const Candidates& candidates)
        : m_question(question), m_candidates(candidates), m_tally(question.sideCaps) {}

    Enumeration run(const Guide& guide, std::uint64_t mostSteps, LoadSink& sink, Budget& budget) {
        m_guide = &guide;
        m_sink = &sink;
        m_budget = &budget;
        m_mostSteps = mostSteps;
        m_steps = m_charged = 0;
        m_cut = m_sumsReady = false;
        m_load = m_rivalsKnown = {};
        m_nextPause = std::min<std::uint64_t>(
            mostSteps,
            m_candidates.blocks.size() * (2 + std::min<Amount>(m_question.capacity.time, 1 << 14) / 2048));
        descend(prepare());
        budget.spend(m_steps - m_charged);
        return {m_steps, !m_cut};
    }

private:
    using Set = Mask<Words>;

    struct Item {
        Amount time;
        Amount area;
        Merit merit;
        /// Over this and all later candidates, the most merit for a unit of size.
        double mostDensity;
        Set before;
        Set behind;
        Set apart;
        /// The candidates that dominate this one, once it is in `m_rivalsKnown`.
        Set rivals;
    };

    struct Branch {
        Set open;
        Set skipped;
        Amount idle;
        /// At least the time of the open candidates; likewise `openArea`.
        Amount openTime;
        Amount mostIdle;
        Amount spare;
        Amount openArea;
        Amount mostSpare;
        Merit merit;
    };

    double sizeOf(Amount time, Amount area) const {
        return TimeOnly ? static_cast<double>(time)
                        : static_cast<double>(time) + m_timePerArea * static_cast<double>(area);
    }

    Branch prepare() {
        const Graph& graph = m_question.graph;
        const Capacity& capacity = m_question.capacity;
        const int count = static_cast<int>(m_candidates.blocks.size());
        m_timePerArea =
            capacity.area == 0 ? 0 : static_cast<double>(capacity.time) / static_cast<double>(capacity.area);
        // One more item stands for the end of the list.
        m_items.assign(count + 1, {});
        Branch root{.idle = capacity.time,
                    .mostIdle = m_candidates.mostIdle,
                    .spare = capacity.area,
                    .mostSpare = m_candidates.mostSpareArea};
        m_byTime.reset(capacity.time);
        if constexpr (!TimeOnly)
            m_byArea.reset(capacity.area);
        double mostDensity = 0;
        m_shortest = capacity.time;
        for (int place = count; place-- > 0;) {
            const Block block = m_candidates.blocks[place];
            Item& item = m_items[place];
            item.time = m_question.time[block];
            item.area = m_question.area[block];
            item.merit = m_guide->merit[block];
            m_byTime.add(place, item.time);
            m_shortest = std::min(m_shortest, item.time);
            if constexpr (!TimeOnly)
                m_byArea.add(place, item.area);
            item.mostDensity = mostDensity = std::max(
                mostDensity, static_cast<double>(item.merit) / std::max(sizeOf(item.time, item.area), 1e-9));
            for (const Block next : graph.flow(m_guide->direction).after[block]) {
                if (!testBit(m_candidates.blockSet, next))
                    continue;
                const int nextPlace = m_candidates.placeOf[next];
                item.behind.set(nextPlace);
                item.behind |= m_items[nextPlace].behind;
                m_items[nextPlace].before.set(place);
            }
            if constexpr (!TimeOnly)
                for (const int group : graph.apartGroups[block])
                    for (const Block other : graph.apartMembers[group])
                        if (other != block && testBit(m_candidates.blockSet, other))
                            item.apart.set(m_candidates.placeOf[other]);
            root.open.set(place);
            root.openTime += item.time;
            root.openArea += item.area;
        }
        m_byTime.finish();
        if constexpr (!TimeOnly)
            m_byArea.finish();
        m_due = {};
        for (const int place : m_candidates.due) {
            m_due.set(place);
        }
        return root;
    }

    const Set& rivalsOf(int place) {
        Item& item = m_items[place];
        const Flow& flow = m_question.graph.flow(m_guide->direction);
        if (m_rivalsKnown.test(place) || flow.substitutes.empty())
            return item.rivals;
        m_rivalsKnown.set(place);
        const Block block = m_candidates.blocks[place];
        forEachCommonBit(flow.substitutes[block], m_candidates.blockSet, [&](Block other) {
            if (m_question.outranks(m_guide->direction, other, block))
                item.rivals.set(m_candidates.placeOf[other]);
        });
        return item.rivals;
    }

    /// Then idle time alone does not show that a block would have fitted.
    bool isCapped() const { return !TimeOnly && !m_question.sideCaps.empty(); }

    bool isWithinCaps(int place, std::optional<Block> leaving = std::nullopt) const {
        return !isCapped() || m_tally.admits(m_candidates.blocks[place], leaving);
    }

    /// Demands that the finished load leaves no room for this much more time and area, if that can be
    /// said of one of the two alone. `finish` checks the other cases.
    static void forbidRoom(Branch& branch, Amount time, Amount area) {
        if (TimeOnly || area <= std::max<Amount>(0, branch.spare - branch.openArea))
            branch.mostIdle = std::min(branch.mostIdle, time - 1);
        else if (time <= std::max<Amount>(0, branch.idle - branch.openTime))
            branch.mostSpare = std::min(branch.mostSpare, area - 1);
    }

    bool canFill(const Branch& branch, int place) const {
        if (branch.mostIdle < 0 || branch.idle - branch.openTime > branch.mostIdle)
            return false;
        const int row = static_cast<int>(m_items.size()) - 1 - place;
        if (m_sumsReady && branch.idle > branch.mostIdle &&
            !m_timeSums.reaches(row, branch.idle - branch.mostIdle, branch.idle))
            return false;
        if constexpr (!TimeOnly) {
            if (branch.mostSpare < 0 || branch.spare - branch.openArea > branch.mostSpare)
                return false;
            if (m_sumsReady && branch.spare > branch.mostSpare &&
                !m_areaSums.reaches(row, branch.spare - branch.mostSpare, branch.spare))
                return false;
        }
        return static_cast<double>(m_sink->bar - branch.merit) <=
               m_items[place].mostDensity * sizeOf(branch.idle, branch.spare);
    }

    bool fits(const Branch& branch, const Item& item) const {
        return item.time <= branch.idle && (TimeOnly || item.area <= branch.spare) &&
               !item.before.without(m_load).any();
    }

    /// A branch goes down the recursion in parts. As a whole it would be written by the word and copied by
    /// the vector, which stalls the processor for nearly half of the search's time.
    void descend(const Branch& branch) {
        visit(branch.open, branch.skipped, branch.idle, branch.openTime, branch.mostIdle, branch.merit,
              TimeOnly ? 0 : branch.spare, TimeOnly ? 0 : branch.openArea, TimeOnly ? 0 : branch.mostSpare);
    }

    void visit(Set open, Set skipped, Amount idle, Amount openTime, Amount mostIdle, Merit merit,
               Amount spare, Amount openArea, Amount mostSpare) {
        Branch branch{open, skipped, idle, openTime, mostIdle, spare, openArea, mostSpare, merit};
        while (branch.open.any()) {
            const int place = branch.open.lowest();
            const Item& item = m_items[place];
            if ((++m_steps >= m_nextPause && !pause()) || !canFill(branch, place))
                return;
            branch.open.clear(place);
            branch.openTime -= item.time;
            branch.openArea -= item.area;
            if (fits(branch, item) && isWithinCaps(place)) {
                take(branch, place);
                branch.skipped.set(place);
                if (TimeOnly || (!item.apart.any() && !isCapped()))
                    forbidRoom(branch, item.time, item.area);
            }
            if (m_due.test(place) || m_cut)
                return;
            close(branch, item.behind);
        }
        finish(branch);
    }

    void close(Branch& branch, const Set& places) const {
        (branch.open & places).forEach([&](int place) {
            branch.openTime -= m_items[place].time;
            if constexpr (!TimeOnly)
                branch.openArea -= m_items[place].area;
        });
        branch.open = branch.open.without(places);
    }

    void take(Branch branch, int place) {
        const Item& item = m_items[place];
        branch.idle -= item.time;
        branch.spare -= item.area;
        branch.merit += item.merit;
        if (!canFill(branch, place + 1))
            return;
        if (!isCapped())
            (rivalsOf(place) & branch.skipped).forEach([&](int rival) {
                forbidRoom(branch, m_items[rival].time - item.time, m_items[rival].area - item.area);
            });
        branch.open = branch.open & m_byTime.within(branch.idle);
        // A block that would leave too much idle time, and no room for another, is of no use.
        branch.open = branch.open.without(
            m_byTime.below(branch.idle - branch.mostIdle)
                .without(branch.idle >= m_shortest ? m_byTime.within(branch.idle - m_shortest) : Set()));
        if constexpr (!TimeOnly)
            branch.open = (branch.open & m_byArea.within(branch.spare)).without(item.apart);
        m_load.set(place);
        if (isCapped())
            m_tally.count(m_candidates.blocks[place], 1);
        descend(branch);
        if (isCapped())
            m_tally.count(m_candidates.blocks[place], -1);
        m_load.clear(place);
    }

    void finish(const Branch& branch) {
        if (branch.idle > branch.mostIdle || (!TimeOnly && branch.spare > branch.mostSpare) ||
            branch.merit <= m_sink->bar || m_due.without(m_load).any())
            return;
        m_steps += 4;
        bool dominated = false;
        if constexpr (!TimeOnly)
            branch.skipped.forEach([&](int place) {
                const Item& item = m_items[place];
                dominated |= item.time <= branch.idle && item.area <= branch.spare &&
                             !(item.apart & m_load).any() && isWithinCaps(place);
            });
        if (dominated)
            return;
        BoundWeights weights{};
        m_blocks.clear();
        m_load.forEach([&](int place) {
            const Item& item = m_items[place];
            m_blocks.push_back(m_candidates.blocks[place]);
            for (std::size_t bound = 0; bound < weights.size(); ++bound)
                weights[bound] += m_candidates.weights(m_blocks.back())[bound];
            rivalsOf(place).without(m_load).forEach([&](int rivalPlace) {
                const Item& rival = m_items[rivalPlace];
                dominated |= rival.time - item.time <= branch.idle &&
                             rival.area - item.area <= branch.spare && !rival.before.without(m_load).any() &&
                             isWithinCaps(rivalPlace, m_blocks.back());
            });
        });
        for (std::size_t bound = 0; bound < weights.size(); ++bound)
            dominated |= weights[bound] < m_candidates.leastWeights[bound];
        if (dominated)
            return;
        m_steps += 8;
        m_sink->take(m_blocks, branch.merit);
    }

    /// The subset sums pay only for a search that turns out long, so they wait for the first pause.
    bool pause() {
        m_cut = m_cut || !m_budget->spend(m_steps - m_charged) || m_steps >= m_mostSteps;
        m_charged = m_steps;
        if (!m_cut && !m_sumsReady) {
            sumSuffixes(m_timeSums, &Item::time, m_question.capacity.time);
            if constexpr (!TimeOnly)
                sumSuffixes(m_areaSums, &Item::area, m_question.capacity.area);
            m_sumsReady = true;
        }
        m_nextPause = std::min(m_mostSteps, m_steps + 4096);
        return !m_cut;
    }

    void sumSuffixes(SubsetSums& sums, Amount Item::*size, Amount capacity) {
        const int count = static_cast<int>(m_items.size()) - 1;
        constexpr int coarseCellsLog = 12;
        sums.reset(capacity, count + 1, coarseCellsLog);
        for (int place = count; place-- > 0;) {
            // Skipping a block skips the followers that are listed right after it.
            int next = place + 1;
            while (next < count && m_items[place].behind.test(next))
                ++next;
            sums.unite(count - place, count - next, count - place - 1, m_items[place].*size);
        }
        m_budget->spend(count * (1 + sums.wordsPerRow() / 16));
    }

    const FitQuestion& m_question;
    const Candidates& m_candidates;
    ResourceTally m_tally;
    const Guide* m_guide = nullptr;
    LoadSink* m_sink = nullptr;
    Budget* m_budget = nullptr;

    std::vector<Item> m_items;
    std::vector<Block> m_blocks;
    Set m_load;
    Set m_due;
    Set m_rivalsKnown;
    SizeIndex<Words> m_byTime;
    SizeIndex<Words> m_byArea;
    double m_timePerArea = 0;
    Amount m_shortest = 0;
    /// Row k holds the sums of the last k candidates.
    SubsetSums m_timeSums;
    SubsetSums m_areaSums;
    bool m_sumsReady = false;

    std::uint64_t m_steps = 0;
    std::uint64_t m_charged = 0;
    std::uint64_t m_nextPause = 0;
    std::uint64_t m_mostSteps = 0;
    bool m_cut = false;
};

/// The same search at each width of set, so that the usual few candidates fit one register.
template <bool TimeOnly>
class SizedSearches {
public:
    SizedSearches(const FitQuestion& question, const Candidates& candidates)
        : m_candidates(candidates), m_small(question, candidates), m_medium(question, candidates),
          m_large(question, candidates), m_largest(question, candidates) {}

    Enumeration run(const Guide& guide, std::uint64_t mostSteps, LoadSink& sink, Budget& budget) {
        const int words = wordsFor(static_cast<int>(m_candidates.blocks.size()));
        if (words <= 1)
            return m_small.run(guide, mostSteps, sink, budget);
        if (words <= 2)
            return m_medium.run(guide, mostSteps, sink, budget);
        if (words <= 4)
            return m_large.run(guide, mostSteps, sink, budget);
        return m_largest.run(guide, mostSteps, sink, budget);
    }

private:
    const Candidates& m_candidates;
    LoadSearch<1, TimeOnly> m_small;
    LoadSearch<2, TimeOnly> m_medium;
    LoadSearch<4, TimeOnly> m_large;
    LoadSearch<wordsFor(Candidates::most), TimeOnly> m_largest;
};

} // namespace

struct Loads::Searches {
    bool isTimeOnly;
    SizedSearches<true> timeOnly;
    SizedSearches<false> general;
};

Loads::Loads(const FitQuestion& question, Guide guide)
    : m_guide(std::move(guide)), m_candidates(question, m_guide),
      m_searches(new Searches{!question.areaBinds && question.graph.apartMembers.empty() &&
                                  question.sideCaps.empty(),
                              {question, m_candidates},
                              {question, m_candidates}}) {}

Loads::~Loads() = default;

Enumeration Loads::enumerate(BitView remaining, Opening opening, std::uint64_t mostSteps, LoadSink& sink,
                             Budget& budget) {
    const bool alive = m_candidates.gather(remaining, opening);
    budget.spend(m_candidates.steps);
    if (!alive)
        return {};
    mostSteps += 2 * m_candidates.blocks.size();
    Enumeration done = m_searches->isTimeOnly ? m_searches->timeOnly.run(m_guide, mostSteps, sink, budget)
                                              : m_searches->general.run(m_guide, mostSteps, sink, budget);
    done.complete = done.complete && m_candidates.complete;
    return done;
}

} // namespace taktline::engine
