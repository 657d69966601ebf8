#pragma once

#include "core/front/Indicators.h"
#include "core/run/Solve.h"

namespace taktline {

struct Contender {
    std::string method;
    Settings settings;
    /// In place of the plan's.
    std::optional<std::chrono::duration<double>> timeLimit;
    /// Whether the plan's scenarios reach its runs.
    bool isSteered = true;
    /// Tells it from another setting of its method. Empty for the method's name.
    std::string label;
};

struct ComparisonPlan {
    std::vector<Contender> contenders;
    /// Each contender runs with this many seeds, counted up from that of the options.
    int seeds = 5;
    RunOptions options;
};

/// One run's outcome, without its designs.
struct RunRecord {
    /// In the order of the study's objectives.
    indicators::Front front;
    /// For each point, what its run has proven that no design goes below.
    indicators::Front bounds;
    int proven = 0;
    double seconds = 0;
    std::optional<int> models;
    std::optional<int> searches;
    /// For each point, since a scenario can ask for more than the objectives.
    std::vector<Values> values;
};

struct Comparison {
    std::vector<Objective> objectives;
    /// The contenders' labels.
    std::vector<std::string> methods;
    std::uint64_t firstSeed = 1;
    /// By method, then by seed. Every method has equally many.
    std::vector<std::vector<RunRecord>> runs;

    int seeds() const { return runs.empty() ? 0 : static_cast<int>(runs.front().size()); }
    std::vector<indicators::Front> frontsOf(std::size_t method) const;
};

/// Is told before each run, on the comparing thread, how many are done and which method is next.
using ComparisonObserver = std::function<void(int done, const std::string& method, const Comparison& soFar)>;

/// The study as each contender runs it. Throws `InputError` as `solve` would.
std::vector<Study> studiesOf(const CheckedLine& line, const Study& study, const ComparisonPlan& plan);

/// Runs one contender at a time, so that none takes cores from another, and seed by seed. A stop keeps the
/// seeds that all have finished. Throws `InputError`, before any run, as `solve` would.
Comparison compareMethods(const CheckedLine& line, const Study& study, const ComparisonPlan& plan,
                          const std::stop_token& stop = {}, const ComparisonObserver& observer = {});

/// The methods that do not refuse the study.
std::vector<const Method*> methodsFor(const CheckedLine& line, const Study& study);

} // namespace taktline
