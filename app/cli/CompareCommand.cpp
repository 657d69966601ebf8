#include "app/cli/Commands.h"
#include "app/cli/ComparisonReport.h"
#include "app/cli/Console.h"
#include "app/cli/Contenders.h"
#include "app/cli/Flags.h"
#include "app/cli/Interrupt.h"
#include "app/cli/Request.h"
#include "core/io/sheets/ComparisonSheets.h"
#include "core/io/sheets/StandingSheets.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/model/Statement.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <list>

namespace taktline::cli {
namespace {

/// One file's part of the comparison.
struct Heat {
    Heat(const Arguments& arguments, const io::LoadedProject& loaded)
        : file(arguments.file), request(requestOf(arguments, loaded)),
          line(loaded.project.line), yardstick{arguments.boundFront, arguments.logCycle, request.scenario} {
        if (request.exportPath && io::extensionOf(*request.exportPath) != ".xlsx")
            throw InputError("A comparison is exported as .xlsx.", *arguments.exportPath);
        if (arguments.boundFront && !hasBoundFront(request.study))
            throw InputError("Only stations against cycle time or area have a front of lower bounds.",
                             "--bound-front");
    }

    std::vector<std::string> objectiveKeys() const {
        std::vector<std::string> keys;
        for (const Objective objective : request.study.minimize)
            keys.emplace_back(line.metrics()[objective].key);
        return keys;
    }

    std::string file;
    Request request;
    CheckedLine line;
    Yardstick yardstick;
    ComparisonPlan plan;
};

/// Among several files, an error that names no place gets the file as its place.
template <typename Action>
void forFile(const std::string& file, const Arguments& arguments, Action action) {
    try {
        action();
    } catch (const InputError& error) {
        std::vector<Diagnostic> diagnostics = error.diagnostics();
        for (Diagnostic& diagnostic : diagnostics)
            if (diagnostic.place.empty() && !arguments.moreFiles.empty())
                diagnostic.place = io::printable(file);
        throw InputError(std::move(diagnostics));
    }
}

void checkAgainst(const Heat& earlier, const Heat& heat) {
    if (std::error_code unknown;
        std::filesystem::equivalent(io::pathFromUtf8(earlier.file), io::pathFromUtf8(heat.file), unknown))
        throw InputError("This file is given twice, and would count twice in the tests. Leave one out.");
    if (earlier.objectiveKeys() != heat.objectiveKeys())
        throw InputError(
            filled(
                "Its study has other objectives than that of %1. Give all files one study with --minimize.",
                {io::printable(earlier.file)})
                .text);
}

/// Every file is checked before any time is spent on one.
std::list<Heat> heatsOf(const Arguments& arguments) {
    std::vector<std::string> files{arguments.file};
    files.insert(files.end(), arguments.moreFiles.begin(), arguments.moreFiles.end());
    std::list<Heat> heats;
    std::vector<const Method*> suitable;
    for (const Method& method : methods())
        suitable.push_back(&method);
    for (const std::string& file : files) {
        forFile(file, arguments, [&] {
            Arguments own = arguments;
            own.file = file;
            const Heat& heat = heats.emplace_back(own, loadSound(own));
            for (auto earlier = heats.begin(); &*earlier != &heat; ++earlier)
                checkAgainst(*earlier, heat);
            std::erase_if(suitable, [&](const Method* method) {
                return method->refusal(heat.line, heat.request.study).has_value();
            });
        });
    }
    // Without a suitable method, the default one says why.
    if (suitable.empty())
        suitable.push_back(&methodNamed(Study().method));
    for (Heat& heat : heats) {
        heat.plan = {.contenders = contendersOf(arguments, heat.request.study, suitable),
                     .options = heat.request.options};
        if (arguments.seeds)
            heat.plan.seeds = static_cast<int>(countOf("--seeds", *arguments.seeds, 1, 1000));
        forFile(heat.file, arguments, [&] { studiesOf(heat.line, heat.request.study, heat.plan); });
    }
    return heats;
}

Indicator testedIndicator(const Arguments& arguments, const Yardstick& yardstick) {
    if (!arguments.indicator)
        return yardstick.scenario ? Indicator::PreferredGap : Indicator::HypervolumeRatio;
    std::string keys;
    for (const IndicatorInfo& info : yardstick.indicators()) {
        if (info.key == *arguments.indicator)
            return info.indicator;
        keys.append(keys.empty() ? "" : ", ").append(info.key);
    }
    const bool needsScenario =
        std::ranges::count(scenarioIndicators, *arguments.indicator, &IndicatorInfo::key) > 0;
    throw InputError(filled(needsScenario
                                ? "The indicator %1 measures what a scenario prefers. Add --scenario."
                                : "There is no indicator called %1. The indicators are: %2.",
                            {io::excerpt(*arguments.indicator), keys})
                         .text,
                     "--indicator");
}

/// A stop keeps the files on which every contender has finished a seed.
std::vector<ComparedLine> runHeats(const std::list<Heat>& heats, const std::stop_token& stop) {
    std::vector<ComparedLine> lines;
    ProgressLine progress;
    for (const Heat& heat : heats) {
        const std::size_t runs = heat.plan.seeds * heat.plan.contenders.size();
        Comparison comparison = compareMethods(
            heat.line, heat.request.study, heat.plan, stop,
            [&](int done, const std::string& method, const Comparison&) {
                progress.show(filled("Run %1 of %2: %3. Ctrl-C stops and keeps the finished seeds.",
                                     {std::to_string(lines.size() * runs + done + 1),
                                      std::to_string(heats.size() * runs), method})
                                  .text);
            });
        if (comparison.seeds() > 0) {
            Assessment assessment(heat.line, heat.request.study, comparison, heat.yardstick);
            lines.push_back({io::printable(heat.file), heat.line.metrics(), std::move(comparison),
                             std::move(assessment)});
        }
        if (stop.stop_requested())
            break;
    }
    return lines;
}

} // namespace

ExitStatus compareCommand(const Arguments& arguments) {
    const Interrupt interrupt;
    const std::list<Heat> heats = heatsOf(arguments);
    const Heat& first = heats.front();
    const Indicator tested = testedIndicator(arguments, first.yardstick);
    const std::vector<ComparedLine> lines = runHeats(heats, interrupt.token());
    if (lines.empty()) {
        printError("The comparison was stopped before every method had run once.");
        return ExitStatus::NoDesign;
    }
    for (const ComparedLine& line : lines)
        if (first.request.scenario && line.assessment.preferredPoints().empty())
            printWarning(
                filled("No run on %1 found a design that the scenario prefers, so all count as equal there.",
                       {line.name})
                    .text);
    const std::optional<std::filesystem::path>& exportPath = first.request.exportPath;
    if (heats.size() == 1) {
        const ComparedLine& line = lines.front();
        printResult(arguments.json ? comparisonJson(line, first.plan.contenders, tested)
                                   : comparisonText(line, tested));
        if (exportPath)
            io::writeWorkbook(io::comparisonSheets(line.comparison, line.assessment, line.metrics, tested),
                              *exportPath);
    } else {
        const Standings standings(lines, tested);
        printResult(arguments.json ? standingsJson(lines, first.plan.contenders, standings)
                                   : standingsText(lines, standings));
        if (exportPath)
            io::writeWorkbook(io::standingSheets(lines, standings), *exportPath);
    }
    const bool isEmpty = std::ranges::all_of(
        lines, [](const ComparedLine& line) { return line.assessment.reference().empty(); });
    return isEmpty ? ExitStatus::NoDesign : ExitStatus::Success;
}

} // namespace taktline::cli
