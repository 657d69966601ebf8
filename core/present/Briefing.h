#pragma once

#include "core/front/Result.h"
#include "core/model/Evaluator.h"
#include "core/present/Language.h"

namespace taktline::present {

/// One thing that a manager asks about a design, and the answer in a sentence or two.
struct BriefingPoint {
    std::string topic;
    std::string text;
};

/// The gain, the cost, the moves and the proof. Without a current line there is no gain and no move, and the
/// first point says what the design achieves.
std::vector<BriefingPoint> briefingOf(const CheckedLine& line, const Study& study, const FrontPoint& point,
                                      const Evaluation& evaluation, const Language& language);

} // namespace taktline::present
