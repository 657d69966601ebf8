#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Design.h"
#include "core/model/Values.h"

#include <string>
#include <vector>

namespace taktline {

struct StationFigures {
    int number = 1;
    /// The sum of the task times. Like `time`, it is rounded up only once it is added up.
    Decimal work;
    /// When the last task ends: the same as `work` unless tasks run in parallel. With copies it is
    /// the time between two units.
    Decimal time;
    Decimal area;
    /// As often as each is bought.
    std::vector<UnitIndex> unitsToBuy;
    /// `time` for each single product of the line.
    std::vector<Decimal> productTimes;
    int copies = 1;
    /// How long one copy waits for a machine after its work is done. `time` includes its share of this.
    Decimal machineWait;
    /// With crews, the work of each operator who has tasks.
    std::vector<Decimal> crewWork;
    /// With parallel work, the most tasks that run at one moment.
    int mostAtOnce = 0;
    /// With staff, each person's own time for the tasks. `work` stays the sum of the standard times.
    std::vector<Decimal> ownWork;
    /// With staff, how long its people are busy for one unit of the line, on average.
    Decimal staffBusy;
};

enum class Breach {
    Assignment,
    Precedence,
    Apart,
    Together,
    StationRule,
    Unavailable,
    Schedule,
    Limit,
    Crew,
    Staff
};

struct Violation {
    Breach breach = Breach::Assignment;
    /// The tasks at fault; empty where a station or the whole design is.
    std::vector<TaskIndex> tasks;
    /// 0 where no single station is at fault.
    int station = 0;
    std::string message;
};

/// The tie-break among designs with equal values: lower is more even.
struct Unevenness {
    double squaredIdleTime = 0;
    double squaredSpareArea = 0;

    auto operator<=>(const Unevenness&) const = default;
};

struct Evaluation {
    Values values;
    /// One for each station of the design, in its order.
    std::vector<StationFigures> stations;
    Unevenness unevenness;
    std::vector<Violation> violations;

    bool feasible() const { return violations.empty(); }
};

/// The one judge of every design: every metric, all rules and the study's limits.
/// It takes any design, even a broken or partial one, and says what is wrong with it.
Evaluation evaluate(const CheckedLine& line, const Study& study, const Design& design);

} // namespace taktline
