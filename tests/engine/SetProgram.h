#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Study.h"

#include <set>

namespace taktline::test {

/// The exact front of a study that minimises up to two of stations, equipment cost and moves, as pairs of
/// scores. A plain dynamic program over the sets of done tasks, which shares nothing with the engine and
/// serves up to about 20 tasks. It knows the limits on cycle time and area, and neither rules nor parallel
/// work.
std::set<std::pair<std::int64_t, std::int64_t>> frontBySets(const CheckedLine& line, const Study& study);

} // namespace taktline::test
