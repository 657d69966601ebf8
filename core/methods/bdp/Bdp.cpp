#include "core/methods/bdp/Bdp.h"

#include "core/engine/simple/SubsetSums.h"

#include <numeric>
#include <unordered_set>

namespace taktline::published {
namespace {

using engine::BitView;
using engine::clearBit;
using engine::setBit;
using engine::testBit;
using engine::Word;

/// Predecessors first; then by key, or else by earliest station and longest time.
std::vector<Block> enumerationOrder(const Instance& instance, std::span<const float> keys) {
    const engine::Flow& flow = instance.graph.flow(instance.direction);
    return precedenceOrderBy(flow.before, flow.after, [&](Block task) {
        return std::pair(keys.empty() ? static_cast<float>(instance.earliest[task]) : -keys[task],
                         -instance.time[task]);
    });
}

/// Sets of assigned tasks, each with its idle time so far.
class States {
public:
    struct State {
        Amount idle = 0;
        std::size_t parent = 0;
        std::size_t start = 0;
    };

    explicit States(std::size_t words) : m_words(words) {}

    BitView setOf(const State& state) const { return {m_sets.data() + state.start, m_words}; }

    void add(BitView set, Amount idle, std::size_t parent) {
        list.push_back({idle, parent, m_sets.size()});
        m_sets.insert(m_sets.end(), set.begin(), set.end());
    }

    /// Keeps those with the least idle time, and among equals the earliest.
    void reduceTo(std::size_t count) {
        std::ranges::stable_sort(list, {}, &State::idle);
        States kept(m_words);
        for (const State& state : std::span(list).first(std::min(count, list.size())))
            kept.add(setOf(state), state.idle, state.parent);
        *this = std::move(kept);
    }

    std::vector<State> list;

private:
    std::size_t m_words;
    std::vector<Word> m_sets;
};

/// Lists one state's best loads as Hoffmann's heuristic does: depth first, in the order of the tasks.
class Enumerator {
public:
    Enumerator(const Instance& instance, std::span<const float> keys, std::size_t mostLoads, Budget& budget)
        : m_instance(instance), m_flow(instance.graph.flow(instance.direction)),
          m_order(enumerationOrder(instance, keys)), m_mostLoads(mostLoads), m_budget(budget),
          m_set(engine::wordsFor(instance.graph.size())), m_loads(m_set.size()), m_chain(m_order.size()),
          m_waiting(m_order.size()), m_banned(m_order.size()) {}

    /// The states that follow, each with its load's idle time, which is at most `mostIdle`.
    const States& follow(BitView assigned, int station, Amount mostIdle) {
        std::ranges::copy(assigned, m_set.begin());
        m_loads = States(m_set.size());
        m_mostIdle = mostIdle;
        m_stepsLeft = mostSteps;
        m_unsorted = 0;
        if (const std::optional<Amount> idle = gather(station))
            extend(0, *idle, *idle + 1);
        m_loads.reduceTo(m_mostLoads);
        m_budget.spend(4 * (mostSteps - m_stepsLeft + m_order.size()) +
                       m_candidates.size() * m_sums.wordsPerRow());
        return m_loads;
    }

private:
    static constexpr std::int64_t mostSteps = 50'000;

    /// Assigns the tasks that can wait no longer, and finds those that may join them. Returns the time left.
    std::optional<Amount> gather(int station) {
        m_candidates.clear();
        std::ranges::fill(m_banned, 0);
        Amount idle = m_instance.cycle;
        for (const Block task : m_order) {
            if (m_instance.latest[task] > station || testBit(m_set, task))
                continue;
            const auto isAssigned = [&](Block before) { return testBit(m_set, before); };
            if ((idle -= m_instance.time[task]) < 0 || m_banned[task] > 0 ||
                !std::ranges::all_of(m_flow.before[task], isAssigned))
                return std::nullopt;
            take(task, 1);
        }
        for (const Block task : m_order)
            if (!testBit(m_set, task))
                consider(task, station, idle);
        m_sums.reset(idle, static_cast<int>(m_candidates.size()) + 1);
        for (int count = 0; count < std::ssize(m_candidates); ++count)
            m_sums.extend(count + 1, count, m_instance.time[m_candidates[m_candidates.size() - 1 - count]]);
        return idle;
    }

    void consider(Block task, int station, Amount idle) {
        Amount& chain = m_chain[task] = idle + 1;
        if (m_instance.earliest[task] > station || m_banned[task] > 0)
            return;
        chain = 0;
        m_waiting[task] = 0;
        for (const Block before : m_flow.before[task]) {
            if (!testBit(m_set, before)) {
                chain = std::max(chain, m_chain[before]);
                ++m_waiting[task];
            }
        }
        if ((chain += m_instance.time[task]) <= idle)
            m_candidates.push_back(task);
    }

    /// Puts the task into the load with 1, and takes it out with -1.
    void take(Block task, int sign) {
        (sign > 0 ? setBit : clearBit)(m_set, task);
        for (const Block next : m_flow.after[task])
            m_waiting[next] -= sign;
        for (const Block rival : m_instance.rivals[task])
            m_banned[rival] += sign;
    }

