#include "app/cli/Request.h"

#include "app/cli/Console.h"
#include "app/cli/Flags.h"
#include "app/cli/StaffOptions.h"
#include "app/cli/TableOptions.h"
#include "core/edit/Takt.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/model/Statement.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"
#include "core/prefer/Presets.h"
#include "core/prefer/Selection.h"

#include <algorithm>

namespace taktline::cli {
namespace {

template <typename Item>
int indexOfNamed(const std::vector<Item>& items, const std::string& name, const std::string& noun,
                 const std::string& file) {
    const auto count = std::ranges::count(items, name, &Item::name);
    if (count == 1)
        return static_cast<int>(std::ranges::find(items, name, &Item::name) - items.begin());
    if (count > 1)
        throw InputError("More than one " + noun + " is called " + io::excerpt(name) + ". Rename one.", file);
    std::vector<std::string> names(items.size());
    std::ranges::transform(items, names.begin(), [](const Item& item) { return io::excerpt(item.name); });
    throw InputError("There is no " + noun + " called " + io::excerpt(name) + ". The file has " +
                         (names.empty() ? "none" : listed(names)) + '.',
                     file);
}

std::vector<Objective> objectivesOf(const std::string& list, const Metrics& metrics) {
    std::vector<Objective> objectives;
    if (list == "none" || list.empty())
        return objectives;
    for (const std::string_view word : io::split(list, ',')) {
        const std::optional<Objective> objective = metrics.withKey(io::trimmed(word));
        if (!objective)
            throw InputError(io::unknownObjective(io::trimmed(word), metrics), "--minimize");
        objectives.push_back(*objective);
    }
    return objectives;
}

Duration durationOf(const std::string& text) {
    const std::size_t end = text.find_last_of("0123456789") + 1;
    return {amountOf("--available", text.substr(0, end == 0 ? text.size() : end)),
            std::string(io::trimmed(text.substr(end)))};
}

void setTaktFromDemand(Study& study, const Arguments& arguments, const std::string& timeUnit) {
    if (arguments.demand && arguments.limits[Objective::CycleTime])
        throw InputError(
            "The demand sets the takt, so it cannot go with --takt or --cycle-time. Leave one out.",
            "--demand");
    if (!arguments.available && !study.availableTime)
        throw InputError("Say in what time, such as --available 7.5h.", "--demand");
    const Duration available =
        arguments.available ? durationOf(*arguments.available) : Duration{*study.availableTime, timeUnit};
    const auto timeFor = [&](Decimal units, const char* flag) {
        try {
            return taktFor(available, units, timeUnit);
        } catch (const InputError& error) {
            throw InputError(error.what(), flag);
        }
    };
    study.availableTime = timeFor(Decimal(1), "--available");
    if (arguments.demand)
        study.limits[Objective::CycleTime] = timeFor(amountOf("--demand", *arguments.demand), "--demand");
}

void setLayout(Study& study, const Arguments& arguments) {
    const std::optional<Work> work = arguments.work ? workWithKey(*arguments.work) : study.work;
    if (!work)
        throw InputError(filled("Expected sequential, parallel, two_sided or crew, but found %1.",
                                {io::excerpt(*arguments.work)})
                             .text,
                         "--work");
    const std::optional<Shape> shape = arguments.shape ? shapeWithKey(*arguments.shape) : study.shape;
    if (!shape)
        throw InputError(
            filled("Expected straight or u, but found %1.", {io::excerpt(*arguments.shape)}).text, "--shape");
    if (arguments.crewSize && work != Work::Crew)
        throw InputError("Only a line that is worked by crews has a crew size. Add --work crew.",
                         "--crew-size");
    study.work = *work;
    study.shape = *shape;
    if (arguments.crewSize)
        study.crewSize = static_cast<int>(countOf("--crew-size", *arguments.crewSize, 1, mostInCrew));
}

Study amended(Study study, const Arguments& arguments, const Line& line) {
    if (arguments.demand || arguments.available)
        setTaktFromDemand(study, arguments, line.units.time);
    for (const Objective objective : builtInObjectives())
        if (const Arguments::Value& limit = arguments.limits[objective])
            study.limits[objective] = amountOf(flagOf(objective), *limit);
    for (const std::string& limit : arguments.namedLimits) {
        const std::size_t sign = limit.rfind('=');
        if (sign == std::string::npos)
            throw InputError("Expected NAME=VALUE, but found " + io::excerpt(limit) + '.', "--limit");
        const std::optional<Objective> objective = Metrics(line).withKey(limit.substr(0, sign));
        if (!objective)
            throw InputError(io::unknownObjective(limit.substr(0, sign), line), "--limit");
        if (arguments.limits[*objective] || (objective == Objective::CycleTime && arguments.demand))
            throw InputError("Another option limits " + std::string(labelOf(*objective)) +
                                 " already. Leave one out.",
                             "--limit");
        study.limits[*objective] = amountOf("--limit", limit.substr(sign + 1));
    }
    if (arguments.exactly) {
        if (!study.limits[Objective::Stations])
            throw InputError("The study has no number of stations to meet. Add --stations N.", "--exactly");
        study.exactStations = true;
        std::erase(study.minimize, Objective::Stations);
    }
    if (arguments.maxCopies)
        study.maxCopies = static_cast<int>(countOf("--max-copies", *arguments.maxCopies, 1, mostCopies));
    setLayout(study, arguments);
    study.staff = study.staff || arguments.staff || arguments.staffTable || !arguments.absent.empty();
    study.rebalance = study.rebalance || arguments.rebalance;
    if (arguments.productCap && !(study.productCap = parseProductCap(*arguments.productCap)))
        throw InputError("Expected a time, or a percentage of the takt such as 110%, but found " +
                             io::excerpt(*arguments.productCap) + '.',
                         "--product-cap");
    if (arguments.method && arguments.method != study.method)
        study.settings.clear();
    study.method = arguments.method.value_or(study.method);
    for (const auto& [name, value] : settingsOf(arguments))
        study.settings[name] = value;
    return study;
}

Study studyOf(const Arguments& arguments, const io::LoadedProject& loaded) {
    const std::vector<Study>& studies = loaded.project.studies;
    int index = arguments.study ? indexOfNamed(studies, *arguments.study, "study", arguments.file) : 0;
    Study base = studies.empty() ? defaultStudy() : studies[index];
    if (arguments.minimize) {
        base = {.minimize = objectivesOf(*arguments.minimize, loaded.project.line)};
        if (arguments.study)
            printWarning("--study has no effect, because with --minimize the flags alone define the study.");
    }
    Study study = amended(base, arguments, loaded.project.line);
    // A fault that the flags brought in is not on the study's line of the file.
    if (arguments.minimize || !hasErrors(validate(loaded.project.line, base)))
        index = -1;
    throwOnErrors(loaded.places.located(validate(loaded.project.line, study, index)));
    return study;
}

/// One of the file's, or else a preset.
Scenario scenarioOf(const Arguments& arguments, const io::LoadedProject& loaded, const Study& study) {
    std::vector<Scenario> scenarios = loaded.project.scenarios;
    for (const Scenario& preset : plantPresets())
        if (preset.name == arguments.scenario &&
            std::ranges::count(scenarios, preset.name, &Scenario::name) == 0)
            scenarios.push_back(preset);
    const int index = indexOfNamed(scenarios, *arguments.scenario, "scenario", arguments.file);
    throwOnErrors(loaded.places.located(validate(scenarios[index], study, index, loaded.project.line)));
    return scenarios[index];
}

RunOptions optionsOf(const Arguments& arguments) {
    // Longer limits would overflow the clocks.
    constexpr double longestRun = 1e9;
    RunOptions options;
    if (arguments.timeLimit)
        options.timeLimit = std::chrono::duration<double>(
            std::min(amountOf("--time-limit", *arguments.timeLimit).toDouble(), longestRun));
    if (arguments.threads)
        options.threads = static_cast<int>(countOf("--threads", *arguments.threads, 0, 1024));
    if (arguments.seed)
        options.seed = countOf("--seed", *arguments.seed, 0, anyCount);
    if (arguments.workLimit)
        options.workLimit = countOf("--work-limit", *arguments.workLimit, 1, anyCount);
    if (arguments.memory)
        options.memoryBudget =
            countOf("--memory", *arguments.memory, 1, std::numeric_limits<std::size_t>::max() >> 20) << 20;
    return options;
}

void warnOfRepeats(const std::vector<std::string>& assignments, const std::string& flag) {
    std::map<std::string, int> counts;
    for (const std::string& assignment : assignments)
        if (const std::string name = assignment.substr(0, assignment.rfind('=')); ++counts[name] == 2)
            printWarning(filled("%1 gives %2 more than once, and only the last value counts.",
                                {flag, io::excerpt(name)})
                             .text);
}

} // namespace

io::LoadedProject load(const Arguments& arguments) {
    io::LoadedProject loaded = io::loadProject(io::pathFromUtf8(arguments.file), importOptionsOf(arguments));
    if (!hasErrors(loaded.diagnostics))
        applyStaffOptions(arguments, loaded);
    return loaded;
}

io::LoadedProject loadSound(const Arguments& arguments) {
    io::LoadedProject loaded = load(arguments);
    throwOnErrors(loaded.diagnostics);
    printDiagnostics(loaded.diagnostics);
    return loaded;
}

void warnOfIdleOptions(const Arguments& arguments) {
    warnOfRepeats(arguments.namedLimits, "--limit");
    warnOfRepeats(arguments.settings, "--set");
    if (arguments.exportPath && io::extensionOf(io::pathFromUtf8(*arguments.exportPath)) == ".pdf")
        return;
    if (arguments.paper)
        printWarning("--paper has no effect, because it applies only to a report. Add --export OUT.pdf.");
    if (arguments.revision)
        printWarning("--revision has no effect, because it applies only to a report. Add --export OUT.pdf.");
}

bool isRead(const std::filesystem::path& path, const Arguments& arguments) {
    const std::array<Arguments::Value, 3> inputs{arguments.file, arguments.precedence, arguments.staffTable};
    return std::ranges::any_of(inputs, [&](const Arguments::Value& input) {
        std::error_code unknown;
        return input && std::filesystem::equivalent(io::pathFromUtf8(*input), path, unknown);
    });
}

Settings settingsOf(const Arguments& arguments) {
    Settings settings;
    for (const std::string& setting : arguments.settings) {
        const std::size_t sign = setting.find('=');
        if (sign == std::string::npos)
            throw InputError("Expected NAME=VALUE, but found " + io::excerpt(setting) + '.', "--set");
        settings[setting.substr(0, sign)] = amountOf("--set", setting.substr(sign + 1));
    }
    return settings;
}

Request requestOf(const Arguments& arguments, const io::LoadedProject& loaded) {
    Request request{.study = studyOf(arguments, loaded), .options = optionsOf(arguments)};
    if (arguments.scenario) {
        request.scenario = scenarioOf(arguments, loaded, request.study);
        request.options.scenarios = {*request.scenario};
    }
    if (arguments.noPersonalData)
        request.personalData = io::PersonalData::LeftOut;
    if (arguments.paper && arguments.paper != "a4" && arguments.paper != "letter")
        throw InputError(filled("Expected a4 or letter, but found %1.", {io::excerpt(*arguments.paper)}).text,
                         "--paper");
    request.paper = arguments.paper;
    request.revision = arguments.revision;
    if (arguments.pick)
        request.pick = countOf("--pick", *arguments.pick, 1, anyCount);
    if (arguments.exportPath) {
        request.exportPath = io::pathFromUtf8(*arguments.exportPath);
        const std::string extension = io::extensionOf(*request.exportPath);
        if (extension != ".pdf" && extension != ".xlsx" && extension != ".csv")
            throw InputError(
                "A design is exported as .pdf, .xlsx or .csv. End the file's name in one of them.",
                io::printable(*arguments.exportPath));
        if (isRead(*request.exportPath, arguments))
            throw InputError("This is the file that is read. Give the export another name.",
                             *arguments.exportPath);
    }
    return request;
}

} // namespace taktline::cli
