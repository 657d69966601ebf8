#include "core/run/Simulate.h"

#include "core/model/Diagnostic.h"
#include "core/model/Evaluator.h"
#include "core/model/Statement.h"
#include "core/run/StationWork.h"

#include <algorithm>
#include <deque>
#include <numeric>

namespace taktline {
namespace {

/// A station in a running line. Times are in ticks.
struct Stage {
    struct Held {
        int copy = 0;
        std::uint64_t unit = 0;
    };
    struct Tally {
        double busy = 0;
        double blocked = 0;
        std::int64_t units = 0;
        std::int64_t overTakt = 0;
    };

    /// Adds the time since the last change to the tally.
    void catchUp(double now) {
        const auto blocked = static_cast<double>(finished.size());
        tally.busy += (now - since) * (copies - blocked - static_cast<double>(idle.size()));
        tally.blocked += (now - since) * blocked;
        since = now;
    }

    int number = 1;
    int copies = 1;
    StationWork work;
    /// Each of these has the one first that has waited longest.
    std::deque<int> idle;
    std::deque<std::uint64_t> buffer;
    std::deque<Held> finished;
    double since = 0;
    Tally tally;
};

class RunningLine {
public:
    RunningLine(const CheckedLine& line, const Study& study, const Design& design,
                const SimulationOptions& options, Decimal takt)
        : m_buffer(options.buffer), m_takt(static_cast<double>(takt.ticks())) {
        for (const Station& station : design.stations) {
            if (station.tasks.empty())
                continue;
            Stage stage{station.number, station.copies, StationWork(line, study.work, station, options)};
            for (int copy = 0; copy < station.copies; ++copy)
                stage.idle.push_back(copy);
            m_stages.push_back(std::move(stage));
        }
        feed(0);
    }

    double now() const { return m_now; }

    /// Runs until that many more units are finished. False if it is stopped first.
    bool make(std::int64_t units, const std::stop_token& stop) {
        while (units > 0 && !stop.stop_requested()) {
            const Ending ending = m_endings.top();
            m_endings.pop();
            m_now = ending.time;
            Stage& stage = m_stages[ending.stage];
            stage.catchUp(m_now);
            stage.finished.push_back({ending.copy, ending.unit});
            int fed = ending.stage + 1;
            if (fed == std::ssize(m_stages)) {
                release(stage);
                --units;
                --fed;
            }
            // Each station that takes a unit frees a copy of the one before it.
            while (feed(fed))
                --fed;
        }
        return units == 0;
    }

    void startMeasuring() {
        m_measuredFrom = m_now;
        for (Stage& stage : m_stages) {
            stage.since = m_now;
            stage.tally = {};
        }
    }

    std::vector<SimulatedStation> stations() {
        std::vector<SimulatedStation> all;
        for (Stage& stage : m_stages) {
            stage.catchUp(m_now);
            const double time = std::max(1.0, (m_now - m_measuredFrom) * stage.copies);
            const Stage::Tally& tally = stage.tally;
            all.push_back({stage.number, tally.busy / time, tally.blocked / time,
                           std::max(0.0, 1 - (tally.busy + tally.blocked) / time),
                           static_cast<double>(tally.overTakt) /
                               static_cast<double>(std::max<std::int64_t>(1, tally.units))});
        }
        return all;
    }

private:
    struct Ending {
        double time = 0;
        std::uint64_t unit = 0;
        int stage = 0;
        int copy = 0;

        bool operator>(const Ending& other) const {
            return time != other.time ? time > other.time : unit > other.unit;
        }
    };

    std::uint64_t release(Stage& stage) const {
        stage.catchUp(m_now);
        const Stage::Held held = stage.finished.front();
        stage.finished.pop_front();
        stage.idle.push_back(held.copy);
        return held.unit;
    }

    void start(int place, std::uint64_t unit) {
        // Less than a tick, and more than the rounding of a long run's clock.
        constexpr double tolerance = 0.01;
        Stage& stage = m_stages[place];
        stage.catchUp(m_now);
        const int copy = stage.idle.front();
        stage.idle.pop_front();
        const double time = stage.work.take(unit, copy, m_now);
        ++stage.tally.units;
        stage.tally.overTakt += time > m_takt * stage.copies + tolerance ? 1 : 0;
        m_endings.push({m_now + time, unit, place, copy});
    }

