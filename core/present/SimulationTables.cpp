#include "core/present/SimulationTables.h"

#include "core/model/KeyFigures.h"

#include <algorithm>

namespace taktline::present {
namespace {

/// To four or five digits, which is more than a run can tell.
Decimal measured(double value) {
    const double size = std::abs(value);
    return roundedTo(value, size >= 1000 ? 1 : size >= 10 ? 2 : size >= 1 ? 3 : Decimal::places);
}

Value outputValue(double cycleTime, const Units& units) {
    const std::optional<double> output = outputAnHour(cycleTime, units);
    return output ? Value(measured(*output)) : Value();
}

/// Output an hour if it is known, and else the cycle time.
std::vector<Column> paceColumns(const Units& units, const Language& language) {
    return {{secondsPerUnit(units.time) ? language.tr("Units an hour")
                                        : language.heading(language.tr("Cycle time"), units.time),
             true},
            {language.tr("95 % interval"), true}};
}

Value paceValue(double cycleTime, const Units& units) {
    return secondsPerUnit(units.time) ? outputValue(cycleTime, units) : measured(cycleTime);
}

std::string intervalText(const Estimate& cycleTime, const Units& units, const Language& language) {
    std::array ends{paceValue(cycleTime.low, units), paceValue(cycleTime.high, units)};
    if (secondsPerUnit(units.time))
        std::swap(ends[0], ends[1]);
    return language.tr("%1 to %2", {language.text(ends[0]), language.text(ends[1])});
}

double ratioOf(double part, double whole) {
    return whole > 0 ? part / whole : 1;
}

} // namespace

std::vector<std::string> simulationSummary(const CheckedLine& line, const Simulated& run,
                                           const Language& language) {
    const Units& units = line.data().units;
    std::vector<std::string> sentences;
    if (outputAnHour(run.cycleTime.low, units))
        sentences.push_back(
            language.tr("The line makes %1 units an hour (%2, with 95 % confidence), against %3 planned.",
                        {language.text(outputValue(run.cycleTime.mean, units)),
                         intervalText(run.cycleTime, units, language),
                         language.text(outputValue(run.planned.toDouble(), units))}));
    sentences.push_back(
        language.tr("A unit leaves every %1 (%2 to %3), against %4 planned.",
                    {language.text(measured(run.cycleTime.mean), units.time),
                     language.number(measured(run.cycleTime.low)),
                     language.number(measured(run.cycleTime.high)), language.text(run.planned, units.time)}));
    if (measured(run.cycleTime.low) > measured(run.takt.toDouble()) && run.takt > run.planned)
        sentences.push_back(
            language.tr("That misses the takt of %1.", {language.text(run.takt, units.time)}));
    const SimulatedStation& busiest = std::ranges::max(run.stations, {}, &SimulatedStation::busy);
    sentences.push_back(language.tr("Station %1 is the busiest, at %2 of its time.",
                                    {std::to_string(busiest.number), language.percent({busiest.busy})}));
    return sentences;
}

std::vector<std::string> simulationAssumptions(const CheckedLine& line, const SimulationOptions& options,
                                               const Language& language) {
    const auto timed =
        std::ranges::count_if(line.data().tasks, [](const Task& task) { return task.deviation.has_value(); });
    const char* times =
        timed == line.taskCount() ? "Every task varies by its own deviation."
        : timed == 1 ? "One task varies by its own deviation, and the others by %2 of their time."
        : timed > 1  ? "Of the tasks, %1 vary by their own deviation, and the others by %2 of their time."
        : options.variation > 0 ? "Every task varies by %2 of its time."
                                : "No task's time varies.";
    const char* buffers = options.buffer == 0   ? "No unit can wait between two stations."
                          : options.buffer == 1 ? "One unit can wait between two stations."
                                                : "Up to %1 units can wait between two stations.";
    std::vector sentences{language.tr(times, {std::to_string(timed), language.percent({options.variation})}),
                          language.tr(buffers, {std::to_string(options.buffer)})};
    if (line.productCount() > 1)
        sentences.push_back(language.tr("The products come in random order, by their shares."));
    sentences.push_back(language.tr("Breakdowns, breaks and rework are left out."));
    return sentences;
}

Table simulatedStationTable(const Units& units, const Simulated& run, const Language& language) {
    Table table{{{language.tr("Station"), true},
                 {language.tr("Busy"), true},
                 {language.tr("Blocked"), true},
                 {language.tr("Starved"), true},
                 {language.tr("Over %1", {language.text(run.takt, units.time)}), true}}};
    for (const SimulatedStation& station : run.stations)
        table.rows.push_back({Decimal(station.number), Share{station.busy}, Share{station.blocked},
                              Share{station.starved}, Share{station.overTakt}});
    return table;
}

Table bufferTable(const Units& units, std::span<const Simulated> runs, const Language& language) {
    Table table{paceColumns(units, language)};
    table.columns.insert(table.columns.begin(), {language.tr("Buffer"), true});
    table.columns.push_back({language.tr("Gain a place"), true});
    const Simulated* smaller = nullptr;
    for (const Simulated& run : runs) {
        table.rows.push_back({Decimal(run.options.buffer), paceValue(run.cycleTime.mean, units),
                              intervalText(run.cycleTime, units, language),
                              smaller
                                  ? Value(Share{(ratioOf(smaller->cycleTime.mean, run.cycleTime.mean) - 1) /
                                                (run.options.buffer - smaller->options.buffer)})
                                  : Value()});
        smaller = &run;
    }
    return table;
}

Table simulatedDesignTable(const Units& units, std::span<const std::string> names,
                           std::span<const Simulated> runs, const Language& language) {
    Table table{paceColumns(units, language)};
    table.columns.insert(table.columns.begin(), {language.tr("Design")});
    table.columns.insert(table.columns.end(),
                         {{language.tr("Planned"), true}, {language.tr("Against the quickest")}});
    table.wideColumn = static_cast<int>(table.columns.size()) - 1;
    const auto quickest =
        std::ranges::min_element(runs, {}, [](const Simulated& run) { return run.cycleTime.mean; });
    for (auto run = runs.begin(); run != runs.end(); ++run) {
        const Estimate longer = differenceOf(*run, *quickest);
        const auto shareText = [&](double time) {
            return language.percent({ratioOf(time, run->cycleTime.mean), 2});
        };
        const std::string verdict =
            run == quickest ? language.tr("The quickest")
            : longer.low <= 1e-9 * run->cycleTime.mean
                ? language.tr("No clear difference")
                : language.tr("%1 less output (%2 to %3)",
                              {shareText(longer.mean), shareText(longer.low), shareText(longer.high)});
        table.rows.push_back({names[run - runs.begin()], paceValue(run->cycleTime.mean, units),
                              intervalText(run->cycleTime, units, language),
                              paceValue(run->planned.toDouble(), units), verdict});
    }
    return table;
}

} // namespace taktline::present
