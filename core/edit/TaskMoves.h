#pragma once

#include "core/model/Evaluator.h"
#include "core/model/NamedDesign.h"

// Moving the tasks of a design by hand. The design may be partial, and may break rules.
namespace taktline {

struct TaskMove {
    TaskIndex task = 0;
    /// Counted from 1; 0 takes the task off the line.
    int station = 0;
    /// How many of the station's other tasks should come before it; all of them if nothing is said.
    std::optional<int> place;
    /// In a U, 0 for the entry leg and 1 for the return leg; with crews, the operator, counted from 0.
    /// Without it, the task goes where it fits best.
    std::optional<int> lane;

    bool operator==(const TaskMove&) const = default;
};

/// The design after the move, with further stations if it needs them. The task takes the place nearest to the
/// wanted one that keeps precedence within its station. Where tasks may overlap, both are timed anew.
/// Tasks that the line no longer has are dropped.
NamedDesign withMove(const CheckedLine& line, NamedDesign design, const TaskMove& move);

/// The tasks in an order that keeps the links among them, and otherwise as given.
std::vector<TaskIndex> inWorkingOrder(const CheckedLine& line, const std::vector<TaskIndex>& tasks);

/// The study's question and limits, measured the way that the design is.
Study studyFor(Study study, const NamedDesign& design);

enum class Fit { Allowed, OverLimit, BreaksRule };

struct StationFit {
    Fit fit = Fit::Allowed;
    /// A sentence; empty if the station is allowed.
    std::string reason;
};

/// For each station of the design, whether it may take the task. Precedence also counts through tasks that
/// have no station yet. Faults that do not concern the task are ignored.
std::vector<StationFit> stationFits(const CheckedLine& line, const Study& study, const NamedDesign& design,
                                    TaskIndex task);

/// Whether this very move is allowed, with its place and its lane.
StationFit fitOf(const CheckedLine& line, const Study& study, const NamedDesign& design,
                 const TaskMove& move);

struct WaitingTask {
    TaskIndex task = 0;
    /// All its predecessors have a station.
    bool ready = false;

    bool operator==(const WaitingTask&) const = default;
};

/// The tasks without a station: the ready ones first, and each kind in precedence order.
std::vector<WaitingTask> waitingTasks(const CheckedLine& line, const Design& design);

/// The ids in the design that the line does not have.
std::vector<TaskId> vanishedTasks(const CheckedLine& line, const NamedDesign& design);

} // namespace taktline
