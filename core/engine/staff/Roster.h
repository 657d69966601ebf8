#pragma once

#include "core/engine/Graph.h"

namespace taktline::engine {

/// The people who are present, numbered from 0, with their own times in ticks. Immutable, and shared by all
/// threads.
struct Roster {
    /// The time of a block that is forbidden to somebody. A sum of many does not overflow.
    static constexpr Amount never = Amount{1} << 52;

    Roster(const CheckedLine& line, const Graph& graph);

    int size() const { return static_cast<int>(people.size()); }
    /// The least cycle of a copy that has the block: its time, or longer for a machine's sake.
    Amount cycleAlone(int person, Block block) const {
        return (floors.empty() ? times : floors)[person][block];
    }

    std::vector<PersonIndex> people;
    /// By person, then by block.
    std::vector<std::vector<Amount>> times;
    /// Likewise; empty on a line without machine times.
    std::vector<std::vector<Amount>> floors;
    /// The nearest earlier person with the same times, or -1.
    std::vector<int> twins;
    /// Each person's station today, as the graph counts them; 0 if there is none.
    std::vector<int> homes;
    /// No station takes longer.
    Amount longestCycle = 0;
};

/// The ticks of which every present person's own times are multiples.
std::int64_t stepOfOwnTimes(const CheckedLine& line);

} // namespace taktline::engine
