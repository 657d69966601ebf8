#pragma once

#include "core/front/Result.h"
#include "core/model/Scenario.h"

#include <chrono>
#include <functional>
#include <thread>

namespace taktline {

struct RunOptions {
    std::chrono::duration<double> timeLimit{10};
    /// 0 uses every core.
    int threads = 0;
    std::uint64_t seed = 1;
    /// Ends the run after this many search steps. With one thread and a seed it then repeats exactly.
    std::optional<std::uint64_t> workLimit;
    /// What the search may allocate, in bytes. A run that reaches it searches more narrowly.
    std::size_t memoryBudget = std::size_t{1} << 30;
    /// `auto` spends most of its effort on the designs that these prefer, and some other methods select by
    /// them. Those that do not suit the study are ignored.
    std::vector<Scenario> scenarios;
    /// Whether `auto` ends by making its designs even, and by saving moves and copies that no objective
    /// counts.
    bool polishes = true;
};

/// The threads that a run with these options starts.
inline int threadCountOf(const RunOptions& options) {
    constexpr int mostThreads = 256;
    const int cores = static_cast<int>(std::thread::hardware_concurrency());
    return std::clamp(options.threads > 0 ? options.threads : cores, 1, mostThreads);
}

/// Gets the answer so far whenever it has changed, at most 25 times a second, on the thread that runs
/// `solve`.
using Observer = std::function<void(const Result&)>;

} // namespace taktline
