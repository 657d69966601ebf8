#pragma once

#include "core/model/Project.h"

#include <filesystem>

namespace taktline::io {

/// Whether `saveAs` writes files with the path's extension.
bool canSaveAs(const std::filesystem::path& path);

/// Writes a project, an `.xlsx`, `.csv` or `.alb` file, by the path's extension. Returns the parts of the
/// project that the format cannot hold, such as "studies". Throws `InputError` and `WriteError`.
std::vector<std::string> saveAs(const Project& project, const std::filesystem::path& path);

/// An empty task table as `.xlsx` or `.csv`. Throws likewise.
void saveTemplate(const std::filesystem::path& path);

} // namespace taktline::io
