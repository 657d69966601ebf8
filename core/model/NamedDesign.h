#pragma once

#include "core/model/Line.h"
#include "core/model/Study.h"

namespace taktline {

struct NamedStation {
    std::string name;
    std::vector<TaskId> tasks;
    /// One for each task where tasks may overlap; otherwise empty.
    std::vector<Decimal> starts;
    UnknownKeys unknownKeys;
    int copies = 1;
    std::vector<TaskId> returnLeg;
    std::vector<std::vector<TaskId>> crew;
    std::vector<PersonId> staff;

    bool operator==(const NamedStation&) const = default;
};

/// A design that the user keeps. It holds ids, so it outlives edits of the line, and may by now be partial
/// or break a rule: evaluate it before showing it.
struct NamedDesign {
    std::string name;
    /// Station 1 first, empty ones included.
    std::vector<NamedStation> stations;
    /// How it is measured, as in the study that it came from.
    Work work = Work::Sequential;
    bool rebalance = false;
    /// It is among the designs to compare.
    bool shortlisted = false;
    UnknownKeys unknownKeys;
    Shape shape = Shape::Straight;
    int crewSize = Study().crewSize;
    bool staff = false;

    bool operator==(const NamedDesign&) const = default;
};

} // namespace taktline
