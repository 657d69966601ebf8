#pragma once

#include "core/front/Result.h"
#include "core/model/CheckedLine.h"
#include "core/model/Values.h"
#include "core/present/Language.h"

namespace taktline::present {

/// The values that tell the study's designs apart, and the stations: "20 stations, 4.5 m of floor space".
std::string designPhrase(const Values& values, const Study& study, const Metrics& metrics,
                         const Language& language);

/// In whole sentences: what the best design within a scenario's ranges is, whether that is proven, and which
/// design of the front does as well. `better` is null if none does.
std::string offFrontSentences(const FrontPoint& point, const FrontPoint* better, const Study& study,
                              const Metrics& metrics, const Language& language);

} // namespace taktline::present
