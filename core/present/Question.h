#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Study.h"
#include "core/present/Language.h"

namespace taktline::present {

/// The study in a few sentences. It may involve only built-in metrics, unless the line's own are given.
std::string question(const Study& study, const Units& units, const Language& language,
                     std::span<const Metric> ownMetrics = {});

/// The same as rows of a label and a value, for a reader who goes on to reckon with them.
Table questionTable(const CheckedLine& line, const Study& study, const Language& language);

} // namespace taktline::present
