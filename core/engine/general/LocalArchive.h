#pragma once

#include "core/engine/Frontier.h"
#include "core/engine/general/DraftDesign.h"

namespace taktline::engine {

/// Keeps every design that a search passes and that would be new to the front, whatever it was looking for.
class LocalArchive {
public:
    LocalArchive(const Grid& grid, std::vector<Scores> known) : m_grid(grid), m_known(std::move(known)) {}

    void consider(DraftDesign& draft);
    std::vector<Plan> plans() &&;

private:
    const Grid& m_grid;
    std::vector<Scores> m_known;
    std::vector<std::pair<Scores, Plan>> m_found;
};

} // namespace taktline::engine
