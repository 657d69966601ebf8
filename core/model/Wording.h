#pragma once

#include "core/model/Line.h"
#include "core/model/Objective.h"

#include <span>
#include <string>

namespace taktline {

/// The unit of an objective's values; empty for counts and shares.
std::string unitOf(const Units& units, Objective objective);
/// The name, or else the id.
const std::string& nameOf(const Equipment& kind);

/// "80 s", or "80" without a unit.
std::string withUnit(Decimal value, const std::string& unit);
/// "1 station", "3 stations".
std::string counted(std::int64_t count, const std::string& noun);
/// "A, B and C"; a long list ends in "and 12 more".
std::string listed(std::span<const std::string> items);
/// "A -> B -> C -> A" for the loop A, B, C; the middle of a long one is left out.
std::string loopText(std::span<const TaskId> loop);

} // namespace taktline
