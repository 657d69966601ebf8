#pragma once

#include "core/model/Project.h"

#include <memory>

namespace taktline::ui {

/// Turns one project into another. It holds little but what differs, so that a thousand undo steps on a long
/// line do not hold a thousand lines.
class ProjectPatch {
public:
    ProjectPatch(const Project& from, const Project& to);

    /// `from` must equal the one that the patch was made from.
    Project appliedTo(const Project& from) const;
    /// How many tasks, stations, rules and positions it holds.
    std::size_t itemCount() const;

private:
    struct Parts;
    std::shared_ptr<const Parts> m_parts;
};

} // namespace taktline::ui
