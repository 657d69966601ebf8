#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Study.h"
#include "core/present/Language.h"

namespace taktline::present {

/// Each limit as a part of a sentence: "a takt of 60 s".
std::vector<std::string> limitPhrases(const Study& study, const Metrics& metrics, const Language& language);

/// The study in a few sentences.
std::string question(const Study& study, const Metrics& metrics, const Language& language);

/// How copies would let the longest task keep the takt, as a sentence; empty if the study allows enough.
std::string remedyByCopies(const CheckedLine& line, const Study& study, const Language& language);

/// The same as rows of a label and a value, for a reader who goes on to reckon with them.
Table questionTable(const CheckedLine& line, const Study& study, const Language& language);

} // namespace taktline::present
