#include "app/cli/Commands.h"
#include "app/cli/ComparisonReport.h"
#include "app/cli/Console.h"
#include "app/cli/Flags.h"
#include "app/cli/Interrupt.h"
#include "app/cli/Request.h"
#include "core/io/sheets/ComparisonSheets.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"

#include <algorithm>

namespace taktline::cli {
namespace {

/// A setting goes to the method named before its point, or else to each that has such a parameter.
void shareOut(const Settings& settings, std::vector<Contender>& contenders) {
    for (const auto& [key, value] : settings) {
        const std::size_t point = key.find('.');
        const std::string name = key.substr(point + 1);
        bool taken = false;
        for (Contender& contender : contenders) {
            const bool applies =
                point == std::string::npos
                    ? std::ranges::count(methodNamed(contender.method).parameters, name, &Parameter::name) > 0
                    : contender.method == key.substr(0, point);
            if (applies && name == "seconds")
                contender.timeLimit = std::chrono::duration<double>(std::min(value.toDouble(), 1e9));
            else if (applies)
                contender.settings[name] = value;
            taken = taken || applies;
        }
        if (!taken)
            throw InputError("None of the compared methods has the parameter " + io::excerpt(key) + '.',
                             "--set");
    }
}

ComparisonPlan planOf(const Arguments& arguments, const CheckedLine& line, const Request& request) {
    ComparisonPlan plan{.options = request.options};
    if (arguments.seeds)
        plan.seeds = static_cast<int>(countOf("--seeds", *arguments.seeds, 1, 1000));
    if (arguments.methods)
        for (const std::string_view name : io::split(*arguments.methods, ','))
            plan.contenders.push_back({std::string(io::trimmed(name))});
    else
        for (const Method* method : methodsFor(line, request.study))
            plan.contenders.push_back({std::string(method->name)});
    for (Contender& contender : plan.contenders)
        if (contender.method == request.study.method && arguments.settings.empty())
            contender.settings = request.study.settings;
    shareOut(settingsOf(arguments), plan.contenders);
    return plan;
}

} // namespace

ExitStatus compareCommand(const Arguments& arguments) {
    const Interrupt interrupt;
    const io::LoadedProject loaded = loadSound(arguments);
    const Request request = requestOf(arguments, loaded);
    if (request.exportPath && io::extensionOf(*request.exportPath) != ".xlsx")
        throw InputError("A comparison is exported as .xlsx.", *arguments.exportPath);
    if (arguments.boundFront && !hasBoundFront(request.study))
        throw InputError("Only stations against cycle time or area have a front of lower bounds.",
                         "--bound-front");
    const CheckedLine line(loaded.project.line);
    const ComparisonPlan plan = planOf(arguments, line, request);
    Comparison comparison;
    {
        ProgressLine progress;
        comparison =
            compareMethods(line, request.study, plan, interrupt.token(),
                           [&](int done, const std::string& method, const Comparison&) {
                               progress.show("Run " + std::to_string(done + 1) + " of " +
                                             std::to_string(plan.seeds * plan.contenders.size()) + ": " +
                                             method + ". Ctrl-C stops and keeps the finished seeds.");
                           });
    }
    if (comparison.seeds() == 0) {
        printError("The comparison was stopped before every method had run once.");
        return ExitStatus::NoDesign;
    }
    const Assessment assessment(line, request.study, comparison, {arguments.boundFront, arguments.logCycle});
    printResult(arguments.json ? comparisonJson(comparison, assessment, line.metrics())
                               : comparisonText(comparison, assessment));
    if (request.exportPath)
        io::writeWorkbook(io::comparisonSheets(comparison, assessment, line.metrics()), *request.exportPath);
    return assessment.reference().empty() ? ExitStatus::NoDesign : ExitStatus::Success;
}

} // namespace taktline::cli
