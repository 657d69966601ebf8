#pragma once

#include "core/model/Line.h"
#include "core/model/Precedence.h"

#include <compare>
#include <set>

namespace taktline {

/// One task must be done before another.
struct Link {
    TaskIndex before = 0;
    TaskIndex after = 0;

    auto operator<=>(const Link&) const = default;
};

/// The links whose order a longer way already gives. Tasks on or behind a loop keep all their links.
std::set<Link> redundantLinks(const Links& predecessors);

void removeLinks(Line& line, const std::set<Link>& links);

} // namespace taktline
