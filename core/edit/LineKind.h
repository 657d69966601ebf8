#pragma once

#include "core/model/Line.h"
#include "core/model/Study.h"

namespace taktline {

/// A study's shape and work as the one choice that a user makes. Parallel work is straight.
enum class LineKind { Straight, U, TwoSided, Crews };

inline constexpr std::array allLineKinds{LineKind::Straight, LineKind::U, LineKind::TwoSided,
                                         LineKind::Crews};

LineKind lineKindOf(const Study& study);

/// Drops from the study what that kind of line cannot have. Where crews come or go, so do the operators as
/// an objective beside the stations.
void setLineKind(Study& study, LineKind kind);

/// Lets the study keep the legs, the crews or the copies that the current line has.
void allowTodaysLayout(Study& study, const Line& line);

} // namespace taktline
