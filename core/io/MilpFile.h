#pragma once

#include "core/model/CheckedLine.h"
#include "core/model/Study.h"

#include <filesystem>

namespace taktline::io {

/// The study as a mixed-integer programme in CPLEX's LP format, with all its limits and rules, minimising
/// its first objective. Throws `InputError` for a nonsense study, one with a feature that the model lacks, or
/// too large a model.
std::string milpText(const CheckedLine& line, const Study& study);

/// Also throws `WriteError`.
void saveMilp(const CheckedLine& line, const Study& study, const std::filesystem::path& path);

} // namespace taktline::io
