#pragma once

#include "core/io/table/Headings.h"
#include "core/io/table/References.h"

namespace taktline::io {

/// A task and one that must follow it.
using Link = std::pair<int, int>;

/// The links of a from/to list, a list of tasks with their predecessors or successors, or a matrix.
/// Nothing if the sheet is none of these. With `mustBeLinks`, two columns without headings are a list too.
std::optional<std::vector<Link>> readLinkSheet(const References& tasks, const ImportOptions& options,
                                               bool mustBeLinks, const Findings& findings);

} // namespace taktline::io
