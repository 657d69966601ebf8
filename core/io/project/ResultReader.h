#pragma once

#include "core/io/project/Fields.h"

namespace taktline::io {

std::vector<NamedDesign> readDesigns(Fields& file);

/// A run can make fronts again, so damaged ones are dropped with a warning and never keep a file shut.
std::vector<SavedFront> readFronts(Fields& file);

} // namespace taktline::io
