#include "app/cli/Commands.h"

#include "app/cli/Console.h"
#include "app/cli/Interrupt.h"
#include "app/cli/PdfReport.h"
#include "app/cli/Reports.h"
#include "app/cli/Request.h"
#include "core/front/Keeping.h"
#include "core/io/Convert.h"
#include "core/io/Export.h"
#include "core/io/MilpFile.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"
#include "core/prefer/Selection.h"
#include "core/run/Solve.h"

#include <algorithm>

namespace taktline::cli {
namespace {

Result solveWithProgress(const CheckedLine& line, const Request& request, const std::stop_token& stop) {
    constexpr double shareOfFront = 0.75;
    RunOptions options = request.options;
    if (request.scenario && mayReachOffFront(*request.scenario, request.study))
        options.timeLimit *= shareOfFront;
    ProgressLine progress;
    return solve(line, request.study, options, stop, progress.observer());
}

/// In the time that the front has left.
std::vector<RegionDesign> searchRegion(const CheckedLine& line, const Request& request, const Result& result,
                                       const std::stop_token& stop) {
    if (!request.scenario || stop.stop_requested())
        return {};
    RunOptions options = request.options;
    options.timeLimit -= std::min(options.timeLimit, std::chrono::duration<double>(result.seconds));
    return bestInRegion(line, request.study, *request.scenario, result.front, options, stop);
}

/// The one that is asked for, or else the first if no design of the front meets the scenario.
std::optional<std::size_t> pickedInRegion(const SolvedRequest& answer) {
    const std::vector<FrontPoint>& front = answer.result.front;
    if (answer.request.pick) {
        for (std::size_t place = 0; place < answer.region.size(); ++place)
            if (answer.numberOffFront(place) == answer.request.pick)
                return place;
        return std::nullopt;
    }
    const bool isMet = answer.picked && answer.request.scenario &&
                       meetsGoals(*answer.request.scenario, front[*answer.picked].values);
    return isMet || answer.region.empty() ? std::nullopt : std::optional<std::size_t>(0);
}

void checkPick(const SolvedRequest& answer) {
    const Request& request = answer.request;
    const std::vector<FrontPoint>& front = answer.result.front;
    if (answer.pickedInRegion)
        return;
    if (!answer.picked && request.pick && !answer.region.empty())
        throw InputError(
            filled("There is no design %1: the front has %2, and those off it end with design %3.",
                   {std::to_string(*request.pick), counted(std::ssize(front), "design"),
                    std::to_string(answer.numberOffFront(answer.region.size() - 1))})
                .text,
            "--pick");
    if (!answer.picked && request.pick)
        throw InputError("There is no design " + std::to_string(*request.pick) + ": the front has " +
                             counted(std::ssize(front), "design") + '.',
                         "--pick");
    if (!answer.picked && request.exportPath)
        throw InputError("No design lies within the scenario's bounds. Choose one to export with --pick.");
    if (!answer.picked)
        printWarning("No design lies within the scenario's bounds.");
    else if (request.scenario && std::ranges::none_of(front, [&](const FrontPoint& point) {
                 return meetsGoals(*request.scenario, point.values);
             }))
        printWarning("No design on the front meets every goal of the scenario. The nearest are preferred.");
}

void exportPicked(const SolvedRequest& answer, const OwnCosts& costs, const std::filesystem::path& source) {
    if (answer.pickedInRegion) {
        // It is written as the answer to its own narrower question, of which its proof speaks.
        const RegionDesign& design = answer.region[*answer.pickedInRegion];
        Request narrower = answer.request;
        narrower.study = design.study;
        narrower.scenario.reset();
        exportPicked({answer.line, narrower, {Status::Feasible, {design.point}}, {true}, 0}, costs, source);
        return;
    }
    const Request& request = answer.request;
    const std::filesystem::path& path = request.exportPath.value();
    if (io::extensionOf(path) == ".pdf")
        exportReport(answer, costs, source, path);
    else
        io::exportDesign({answer.line, request.study, answer.result.front[answer.picked.value()],
                          answer.result.front, request.personalData},
                         path);
}

/// Nothing if the front has no such design, or the scenario keeps none.
std::optional<std::size_t> pickedDesign(const Request& request, const std::vector<bool>& kept) {
    const std::size_t index =
        request.pick ? *request.pick - 1 : std::find(kept.begin(), kept.end(), true) - kept.begin();
    return index < kept.size() ? std::optional(index) : std::nullopt;
}

std::vector<Diagnostic> withdrawnProofs(const Project& project) {
    if (project.fronts.empty())
        return {};
    const CheckedLine line(project.line);
    std::vector<Diagnostic> warnings;
    for (const SavedFront& front : project.fronts) {
        for (const Study& study : project.studies.empty() ? std::vector{defaultStudy()} : project.studies) {
            if (const std::optional<std::string> reason = restoreFront(line, study, front).withdrawal) {
                warnings.push_back({.severity = Severity::Warning,
                                    .message = filled("The saved results of the study %1 keep their designs, "
                                                      "but no longer count as proven. %2 Solve it again.",
                                                      {io::excerpt(study.name), *reason})
                                                   .text});
                break;
            }
        }
    }
    return warnings;
}

} // namespace

ExitStatus solveCommand(const Arguments& arguments) {
    const Interrupt interrupt;
    io::LoadedProject loaded = loadSound(arguments);
    const Request request = requestOf(arguments, loaded);
    const CheckedLine line(std::move(loaded.project.line));
    const Result result = solveWithProgress(line, request, interrupt.token());
    const std::vector<bool> kept = request.scenario
                                       ? preferred(*request.scenario, request.study, result.front)
                                       : std::vector(result.front.size(), true);
    SolvedRequest answer{line, request, result, kept, pickedDesign(request, kept)};
    if (answer.picked && !request.pick && !request.scenario) {
        const DefaultDesign shown = defaultDesign(result.front, request.study);
        answer.picked = shown.place;
        answer.whyPicked = shown.reason;
    }
    const std::vector<RegionDesign> region = searchRegion(line, request, result, interrupt.token());
    answer.region = region;
    answer.pickedInRegion = pickedInRegion(answer);
    printResult(arguments.json ? answerJson(answer) : answerText(answer));

    if (result.front.empty()) {
        if (request.exportPath)
            printWarning("There is no design, so nothing is exported.");
        return ExitStatus::NoDesign;
    }
    checkPick(answer);
    if (request.exportPath) {
        exportPicked(answer, loaded.project.costs, io::pathFromUtf8(arguments.file));
        if (!arguments.json)
            printResult(filled("\nExported design %1 to %2.\n",
                               {std::to_string(answer.pickedNumber()), *arguments.exportPath})
                            .text);
    }
    return ExitStatus::Success;
}

ExitStatus checkCommand(const Arguments& arguments) {
    io::LoadedProject loaded = load(arguments);
    const Project& project = loaded.project;
    const auto add = [&](std::vector<Diagnostic> found) {
        std::ranges::move(loaded.places.located(std::move(found)), std::back_inserter(loaded.diagnostics));
    };
    for (int i = 0; i < std::ssize(project.studies); ++i)
        add(validate(project.line, project.studies[i], i));
    for (int i = 0; i < std::ssize(project.scenarios); ++i)
        add(validate(project.scenarios[i], i, project.line));
    throwOnErrors(loaded.diagnostics);
    add(withdrawnProofs(project));
    printDiagnostics(loaded.diagnostics);
    printResult(arguments.json ? checkJson(loaded) : checkText(loaded));
    return ExitStatus::Success;
}

ExitStatus convertCommand(const Arguments& arguments) {
    const std::filesystem::path output = io::pathFromUtf8(arguments.output);
    const bool toMilp = io::extensionOf(output) == ".lp";
    const bool toProject = io::extensionOf(output).starts_with(".y");
    const std::filesystem::path input = io::pathFromUtf8(arguments.file);
    if (!toMilp && !io::canSaveAs(output))
        throw InputError("End the file's name in .yaml for a project, .xlsx or .csv for a table, .alb for a "
                         "benchmark file, or .lp for a MILP.",
                         arguments.output);
    if (!toProject && isRead(output, arguments))
        throw InputError("This is the file that is read. Give the output another name.", arguments.output);
    if (!toMilp && arguments.shapesStudy())
        throw InputError("The options of a study apply only to an .lp file.", arguments.output);
    const io::LoadedProject loaded = loadSound(arguments);
    if (toMilp) {
        io::saveMilp(CheckedLine(loaded.project.line), requestOf(arguments, loaded).study, output);
        return ExitStatus::Success;
    }
    if (toProject && io::hasInnerComments(input))
        printWarning(arguments.output + ": Only the comments at the very top of the file are kept.");
    if (const std::vector<std::string> lost = io::saveAs(loaded.project, output); !lost.empty())
        printWarning(arguments.output + ": This format has no place for the " + listed(lost) + '.');
    return ExitStatus::Success;
}

ExitStatus templateCommand(const Arguments& arguments) {
    const std::filesystem::path output = io::pathFromUtf8(arguments.output);
    if (std::error_code unknown; std::filesystem::exists(output, unknown))
        throw InputError("This file exists already. Give the template another name.", arguments.output);
    io::saveTemplate(output);
    return ExitStatus::Success;
}

ExitStatus runCommand(Command command, const Arguments& arguments) {
    try {
        warnOfIdleOptions(arguments);
        return command(arguments);
    } catch (const InputError& error) {
        printDiagnostics(error.diagnostics());
        return ExitStatus::BadInput;
    } catch (const std::bad_alloc&) {
        printError("There is not enough memory.");
    } catch (const std::exception& error) {
        printError(error.what());
    }
    return ExitStatus::Failure;
}

} // namespace taktline::cli
