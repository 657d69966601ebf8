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

/// The same for one of its stations, counted from 1.
Station resolveStation(const CheckedLine& line, const NamedDesign& design, int number);

/// Gives a kept station these tasks, with their starts, legs and operators.
void assignTasks(NamedStation& kept, const CheckedLine& line, Work work, const Station& station);

} // namespace taktline
