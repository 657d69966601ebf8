#include "core/engine/general/TimetableCuts.h"

#include "core/engine/rebalance/StationModel.h"

namespace taktline::engine {

class TimetableCuts::Search {
public:
    Search(TimetableCuts& shared, const Constraints& constraints, Budget& budget)
        : m_shared(shared), m_instance(shared.m_instance), m_constraints(constraints), m_budget(budget),
          m_model(m_instance, constraints), m_timetable(m_instance) {
        if (constraints.most.moves != unlimited)
            m_model.solver().addRow(m_model.moves(), constraints.most.moves);

        limitEnds(m_instance.graph.time.of, constraints.work);
        limitHeldTimes();
        partLongChains();
        const std::scoped_lock lock(shared.m_mutex);
        for (const Cut& cut : shared.m_cuts)
            if (cut.cycle >= constraints.cycle)
                forbid(cut.blocks);
        budget.spend(80 * StationModel::sizeFor(constraints));
    }

    Outcome run(std::uint64_t until) {
        while (m_budget.spent() < until && !m_budget.isOver()) {
            const Verdict verdict = m_model.solver().solve({}, until, m_budget);
            if (verdict != Verdict::Found)
                return {m_isExact ? verdict : Verdict::Unknown};
            if (std::optional<Plan> plan = timeOrCut(m_model.assignment()))
                return {Verdict::Found, std::move(*plan)};
        }
        return {};
    }

private:
    static constexpr std::int64_t stepsOfTimetable = 20'000;
    static constexpr std::size_t mostShared = 4096;

    void limitHeldTimes() {
        std::vector timeOf(m_instance.holdCount, std::vector<Amount>(m_instance.graph.size()));
        for (TaskIndex task = 0; task < m_instance.line.taskCount(); ++task)
            for (const int held : m_instance.holds[task])
                timeOf[held][m_instance.graph.blockOf[task]] += m_instance.taskTime[task];
        for (const std::vector<Amount>& times : timeOf) {
            for (int station = 1; station <= m_constraints.stations; ++station)
                addRow(times, m_constraints.cycle, [&](Block block) { return m_model.at(block, station); });

            limitEnds(times, m_constraints.cycle);
        }
    }

    /// The rows of single stations imply these, but clauses cannot add rows up.
    void limitEnds(const std::vector<Amount>& times, Amount most) {
        const int stations = m_constraints.stations;
        for (int count = 2; count < stations; ++count) {
            addRow(times, count * most, [&](Block block) { return ~m_model.from(block, count + 1); });
            addRow(times, count * most,
                   [&](Block block) { return m_model.from(block, stations + 1 - count); });
        }
        for (int station = 2; station < stations; ++station)
            addRow(times, (stations - 1) * most, [&](Block block) { return ~m_model.at(block, station); });
    }

    template <typename LiteralOf>
    void addRow(const std::vector<Amount>& times, Amount most, LiteralOf literalOf) {
        std::vector<sat::Term> terms;
        Amount total = 0;
        for (Block block = 0; block < m_instance.graph.size(); ++block) {
            total += times[block];
            if (times[block] > 0)
                terms.push_back({literalOf(block), times[block]});
        }
        m_budget.spend(terms.size());
        if (total > most)
            m_model.solver().addRow(std::move(terms), most);
    }

    void partLongChains() {
        const CheckedLine& line = m_instance.line;
        for (TaskIndex first = 0; first < line.taskCount(); ++first) {
            // From the start of the first task, for the chains that still fit.
            std::vector<Amount> ends(line.taskCount(), -1);
            for (const TaskIndex task : line.order()) {
                Amount start = task == first ? 0 : -1;
                for (const TaskIndex before : line.predecessors()[task])
                    start = std::max(start, ends[before]);
                if (start >= 0 && start + m_instance.taskTime[task] <= m_constraints.cycle)
                    ends[task] = start + m_instance.taskTime[task];
                else if (start >= 0)
                    placeLater(m_instance.graph.blockOf[task], m_instance.graph.blockOf[first]);
            }
            m_budget.spend(line.taskCount());
        }
    }

    void placeLater(Block block, Block than) {
        for (int station = 1; block != than && station <= m_constraints.stations; ++station)
            m_model.solver().addClause({~m_model.from(than, station), m_model.from(block, station + 1)});
    }

    void forbid(const std::vector<Block>& blocks) {
        std::vector<sat::Literal> elsewhere(blocks.size());
        for (int station = 1; station <= m_constraints.stations; ++station) {
            std::ranges::transform(blocks, elsewhere.begin(),
                                   [&](Block block) { return ~m_model.at(block, station); });
            m_model.solver().addClause(elsewhere);
        }
        m_budget.spend(blocks.size() * m_constraints.stations);
    }

    Verdict fit(const std::vector<Block>& load) {
        return m_timetable.fit(load, m_constraints.cycle, stepsOfTimetable, m_budget);
    }

    std::optional<Plan> timeOrCut(Assignment stations) {
        std::vector<std::vector<Block>> loads(m_constraints.stations + 1);
        for (Block block = 0; block < m_instance.graph.size(); ++block)
            loads[stations[block]].push_back(block);
        Plan plan{std::move(stations), std::vector<Amount>(m_instance.line.taskCount())};
        bool fits = true;
        for (std::vector<Block>& load : loads) {
            const Verdict verdict = fit(load);
            if (verdict != Verdict::Found) {
                fits = false;
                cut(std::move(load), verdict);
                continue;
            }
            for (const Block block : load)
                for (const TaskIndex task : m_instance.graph.tasks[block])
                    plan.starts[task] = m_timetable.startOf(task);
        }
        return fits ? std::optional(std::move(plan)) : std::nullopt;
    }

    /// A load that could not be timed is cut too, so that the search goes on, but then it proves nothing.
    void cut(std::vector<Block> load, Verdict verdict) {
        for (std::size_t i = load.size(); i-- > 0 && !m_budget.isOver();) {
            std::vector<Block> fewer = load;
            fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
            if (const Verdict without = fit(fewer); without == Verdict::Impossible || without == verdict) {
                load = std::move(fewer);
                verdict = without;
            }
        }
        forbid(load);
        m_isExact = m_isExact && verdict == Verdict::Impossible;
        const std::scoped_lock lock(m_shared.m_mutex);
        if (verdict == Verdict::Impossible && m_shared.m_cuts.size() < mostShared)
            m_shared.m_cuts.push_back({std::move(load), m_constraints.cycle});
    }

    TimetableCuts& m_shared;
    const GeneralInstance& m_instance;
    const Constraints& m_constraints;
    Budget& m_budget;
    StationModel m_model;
    Timetable m_timetable;
    bool m_isExact = true;
};

TimetableCuts::Outcome TimetableCuts::search(const Constraints& constraints, std::uint64_t steps,
                                             Budget& budget) {
    constexpr std::size_t mostVariables = 5000;
    constexpr int mostTasks = 200;
    if (m_instance.line.taskCount() > mostTasks || StationModel::sizeFor(constraints) > mostVariables)
        return {};
    const std::uint64_t until = budget.spent() + steps;
    return Search(*this, constraints, budget).run(until);
}

} // namespace taktline::engine
