#pragma once

#include "app/cli/Arguments.h"
#include "core/front/RunOptions.h"
#include "core/io/Export.h"
#include "core/io/ProjectFile.h"

namespace taktline::cli {

/// What `solve` is asked, checked before any time is spent on it.
struct Request {
    Study study;
    RunOptions options;
    std::optional<Scenario> scenario;
    /// Counted from 1.
    std::optional<std::size_t> pick;
    std::optional<std::filesystem::path> exportPath;
    io::PersonalData personalData = io::PersonalData::Included;
    /// For a report.
    std::optional<std::string> paper;
    std::optional<std::string> revision;
};

/// Of those that are given and will not count.
void warnOfIdleOptions(const Arguments& arguments);

/// Whether it is the command's FILE, or that of `--precedence` or `--staff-table`.
bool isRead(const std::filesystem::path& path, const Arguments& arguments);

/// These throw `InputError`.
io::LoadedProject load(const Arguments& arguments);
/// Also prints the warnings, and throws if the line has an error.
io::LoadedProject loadSound(const Arguments& arguments);
Settings settingsOf(const Arguments& arguments);
Request requestOf(const Arguments& arguments, const io::LoadedProject& loaded);

} // namespace taktline::cli
