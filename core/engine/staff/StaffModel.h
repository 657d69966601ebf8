#pragma once

#include "core/engine/sat/Solver.h"
#include "core/engine/staff/StaffQuestion.h"

namespace taktline::engine {

/// A question as clauses, for a straight line whose stations have no numbers that matter. It gives each block
/// to a person and puts the people in an order, so one who has two blocks has all between them. What it has
/// learnt stays true when the cycle time is lowered.
class StaffModel {
public:
    static bool suits(const StaffQuestion& question, std::size_t memory);

    StaffModel(const StaffQuestion& question, Budget& budget);

    /// Whether it can go on with this question, which may ask for a shorter cycle time than the last.
    bool canTurnTo(const StaffQuestion& question) const;
    Verdict advance(const StaffQuestion& question, std::uint64_t steps, Budget& budget);
    /// After `Found`.
    StaffPlan plan() const;

private:
    using Literal = sat::Literal;

    void addOrder();
    void addBlock(const StaffQuestion& question, Block block);
    void addCapacities(const StaffQuestion& question);
    void addLeastCosts(const StaffQuestion& question, std::span<const double> prices);

    const Graph& m_graph;
    const Roster& m_roster;
    Constraints m_limits;
    Amount m_cycle;
    sat::Solver m_solver;
    /// By person, then by the one who comes later.
    std::vector<std::vector<Literal>> m_before;
    /// By block, then by person: they do it; it is done at their station or before; or there or later.
    std::vector<std::vector<Literal>> m_does;
    std::vector<std::vector<Literal>> m_byThen;
    std::vector<std::vector<Literal>> m_fromThen;

    /// A row whose limit is `perTick` times the cycle time, less `settled`.
    struct TimeRow {
        sat::Solver::RowId row;
        std::int64_t perTick = 1;
        std::int64_t settled = 0;
    };
    std::vector<TimeRow> m_timeRows;
};

} // namespace taktline::engine
