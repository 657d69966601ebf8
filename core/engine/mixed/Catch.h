#pragma once

#include "core/engine/Frontier.h"
#include "core/engine/mixed/Draft.h"

namespace taktline::engine {

/// Keeps every design that a search passes and that would be new to the front, whatever it was looking for.
class Catch {
public:
    Catch(const Grid& grid, std::vector<Scores> known) : m_grid(grid), m_known(std::move(known)) {}

    void consider(Draft& draft);
    std::vector<Plan> plans() &&;

private:
    const Grid& m_grid;
    std::vector<Scores> m_known;
    std::vector<std::pair<Scores, Plan>> m_caught;
};

} // namespace taktline::engine
