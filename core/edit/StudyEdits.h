#pragma once

#include "core/model/Project.h"

namespace taktline {

/// The study then neither minimises nor limits it.
void dropObjective(Study& study, Objective objective);

/// The place of the study of that name, which is added if there is none.
int findOrAddStudy(Project& project, const std::string& name);

} // namespace taktline
