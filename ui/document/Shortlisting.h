#pragma once

#include "core/model/Project.h"

namespace taktline::ui {

/// Whether they are the same kind of line and share out the work alike, whatever they and their stations are
/// called.
bool isSameDesign(const NamedDesign& first, const NamedDesign& second);

/// Adds the design to the shortlist under that name. One that the project has already keeps its own.
void shortlistOnce(Project& project, NamedDesign design, std::string name);

} // namespace taktline::ui
