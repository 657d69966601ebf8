#pragma once

#include "core/model/Cover.h"
#include "core/model/Evaluator.h"
#include "core/present/Language.h"

namespace taktline::present {

/// The station's people, with commas between them.
std::string teamText(const CheckedLine& line, const Station& station);

/// Who stands where, then who is left over and who is absent. It has no rows without staff.
Table staffingTable(const CheckedLine& line, const Study& study, const Design& design,
                    const Language& language);

/// A sentence each: who is absent, how many people and tasks change station, and what becomes of the output.
std::vector<std::string> staffingSummary(const CheckedLine& line, const Study& study, const Design& design,
                                         const Language& language);

/// The costliest absence first, once all are worked out.
Table coverTable(const CheckedLine& line, const CoverReport& report, const Language& language);
/// What the table is measured against.
std::string coverSummary(const CheckedLine& line, const CoverReport& report, const Language& language);

} // namespace taktline::present
