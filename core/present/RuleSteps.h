#pragma once

#include "core/front/Result.h"
#include "core/present/Language.h"

namespace taktline::present {

/// How a textbook rule came to its design: each task in turn with its weight, and the time that it leaves. It
/// has no rows unless the study's method is such a rule.
Table ruleStepTable(const CheckedLine& line, const Study& study, const Design& design,
                    const Language& language);

/// What `auto` saves against such a rule's result, as a sentence; empty for another method.
std::string savingOfAuto(const Result& result, const Language& language);

} // namespace taktline::present
