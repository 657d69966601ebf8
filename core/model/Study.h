#pragma once

#include "core/model/Decimal.h"
#include "core/model/Objective.h"
#include "core/model/UnknownKey.h"

#include <optional>
#include <string>
#include <vector>

namespace taktline {

enum class Work { Sequential, Parallel };

using Limits = PerObjective<std::optional<Decimal>>;

/// A question about a line. With nothing to minimise it asks whether the limits can be met at all.
struct Study {
    std::string name;
    std::vector<Objective> minimize;
    Limits limits;
    Work work = Work::Sequential;
    /// Use only the working stations of the current line.
    bool rebalance = false;
    std::string method = "auto";
    UnknownKeys unknownKeys;

    bool minimizes(Objective objective) const;
    /// Whether the objective is minimised or limited.
    bool involves(Objective objective) const;
    /// Whether a design of this study has a value for the objective.
    bool measures(Objective objective) const;

    bool operator==(const Study&) const = default;
};

/// The question for a line that brings none: stations against cycle time.
Study defaultStudy();

} // namespace taktline
