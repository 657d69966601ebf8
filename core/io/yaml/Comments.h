#pragma once

#include <string_view>

namespace taktline::io::yaml {

/// The comment lines at the very top, each with its line end.
std::string_view headingOf(std::string_view text);

/// Whether there are comments besides those. Throws like `parse`.
bool hasInnerComments(std::string_view text);

} // namespace taktline::io::yaml
