#pragma once

#include "core/front/Advice.h"
#include "core/present/Language.h"

namespace taktline::present {

/// "Shorten B · Press bearings by 2 s, from 9 s to 7 s". The line and the study are those before the change.
std::string remedyText(const CheckedLine& line, const Study& study, const Remedy& remedy,
                       const Language& language);

/// The limits as a sentence.
std::string targetText(const CheckedLine& line, const Study& study, const Language& language);

/// What was found, and how sure that is, in a few sentences.
std::string adviceSummary(const CheckedLine& line, const AdviceReport& report, const Language& language);

/// The pieces in the order of the table's rows: the singles, and then the cuts that suffice together.
std::vector<Improvement> piecesOf(const AdviceReport& report);

/// A row for each piece, with the change, what its design achieves, and the proof.
Table adviceTable(const CheckedLine& line, const AdviceReport& report, const Language& language);

} // namespace taktline::present
