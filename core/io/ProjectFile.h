#pragma once

#include "core/model/Diagnostic.h"
#include "core/model/Project.h"

#include <filesystem>

namespace taktline::io {

struct LoadedProject {
    Project project;
    /// The reader's warnings and all that `validate` finds in the line, each with its place in the file.
    /// Errors here do not stop a file from opening, so that half-finished data can be mended.
    std::vector<Diagnostic> diagnostics;
};

/// Reads a project, `.alb` or `.IN2` file. Throws `InputError` if it cannot be read without guessing.
LoadedProject loadProject(const std::filesystem::path& path);

/// Reads the text of a project file; `fileName` is for messages. Throws like `loadProject`.
LoadedProject parseProject(std::string_view text, const std::string& fileName);

/// Writes the whole project or leaves the old file as it was. Throws `WriteError`.
void saveProject(const Project& project, const std::filesystem::path& path);

} // namespace taktline::io
