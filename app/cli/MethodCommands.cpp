#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Flags.h"
#include "app/cli/Interrupt.h"
#include "app/cli/Json.h"
#include "app/cli/Request.h"
#include "app/cli/TextTable.h"
#include "core/io/sheets/ComparisonSheets.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline::cli {
namespace {

std::string numberText(double value) {
    return rounded(value, Decimal::ticksPerUnit);
}

std::string usualText(const Parameter& parameter) {
    return parameter.bySize ? "by size" : numberText(parameter.usual);
}

Json parameterJson(const Parameter& parameter) {
    return objectOf({{"name", stringOf(parameter.name)},
                     {"meaning", stringOf(parameter.meaning)},
                     {"default", parameter.bySize ? "null" : numberText(parameter.usual)},
                     {"least", numberText(parameter.least)},
                     {"most", numberText(parameter.most)}});
}

Json methodJson(const Method& method) {
    return objectOf({{"name", stringOf(method.name)},
                     {"summary", stringOf(method.summary)},
                     {"parameters", arrayOf(method.parameters, parameterJson, "\n    ")}});
}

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

struct CellText {
    std::string operator()(const std::string& text) const { return text; }
    std::string operator()(Decimal number) const { return number.toString(); }
    std::string operator()(io::Share share) const { return percent(share.value); }
    std::string operator()(io::Real number) const { return fixedOf(number.value, 4); }
    template <typename Other>
    std::string operator()(const Other& /*other*/) const {
        return {};
    }
};

std::string sheetText(const io::Sheet& sheet) {
    Table table;
    for (const io::SheetRow& row : sheet.rows) {
        table.emplace_back();
        for (const io::Cell& cell : row.cells)
            table.back().push_back(std::visit(CellText(), cell));
    }
    return tableText(table);
}

std::string comparisonText(const Comparison& comparison, const Assessment& assessment) {
    std::string text = "Medians over " + counted(comparison.seeds(), "seed") +
                       ", against a reference front of " +
                       counted(std::ssize(assessment.reference()), "point") + ".\n\n" +
                       sheetText(io::mediansSheet(comparison, assessment));
    if (comparison.methods.size() > 1)
        text += '\n' + sheetText(io::pairsSheet(comparison, assessment, Indicator::HypervolumeRatio));
    return text;
}

Json frontJson(const indicators::Front& front) {
    return arrayOf(front, [](const indicators::Point& point) {
        return arrayOf(point,
                       [](double value) { return value < 1 ? fixedOf(value, 10) : numberText(value); });
    });
}

Json contenderJson(const Comparison& comparison, const Assessment& assessment, std::size_t method) {
    std::vector<Json> runs;
    for (int seed = 0; seed < comparison.seeds(); ++seed) {
        Members members{{"seed", std::to_string(comparison.firstSeed + seed)}};
        for (const IndicatorInfo& info : allIndicators)
            members.emplace_back(info.key, fixedOf(assessment.values(method, info.indicator)[seed], 8));
        members.emplace_back("front", frontJson(comparison.runs[method][seed].front));
        runs.push_back(objectOf(members));
    }
    std::vector<Json> others;
    for (std::size_t other = 0; other < comparison.methods.size(); ++other)
        if (other != method)
            others.push_back(
                objectOf({{"method", stringOf(comparison.methods[other])},
                          {"coverage", fixedOf(assessment.coverage(method, other), 8)},
                          {"epsilon", fixedOf(assessment.epsilon(method, other), 8)},
                          {"rank_sum_p",
                           fixedOf(assessment.rankSum(method, other, Indicator::HypervolumeRatio), 8)}}));
    return objectOf({{"method", stringOf(comparison.methods[method])},
                     {"runs", arrayOf(runs, std::identity(), "\n    ")},
                     {"against", arrayOf(others, std::identity(), "\n    ")}});
}

Json comparisonJson(const Comparison& comparison, const Assessment& assessment) {
    std::vector<Json> contenders;
    for (std::size_t method = 0; method < comparison.methods.size(); ++method)
        contenders.push_back(contenderJson(comparison, assessment, method));
    return objectOf({{"objectives",
                      arrayOf(comparison.objectives, [](Objective each) { return stringOf(keyOf(each)); })},
                     {"reference", frontJson(assessment.reference())},
                     {"methods", arrayOf(contenders, std::identity(), "\n  ")}}) +
           '\n';
}

} // namespace

ExitStatus methodsCommand(const Arguments& arguments) {
    std::string text;
    for (const Method& method : methods()) {
        text.append(method.name).append(": ").append(method.summary).append("\n");
        for (const Parameter& parameter : method.parameters) {
            std::string setting = "    " + std::string(parameter.name) + '=' + usualText(parameter);
            setting.resize(std::max<std::size_t>(setting.size() + 1, 26), ' ');
            text.append(setting).append(parameter.meaning).append("\n");
        }
    }
    printResult(arguments.json ? objectOf({{"methods", arrayOf(methods(), methodJson, "\n  ")}}) + '\n'
                               : text);
    return ExitStatus::Success;
}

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
    printResult(arguments.json ? comparisonJson(comparison, assessment)
                               : comparisonText(comparison, assessment));
    if (request.exportPath)
        io::writeWorkbook(io::comparisonSheets(comparison, assessment, line.data().units),
                          *request.exportPath);
    return assessment.reference().empty() ? ExitStatus::NoDesign : ExitStatus::Success;
}

} // namespace taktline::cli
