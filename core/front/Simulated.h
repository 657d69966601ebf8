#pragma once

#include "core/model/Decimal.h"

#include <vector>

namespace taktline {

struct SimulationOptions {
    static constexpr int mostBuffer = 1000;
    static constexpr int mostVariation = 5;
    static constexpr std::int64_t fewestUnits = 20;
    static constexpr std::int64_t mostUnits = 1'000'000'000;

    /// The units that can wait between two stations.
    int buffer = 0;
    /// The standard deviation over the time, for the tasks that have no deviation of their own.
    double variation = 0;
    /// Those that are measured, after a warm-up.
    std::int64_t units = 100'000;
    std::uint64_t seed = 1;

    bool operator==(const SimulationOptions&) const = default;
};

/// A mean with its 95 % confidence interval.
struct Estimate {
    double mean = 0;
    double low = 0;
    double high = 0;

    bool operator==(const Estimate&) const = default;
};

/// Shares of the time of all its copies, which add up to 1.
struct SimulatedStation {
    int number = 1;
    /// With any wait for one of its machines.
    double busy = 0;
    double blocked = 0;
    double starved = 0;
    /// The share of units that take longer there than the takt times the copies.
    double overTakt = 0;

    bool operator==(const SimulatedStation&) const = default;
};

/// How a design ran. Times are in the line's unit.
struct Simulated {
    static constexpr int batchCount = 20;

    SimulationOptions options;
    /// The design's own cycle time, and the takt, which is the same if the study fixes none.
    Decimal planned;
    Decimal takt;
    /// Between two finished units.
    Estimate cycleTime;
    /// The same in each of the equal parts of the run.
    std::vector<double> batches;
    /// Those that have tasks.
    std::vector<SimulatedStation> stations;

    bool operator==(const Simulated&) const = default;
};

/// By the method of batch means. There must be `Simulated::batchCount`.
Estimate estimateOf(const std::vector<double>& batches);

/// How much longer the first one's cycle time is. Runs with one seed give each unit the same luck at each
/// task, so this is far tighter than their own intervals.
Estimate differenceOf(const Simulated& first, const Simulated& second);

/// The buffer sizes of a curve up to that size: every small one, and then fewer.
std::vector<int> bufferSizesUpTo(int most);

} // namespace taktline
