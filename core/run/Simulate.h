#pragma once

#include "core/front/Simulated.h"
#include "core/model/Design.h"

#include <stop_token>

namespace taktline {

/// Why the design cannot be simulated truly, as a sentence; nothing if it can.
std::optional<std::string> refusalToSimulate(const Design& design);

/// Runs units through the design, worked as in the study. The first station never starves, the last is never
/// blocked, and one that finds no room keeps its finished unit. A seed repeats exactly. Returns nothing if it
/// is stopped. Throws `InputError` for a design that is refused and for options out of range.
std::optional<Simulated> simulate(const CheckedLine& line, const Study& study, const Design& design,
                                  const SimulationOptions& options, const std::stop_token& stop = {});

} // namespace taktline
