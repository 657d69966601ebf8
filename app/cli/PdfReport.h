#pragma once

#include "app/cli/Reports.h"

namespace taktline::cli {

/// Has the window's program, which lies beside this one, write the report without a display. That keeps Qt
/// out of the command line. The answer must have a picked design. Throws `io::WriteError`.
void exportReport(const SolvedRequest& answer, const OwnCosts& costs, const std::filesystem::path& source,
                  const std::filesystem::path& path);

} // namespace taktline::cli
