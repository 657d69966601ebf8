#pragma once

#include "core/io/grid/Grid.h"

namespace taktline::io {

/// Whether the text starts as a file in the DOT language does.
bool isGraphviz(std::string_view text);

/// The arrows of a directed graph, as a list headed From and To. Throws `InputError`.
Grid readGraphviz(std::string_view text, const std::string& fileName);

} // namespace taktline::io
