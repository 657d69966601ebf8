#pragma once

#include "core/model/Design.h"

// A question for exactly so many stations is searched as one for at most that many, which relaxes it. The
// designs that come of it are then spread over the stations that they leave empty.
namespace taktline::engine {

/// The same question with "at most" for "exactly".
Study allowingFewerStations(Study study);

struct SpreadDesign {
    /// Nothing if no split that was tried keeps the rules and limits.
    std::optional<Design> design;
    /// Whether it is as good in every objective as the design that it came from.
    bool isLossless = false;
};

/// Splits stations until the study's exact number have work. Imbalance does not count as a loss: the searches
/// limit the heaviest work instead, which no split raises.
SpreadDesign spreadOverStations(const CheckedLine& line, const Study& study, Design design);

} // namespace taktline::engine
