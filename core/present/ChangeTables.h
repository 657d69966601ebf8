#pragma once

#include "core/model/Evaluator.h"
#include "core/present/Language.h"

// What has to be done to get from the current line to a design.
namespace taktline::present {

/// "3 · Wheels", or the number alone where the study's station has no name.
std::string stationText(const CheckedLine& line, const Study& study, int station, const Language& language);

/// No rows unless the study rebalances.
Table moveTable(const CheckedLine& line, const Study& study, const Design& design, const Language& language);

Table purchaseTable(const CheckedLine& line, const Study& study, const Evaluation& evaluation,
                    const Language& language);

} // namespace taktline::present
