#pragma once

#include "core/model/Project.h"

#include <set>

// Studies and scenarios name a load by its place in the list, and these edits keep that right.
namespace taktline {

/// Ids that no load has.
std::vector<LoadId> nextLoadIds(const Line& line, int count);
/// By the loads' places.
void renameLoads(Line& line, const std::map<int, LoadId>& ids);
void insertLoads(Project& project, int before, int count);
/// With their amounts, and with every objective, limit and goal on them.
void removeLoads(Project& project, const std::set<int>& places);

} // namespace taktline
