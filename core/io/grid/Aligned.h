#pragma once

#include "core/io/grid/Grid.h"

#include <optional>

namespace taktline::io {

/// Text whose columns are lined up with blanks, so that an empty cell shifts nothing. Lines of a single field
/// and rulers are titles. Nothing unless every field lies within one column. Throws `InputError`.
std::optional<Grid> readAligned(std::string_view text, const std::string& fileName);

} // namespace taktline::io
