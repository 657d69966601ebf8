#pragma once

#include "core/io/Places.h"
#include "core/io/table/ImportOptions.h"
#include "core/model/Diagnostic.h"
#include "core/model/Project.h"

#include <filesystem>

namespace taktline::io {

/// The newest format of the project file. A project is written in the oldest that holds it.
inline constexpr int formatVersion = 2;

struct LoadedProject {
    Project project;
    /// The reader's warnings and all that `validate` finds in the line, each with its place in the file.
    /// Errors here do not stop a file from opening, so that half-finished data can be mended.
    std::vector<Diagnostic> diagnostics;
    /// For locating what later checks find, as in a study.
    Places places;
};

/// Reads a project, a task table, an `.alb` or an `.IN2` file. The options are for a table.
/// Throws `InputError` if the file cannot be read without guessing.
LoadedProject loadProject(const std::filesystem::path& path, const ImportOptions& options = {});

/// Whether `loadProject` takes the file for a task table. Throws like it.
bool isTableFile(const std::filesystem::path& path);

/// Reads the text of a project file; `fileName` is for messages. Throws like `loadProject`.
LoadedProject parseProject(std::string_view text, const std::string& fileName);

/// Whether the file is a project with comments below its heading, which a `Project` does not hold.
bool hasInnerComments(const std::filesystem::path& path);

/// The text that `saveProject` writes.
std::string projectText(const Project& project);

/// Writes the whole project or leaves the old file as it was. Throws `WriteError`.
void saveProject(const Project& project, const std::filesystem::path& path);

} // namespace taktline::io
