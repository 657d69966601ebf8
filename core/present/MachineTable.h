#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Design.h"
#include "core/present/Language.h"

namespace taktline::present {

/// For each kind of equipment, and for work by hand: the operators who use it, the machines that stand in the
/// line, and the work done on it. It has no rows unless the line has equipment and the study counts people or
/// kinds of equipment.
Table machineTable(const CheckedLine& line, const Study& study, const Design& design,
                   const Language& language);

} // namespace taktline::present