    /// Moves what units it can to this station and its buffer. True if one has left the station before it.
    bool feed(int place) {
        Stage& stage = m_stages[place];
        if (place == 0) {
            while (!stage.idle.empty())
                start(0, m_nextUnit++);
            return false;
        }
        Stage& before = m_stages[place - 1];
        const std::size_t held = before.finished.size();
        while (!before.finished.empty() && stage.buffer.size() < m_buffer + stage.idle.size())
            stage.buffer.push_back(release(before));
        for (; !stage.idle.empty() && !stage.buffer.empty(); stage.buffer.pop_front())
            start(place, stage.buffer.front());
        return before.finished.size() < held;
    }

    std::size_t m_buffer;
    double m_takt;
    std::vector<Stage> m_stages;
    std::priority_queue<Ending, std::vector<Ending>, std::greater<>> m_endings;
    std::uint64_t m_nextUnit = 0;
    double m_now = 0;
    double m_measuredFrom = 0;
};

void checkOptions(const SimulationOptions& options) {
    using Options = SimulationOptions;
    if (options.buffer < 0 || options.buffer > Options::mostBuffer)
        throw InputError(
            filled("A buffer may hold 0 to %1 units.", {std::to_string(Options::mostBuffer)}).text);
    if (std::isnan(options.variation) || options.variation < 0 || options.variation > Options::mostVariation)
        throw InputError(
            filled("The variation is the deviation over the time, from 0 to %1. For 20 %, give 0.2.",
                   {std::to_string(Options::mostVariation)})
                .text);
    if (options.units < Options::fewestUnits || options.units > Options::mostUnits)
        throw InputError(filled("A simulation runs %1 to %2 units.",
                                {std::to_string(Options::fewestUnits), std::to_string(Options::mostUnits)})
                             .text);
}

/// Copies finish their units in bursts, so a batch holds whole rounds of every station where it can.
std::int64_t batchSizeOf(const Design& design, std::int64_t units) {
    const std::int64_t least = (units + Simulated::batchCount - 1) / Simulated::batchCount;
    std::int64_t round = 1;
    for (const Station& station : design.stations)
        if (const std::int64_t wider = std::lcm<std::int64_t>(round, station.copies); wider <= least)
            round = wider;
    return (least + round - 1) / round * round;
}

/// Enough to fill the line ten times, unless only its buffers make that longer than the run.
std::int64_t warmUpOf(const Design& design, const SimulationOptions& options) {
    constexpr std::int64_t fillings = 10;
    std::int64_t copies = 0;
    for (const Station& station : design.stations)
        copies += station.copies;
    return std::max(options.units / 10,
                    fillings * copies +
                        std::min(options.units, fillings * options.buffer * std::ssize(design.stations)));
}

} // namespace

std::optional<std::string> refusalToSimulate(const Design& design) {
    if (std::ranges::all_of(design.stations, [](const Station& station) { return station.tasks.empty(); }))
        return "No station has a task, so there is nothing to simulate.";
    if (std::ranges::any_of(design.stations,
                            [](const Station& station) { return !station.returnLeg.empty(); }))
        return "A U-shaped line cannot be simulated: its output depends on which leg an operator turns to "
               "when a unit is late, and the design does not say that.";
    return std::nullopt;
}

std::optional<Simulated> simulate(const CheckedLine& line, const Study& study, const Design& design,
                                  const SimulationOptions& options, const std::stop_token& stop) {
    checkOptions(options);
    if (const std::optional<std::string> refusal = refusalToSimulate(design))
        throw InputError(*refusal);
    const Decimal planned = evaluate(line, study, design).values.cycleTime;
    Simulated result{options, planned, study.fixedTakt().value_or(planned)};
    RunningLine running(line, study, design, options, result.takt);
    if (!running.make(warmUpOf(design, options), stop))
        return std::nullopt;
    running.startMeasuring();
    const std::int64_t size = batchSizeOf(design, options.units);
    while (result.batches.size() < Simulated::batchCount) {
        const double began = running.now();
        if (!running.make(size, stop))
            return std::nullopt;
        result.batches.push_back((running.now() - began) / static_cast<double>(size) / Decimal::ticksPerUnit);
    }
    result.cycleTime = estimateOf(result.batches);
    result.cycleTime.low = std::max(0.0, result.cycleTime.low);
    result.stations = running.stations();
    return result;
}

} // namespace taktline
