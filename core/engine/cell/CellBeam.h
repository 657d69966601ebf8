#pragma once

#include "core/engine/simple/Beam.h"

namespace taktline::engine {

/// Whether time is all that limits a station, and few enough blocks fill one. `packing` asks the question of
/// the graph `withoutLinks`.
bool suitsCellBeam(const Graph& graph, const FitQuestion& packing);

/// Fills the stations of a U from its open end. If neither the width nor the steps cut anything off, failure
/// is a proof.
BeamOutcome searchCell(const Graph& graph, const FitQuestion& packing, const BeamPlan& plan, Random& random,
                       Budget& budget);

} // namespace taktline::engine
