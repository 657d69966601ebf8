#pragma once

#include "app/cli/Arguments.h"
#include "core/io/table/ImportOptions.h"

namespace taktline::cli {

/// Throws `InputError`.
io::ImportOptions importOptionsOf(const Arguments& arguments);

} // namespace taktline::cli
