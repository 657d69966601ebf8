#pragma once

#include "core/front/Simulated.h"
#include "core/model/CheckedLine.h"
#include "core/present/Language.h"

namespace taktline::present {

/// The output with its interval beside the planned one, and the station that sets the pace, a sentence each.
std::vector<std::string> simulationSummary(const CheckedLine& line, const Simulated& run,
                                           const Language& language);

/// What was assumed of the times and the buffers, a sentence each.
std::vector<std::string> simulationAssumptions(const CheckedLine& line, const SimulationOptions& options,
                                               const Language& language);

/// For each station its shares of the time, and how often it overruns the takt.
Table simulatedStationTable(const Units& units, const Simulated& run, const Language& language);

/// A row for each run, by rising buffer, with what each further place buys.
Table bufferTable(const Units& units, std::span<const Simulated> runs, const Language& language);

/// Designs that ran with the same options, each against the quickest.
Table simulatedDesignTable(const Units& units, std::span<const std::string> names,
                           std::span<const Simulated> runs, const Language& language);

} // namespace taktline::present
