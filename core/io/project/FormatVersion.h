#pragma once

#include "core/model/Project.h"

namespace taktline::io {

/// The oldest format whose readers understand all of the project.
int oldestFormatFor(const Project& project);

/// A key that format 2 reserves for a kind of line that this version cannot solve. Passing over it like any
/// other unknown key would give proofs about another line than the file means.
std::optional<std::string> firstUnsupportedKey(const Project& project);

} // namespace taktline::io
