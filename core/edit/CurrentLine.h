#pragma once

#include "core/model/Design.h"

namespace taktline {

/// The line as it runs today, with sequential work. Nothing unless every task has a station in it.
std::optional<Design> currentDesign(const CheckedLine& line);

} // namespace taktline
