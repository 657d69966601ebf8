#pragma once

#include "core/model/Decimal.h"
#include "core/model/Objective.h"
#include "core/model/UnknownKey.h"

#include <optional>
#include <string>

namespace taktline {

/// A closed range; a missing end is open. "At most" has only `high`, and "equal" has both ends alike.
struct Range {
    std::optional<Decimal> low;
    std::optional<Decimal> high;

    bool operator==(const Range&) const = default;
};

/// A manager's preference among the designs of a front. Bounds can join either importance or goals.
struct Scenario {
    std::string name;
    /// Branke's units of importance.
    PerObjective<std::optional<Decimal>> importance;
    /// Deb's goals.
    PerObjective<std::optional<Range>> goals;
    PerObjective<std::optional<Range>> bounds;
    UnknownKeys unknownKeys;
    /// The window shows it on the front, and steers runs by it.
    bool shown = false;

    bool operator==(const Scenario&) const = default;
};

} // namespace taktline
