#pragma once

#include "core/model/Line.h"
#include "core/model/Scenario.h"
#include "core/model/Study.h"

#include <vector>

namespace taktline {

/// Everything that a project file holds.
struct Project {
    Line line;
    std::vector<Study> studies;
    std::vector<Scenario> scenarios;
    /// The comment lines at the top of the file, each with its `#` and its line end.
    std::string heading;
    UnknownKeys unknownKeys;

    bool operator==(const Project&) const = default;
};

} // namespace taktline
