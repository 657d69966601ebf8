#pragma once

#include "core/model/Line.h"
#include "core/model/Study.h"

namespace taktline {

/// Sets the study's most copies of a station. One that begins to allow copies minimises operators in place of
/// stations, because the fewest stations are had by copying each as often as it may be.
void allowCopies(Study& study, int copies);

/// Lets the study keep the copies that the current line has.
void allowTodaysCopies(Study& study, const Line& line);

} // namespace taktline
