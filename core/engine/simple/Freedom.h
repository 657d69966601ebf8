#pragma once

#include "core/engine/Graph.h"

namespace taktline::engine {

/// Where precedence and its window let the block go while the others stay. Blocks at station 0 have none yet.
inline StationWindow freedomOf(const Graph& graph, const Assignment& design, Block block, int stations) {
    StationWindow window{graph.windows[block].first, std::min(graph.windows[block].last, stations)};
    for (const Block before : graph.forward.before[block])
        window.first = std::max(window.first, design[before]);
    for (const Block next : graph.forward.after[block])
        if (design[next] != 0)
            window.last = std::min(window.last, design[next]);
    return window;
}

} // namespace taktline::engine
