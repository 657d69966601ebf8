#pragma once

#include "app/cli/Arguments.h"
#include "core/io/ProjectFile.h"

namespace taktline::cli {

/// Reads `--staff-table` into the project and marks those of `--absent`. Throws `InputError`.
void applyStaffOptions(const Arguments& arguments, io::LoadedProject& loaded);

} // namespace taktline::cli
