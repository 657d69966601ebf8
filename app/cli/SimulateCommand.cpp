#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Flags.h"
#include "app/cli/Interrupt.h"
#include "app/cli/Reports.h"
#include "app/cli/TextTable.h"
#include "core/io/text/Text.h"
#include "core/model/KeyFigures.h"
#include "core/model/Staff.h"
#include "core/model/Today.h"
#include "core/present/Figures.h"
#include "core/present/Question.h"
#include "core/present/SimulationTables.h"
#include "core/run/Simulate.h"
#include "core/run/Solve.h"

namespace taktline::cli {
namespace {

struct Simulable {
    Study study;
    Design design;
    /// In the front, counted from 1; 0 for the current line.
    std::size_t number = 0;
};

SimulationOptions simulationOptionsOf(const Arguments& arguments, std::uint64_t seed) {
    SimulationOptions options{.seed = seed};
    if (arguments.buffer)
        options.buffer =
            static_cast<int>(countOf("--buffer", *arguments.buffer, 0, SimulationOptions::mostBuffer));
    if (arguments.variation)
        options.variation = amountOf("--variation", *arguments.variation).toDouble();
    if (options.variation > SimulationOptions::mostVariation)
        throw InputError(filled("This is the deviation over the time, from 0 to %1. For 20 %, give 0.2.",
                                {std::to_string(SimulationOptions::mostVariation)})
                             .text,
                         "--variation");
    if (arguments.units)
        options.units = static_cast<std::int64_t>(countOf(
            "--units", *arguments.units, SimulationOptions::fewestUnits, SimulationOptions::mostUnits));
    return options;
}

Simulable currentLineOf(const CheckedLine& line, Study asked) {
    asked.staff = hasStaffToday(line.data());
    for (const std::string& note : present::notesOnToday(line, asked, {}))
        printWarning(note);
    Study study = todaysStudy(line.data(), asked);
    study.limits[Objective::CycleTime] = asked.fixedTakt();
    return {study, todaysDesign(line, study)};
}

/// Nothing if the study has no design.
std::optional<Simulable> solvedDesignOf(const CheckedLine& line, const Request& request,
                                        const std::stop_token& stop) {
    ProgressLine progress;
    const Result result = solve(line, request.study, request.options, stop, progress.observer());
    if (result.front.empty()) {
        printError(result.status == Status::Infeasible
                       ? filled("There is no design to simulate. %1", {io::printable(result.reason)}).text
                       : "No design was found to simulate. Try a longer run or wider limits.");
        return std::nullopt;
    }
    const std::size_t number = request.pick.value_or(defaultDesign(result.front, request.study).place + 1);
    if (number > result.front.size())
        throw InputError(filled("There is no design %1: the front ends at %2.",
                                {std::to_string(number), std::to_string(result.front.size())})
                             .text,
                         "--pick");
    return Simulable{request.study, *result.front[number - 1].design, number};
}

Members paceJson(const Simulated& run, const Units& units) {
    constexpr int places = 6;
    const std::optional<double> output = outputAnHour(run.cycleTime.mean, units);
    return {{"cycle_time", fixedOf(run.cycleTime.mean, places)},
            {"interval", arrayOf(std::array{run.cycleTime.low, run.cycleTime.high},
                                 [&](double end) { return fixedOf(end, places); })},
            {"units_per_hour", output ? fixedOf(*output, Decimal::places) : "null"},
            {"buffer", std::to_string(run.options.buffer)}};
}

Json simulationJson(const CheckedLine& line, const Simulable& subject, const Simulated& run,
                    std::span<const Simulated> curve) {
    const auto sharesJson = [](const SimulatedStation& station) {
        return objectOf({{"number", std::to_string(station.number)},
                         {"busy", fixedOf(station.busy, Decimal::places)},
                         {"blocked", fixedOf(station.blocked, Decimal::places)},
                         {"starved", fixedOf(station.starved, Decimal::places)},
                         {"over_takt", fixedOf(station.overTakt, Decimal::places)}});
    };
    const Units& units = line.data().units;
    Members members = paceJson(run, units);
    members.insert(members.end(), {{"planned_cycle_time", run.planned.toString()},
                                   {"takt", run.takt.toString()},
                                   {"stations", arrayOf(run.stations, sharesJson, "\n  ")},
                                   {"design", stationsJson(line, subject.study, subject.design)}});
    if (!curve.empty())
        members.emplace_back(
            "curve",
            arrayOf(
                curve, [&](const Simulated& each) { return objectOf(paceJson(each, units)); }, "\n  "));
    return objectOf(members) + '\n';
}

std::string simulationText(const CheckedLine& line, const Simulable& subject, const Simulated& run,
                           std::span<const Simulated> curve) {
    std::string text = filled(subject.number == 0 ? "%1 units run through the current line."
                                                  : "%1 units run through design %2 of this study: %3",
                              {std::to_string(run.options.units), std::to_string(subject.number),
                               io::printable(present::question(subject.study, line.metrics(), {}))})
                           .text +
                       '\n';
    for (const std::string& sentence : present::simulationAssumptions(line, run.options, {}))
        text.append("  ").append(sentence) += '\n';
    text += '\n';
    for (const std::string& sentence : present::simulationSummary(line, run, {}))
        text += io::printable(sentence) + '\n';
    text += '\n' + tableText(present::simulatedStationTable(line.data().units, run, {}));
    return curve.empty() ? text : text + '\n' + tableText(present::bufferTable(line.data().units, curve, {}));
}

} // namespace

ExitStatus simulateCommand(const Arguments& arguments) {
    const Interrupt interrupt;
    io::LoadedProject loaded = loadSound(arguments);
    const Request request = requestOf(arguments, loaded);
    SimulationOptions options = simulationOptionsOf(arguments, request.options.seed);
    std::vector<int> buffers;
    if (arguments.bufferCurve)
        buffers = bufferSizesUpTo(static_cast<int>(
            countOf("--buffer-curve", *arguments.bufferCurve, 1, SimulationOptions::mostBuffer)));
    buffers.push_back(options.buffer);
    const CheckedLine line(std::move(loaded.project.line));
    const std::optional<Simulable> subject =
        line.currentStationCount() > 0 && !arguments.shapesStudy() && !request.pick
            ? currentLineOf(line, request.study)
            : solvedDesignOf(line, request, interrupt.token());
    if (!subject)
        return ExitStatus::NoDesign;
    std::vector<Simulated> runs;
    for (const int buffer : buffers) {
        options.buffer = buffer;
        std::optional<Simulated> run =
            simulate(line, subject->study, subject->design, options, interrupt.token());
        if (!run) {
            printError("The simulation was stopped before its end, so it has no result.");
            return ExitStatus::Failure;
        }
        runs.push_back(std::move(*run));
    }
    printResult((arguments.json ? simulationJson : simulationText)(line, *subject, runs.back(),
                                                                   std::span(runs).first(runs.size() - 1)));
    return ExitStatus::Success;
}

} // namespace taktline::cli
