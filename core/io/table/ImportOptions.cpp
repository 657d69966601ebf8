#include "core/io/table/ImportOptions.h"

#include <array>

namespace taktline::io {
namespace {

constexpr auto roleKeys = std::to_array<std::string_view>(
    {"unused", "id", "name", "time", "area", "predecessors", "successors", "equipment", "position", "station",
     "category", "product", "unit", "load", "machine_time", "walk", "side", "people", "skill"});

} // namespace

std::string_view keyOf(Role role) {
    return roleKeys[static_cast<std::size_t>(role)];
}

std::vector<Role> allRoles() {
    std::vector<Role> roles;
    for (std::size_t i = 0; i < roleKeys.size(); ++i)
        roles.push_back(static_cast<Role>(i));
    return roles;
}

} // namespace taktline::io
