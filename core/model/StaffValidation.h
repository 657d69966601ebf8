#pragma once

#include "core/model/Diagnostic.h"
#include "core/model/Line.h"
#include "core/model/Study.h"

// The parts of `validate` that are about staff.
namespace taktline {

std::vector<Diagnostic> validateStaff(const Line& line);

/// For a study with staff.
std::vector<std::string> staffingErrors(const Line& line, const Study& study);

} // namespace taktline
