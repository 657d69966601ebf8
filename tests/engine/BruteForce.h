#pragma once

#include "core/front/Archive.h"

namespace taktline::test {

/// The exact front, each point at its most even, from every assignment that keeps precedence.
Archive bruteForceFront(const CheckedLine& line, const Study& study);

/// Some sequential design within the limits, by trying every load after every set of done tasks.
/// It shares no bound or dominance rule with the engine, and serves up to about 14 tasks.
std::optional<Design> anyDesignWithin(const CheckedLine& line, int stations, Decimal takt, Decimal area,
                                      std::optional<Decimal> productCap = {});

} // namespace taktline::test
