#pragma once

#include "app/cli/Arguments.h"

namespace taktline::cli {

enum class ExitStatus { Success = 0, Failure = 1, BadInput = 2, NoDesign = 3 };

using Command = ExitStatus (*)(const Arguments&);

ExitStatus solveCommand(const Arguments& arguments);
ExitStatus checkCommand(const Arguments& arguments);
ExitStatus convertCommand(const Arguments& arguments);
ExitStatus updateCommand(const Arguments& arguments);
ExitStatus templateCommand(const Arguments& arguments);
ExitStatus methodsCommand(const Arguments& arguments);
ExitStatus compareCommand(const Arguments& arguments);
ExitStatus coverCommand(const Arguments& arguments);
ExitStatus adviseCommand(const Arguments& arguments);
ExitStatus simulateCommand(const Arguments& arguments);

/// Turns whatever the command throws into a message and an exit status.
ExitStatus runCommand(Command command, const Arguments& arguments);

} // namespace taktline::cli
