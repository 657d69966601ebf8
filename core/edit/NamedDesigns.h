#pragma once

#include "core/model/Design.h"
#include "core/model/NamedDesign.h"

namespace taktline {

/// The design by task ids, without a name of its own. When rebalancing it has every station of the current
/// line, under today's names.
NamedDesign namedDesign(const CheckedLine& line, const Study& study, const Design& design);

/// The design on today's line, for the evaluator. Tasks that the line no longer has are left out, and so are
/// empty stations. A station without a start for each task works through them one after another.
Design resolveDesign(const CheckedLine& line, const NamedDesign& design);

} // namespace taktline