    /// A load with room for `shortestSkipped` is not full, and a full one is as good.
    void extend(std::size_t first, Amount idle, Amount shortestSkipped) {
        for (std::size_t place = first; place < m_candidates.size(); ++place) {
            const Block task = m_candidates[place];
            const Amount time = m_instance.time[task];
            if (m_waiting[task] > 0 || time > idle || m_banned[task] > 0)
                continue;
            const Amount allowed = std::min(m_mostIdle, shortestSkipped - 1);
            if (--m_stepsLeft < 0 || allowed < 0 ||
                !m_sums.reaches(static_cast<int>(m_candidates.size() - place),
                                std::max<Amount>(0, idle - allowed), idle))
                return;
            take(task, 1);
            extend(place + 1, idle - time, shortestSkipped);
            take(task, -1);
            if (m_instance.rivals[task].empty())
                shortestSkipped = std::min(shortestSkipped, time);
        }
        if (idle < shortestSkipped && idle <= m_mostIdle)
            record(idle);
    }

    void record(Amount idle) {
        m_loads.add(m_set, idle, 0);
        if (++m_unsorted < std::max<std::size_t>(1, m_mostLoads / 2) || m_loads.list.size() < m_mostLoads)
            return;
        m_unsorted = 0;
        m_loads.reduceTo(m_mostLoads);
        m_mostIdle = m_loads.list.back().idle - 1;
    }

    const Instance& m_instance;
    const engine::Flow& m_flow;
    std::vector<Block> m_order;
    std::size_t m_mostLoads;
    Budget& m_budget;
    std::vector<Word> m_set;
    States m_loads;
    std::size_t m_unsorted = 0;
    Amount m_mostIdle = 0;
    std::int64_t m_stepsLeft = 0;
    std::vector<Block> m_candidates;
    /// Row k has the sums that the last k candidates can make.
    engine::SubsetSums m_sums;
    /// The longest chain of unassigned tasks that ends in each task.
    std::vector<Amount> m_chain;
    std::vector<int> m_waiting;
    std::vector<int> m_banned;
};

class Programme {
public:
    Programme(const Instance& instance, BdpLimits limits, std::span<const float> keys, Budget& budget)
        : m_instance(instance), m_window(limits.window), m_budget(budget),
          m_enumerator(instance, keys, limits.transitions, budget),
          m_all(engine::wordsFor(instance.graph.size())),
          m_slack(instance.stations * instance.cycle -
                  std::accumulate(instance.time.begin(), instance.time.end(), Amount{0})) {
        m_stages.emplace_back(m_all.size()).add(m_all, 0, 0);
        for (Block task = 0; task < instance.graph.size(); ++task) {
            setBit(m_all, task);
            if (instance.sixths(task) > 0)
                m_large.emplace_back(task, instance.sixths(task));
        }
    }

    BdpOutcome run() {
        for (int station = 1; station <= m_instance.stations; ++station) {
            if (addStage(station))
                return {assignment(), station};
            if (m_stages.back().list.empty() || m_budget.isOver())
                return {std::nullopt, station - 1};
        }
        return {std::nullopt, m_instance.stations};
    }

private:
    /// True if its last state holds every task. LB1 is the limit on idle time.
    bool addStage(int station) {
        States next(m_all.size());
        const States& previous = m_stages.back();
        // Two sets with one hash would cost the search a state, and nothing more.
        std::unordered_set<Word> seen;
        Amount mostIdle = m_slack;
        std::size_t reduceAt = m_window;
        for (std::size_t parent = 0; parent < previous.list.size() && !m_budget.isOver(); ++parent) {
            const States::State& state = previous.list[parent];
            if (state.idle > mostIdle)
                break;
            const States& loads = m_enumerator.follow(previous.setOf(state), station, mostIdle - state.idle);
            for (const States::State& load : loads.list) {
                const BitView set = loads.setOf(load);
                if (!seen.insert(engine::hashOf(set)).second ||
                    !canFinish(set, m_instance.stations - station))
                    continue;
                next.add(set, state.idle + load.idle, parent);
                if (std::ranges::equal(set, m_all)) {
                    m_stages.push_back(std::move(next));
                    return true;
                }
            }
            m_budget.spend(loads.list.size() * (30 + m_large.size()));
            if (next.list.size() >= reduceAt) {
                next.reduceTo(m_window);
                mostIdle = next.list.back().idle - 1;
                reduceAt = m_window + m_window / 4 + 1;
            }
        }
        next.reduceTo(m_window);
        m_stages.push_back(std::move(next));
        return false;
    }

    /// LB3 and the clique bound on the tasks that remain.
    bool canFinish(BitView assigned, int stationsLeft) const {
        int sixths = 0;
        for (const auto& [task, weight] : m_large)
            sixths += testBit(assigned, task) ? 0 : weight;
        return sixths <= 6 * stationsLeft && std::ranges::count_if(m_instance.clique, [&](Block task) {
                                                 return !testBit(assigned, task);
                                             }) <= stationsLeft;
    }

    Assignment assignment() const {
        const int used = static_cast<int>(m_stages.size()) - 1;
        Assignment stations(m_instance.graph.size());
        std::size_t index = m_stages.back().list.size() - 1;
        for (int station = used; station >= 1; --station) {
            const States::State& state = m_stages[station].list[index];
            engine::forEachBit(m_stages[station].setOf(state), [&](Block task) {
                stations[task] =
                    m_instance.direction == engine::Direction::Forward ? station : used + 1 - station;
            });
            index = state.parent;
        }
        return stations;
    }

    const Instance& m_instance;
    std::size_t m_window;
    Budget& m_budget;
    Enumerator m_enumerator;
    std::vector<Word> m_all;
    Amount m_slack;
    std::vector<std::pair<Block, int>> m_large;
    std::vector<States> m_stages;
};

} // namespace

BdpOutcome solveByBdp(const Instance& instance, BdpLimits limits, std::span<const float> keys,
                      Budget& budget) {
    return instance.impossible ? BdpOutcome() : Programme(instance, limits, keys, budget).run();
}

} // namespace taktline::published
