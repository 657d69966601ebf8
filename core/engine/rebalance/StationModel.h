#pragma once

#include "core/engine/general/Constraints.h"
#include "core/engine/sat/Solver.h"

namespace taktline::engine {

/// The designs within some constraints, as the solutions of a Boolean formula.
/// The limit on moves is left to the caller. A block whose window is one station costs no variable.
class StationModel {
public:
    static constexpr Features handles =
        stationRestrictions | lineMetrics | Features{Feature::Rebalancing, Feature::Operators,
                                                     Feature::Copies,      Feature::MachineTime,
                                                     Feature::UShape,      Feature::ExactStations};
    /// The window of a block that is to play no part.
    static constexpr StationWindow leftOut{0, 0};

    StationModel(const GeneralInstance& instance, const Constraints& constraints);

    /// About the variables that a model of these constraints has.
    static std::size_t sizeFor(const Constraints& constraints);

    /// Whether `tighten` can turn this into a model of the constraints.
    bool admits(const Constraints& constraints) const;
    /// Whether it is a model of the constraints already.
    bool matches(const Constraints& constraints) const;
    void tighten(const Constraints& constraints);

    sat::Solver& solver() { return m_solver; }
    const sat::Solver& solver() const { return m_solver; }
    /// The block stands in this station.
    sat::Literal at(Block block, int station) const;
    /// The block stands in this station or a later one.
    sat::Literal from(Block block, int station) const;
    /// Their sum is the number of tasks that stand elsewhere than today.
    std::vector<sat::Term> moves() const;
    /// The solver's last solution.
    Assignment assignment() const;

private:
    struct Limits {
        int stations = 0;
        Amount work = 0;
        Amount area = 0;
        Score cost = 0;
        Score staffed = 0;
        std::vector<Amount> ofMetrics;
        CopyLimits copies;

        bool operator==(const Limits&) const = default;
    };

    static Limits limitsOf(const Constraints& constraints);

    void addBlocks();
    void addPrecedence();
    void addPrecedenceAlongLegs();
    void addTogetherRules();
    void addCopies();
    /// `capacities` has one for each number of copies, or one for all.
    std::vector<sat::Solver::RowId> addCapacity(const Resource& resource, std::span<const Amount> capacities);
    void addSideResources();
    void addKinds(const Resource& resource, Amount capacity);
    void addApartRules();
    sat::Solver::RowId addCost();
    /// Whether at least one station needs the unit, at least two, and so on.
    std::vector<sat::Literal> countStationsWith(UnitIndex unit);
    std::vector<sat::Term> staffed();
    void addLeastStaffed(int least);
    void addLimitsOnPeople();
    /// Holds if one of the blocks stands in the station.
    sat::Literal anyAt(std::span<const Block> blocks, int station);

    const GeneralInstance* m_instance;
    Limits m_limits;
    std::vector<StationWindow> m_windows;
    sat::Solver m_solver;
    /// For each block, by the stations of its window.
    std::vector<std::vector<sat::Literal>> m_at;
    std::vector<std::vector<sat::Literal>> m_from;
    /// For each station, the blocks that it may take.
    std::vector<std::vector<Block>> m_candidates;
    /// For each station, whether it has a first copy, a second, and so on.
    std::vector<std::vector<sat::Literal>> m_hasCopy;

    std::vector<sat::Solver::RowId> m_workRows;
    std::vector<sat::Solver::RowId> m_areaRows;
    std::optional<sat::Solver::RowId> m_costRow;
    std::optional<sat::Solver::RowId> m_staffedRow;
};

} // namespace taktline::engine
