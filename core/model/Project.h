#pragma once

#include "core/model/Line.h"
#include "core/model/NamedDesign.h"
#include "core/model/OwnCosts.h"
#include "core/model/SavedFront.h"
#include "core/model/Scenario.h"
#include "core/model/Study.h"

#include <map>
#include <vector>

namespace taktline {

/// The centre of a task's node in the precedence graph, in pixels at 100 % zoom.
struct GraphPoint {
    int x = 0;
    int y = 0;

    bool operator==(const GraphPoint&) const = default;
};

/// Everything that a project file holds.
struct Project {
    Line line;
    std::vector<Study> studies;
    std::vector<Scenario> scenarios;
    std::vector<NamedDesign> designs;
    /// Tasks without an entry are placed by the window.
    std::map<TaskId, GraphPoint> layout;
    /// The comment lines at the top of the file, each with its `#` and its line end.
    std::string heading;
    UnknownKeys unknownKeys;
    /// Results are no edits, so an open document keeps them apart and leaves this empty.
    std::vector<SavedFront> fronts;
    OwnCosts costs;

    bool operator==(const Project&) const = default;
};

} // namespace taktline
