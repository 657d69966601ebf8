// Solves every line of a folder, or a generated one, and prints speed, quality and memory.

#include "core/engine/Random.h"
#include "core/io/ProjectFile.h"
#include "core/run/Solve.h"

#include <CLI/CLI.hpp>

#include <cstdio>
#include <thread>

#ifdef __unix__
#include <sys/resource.h>
#endif

using namespace taktline;

namespace {

struct BenchPlan {
    std::vector<std::string> paths;
    std::string match;
    int generated = 0;
    bool decimals = false;
    std::vector<std::string> minimize;
    double seconds = 10;
    double stopAfter = 0;
    std::size_t mebibytes = 1024;
    std::vector<int> region;
    bool steer = false;
    RunOptions options;
};

/// Times from 10 to 600, each task after up to two of the hundred before it.
Project generatedProject(int tasks) {
    engine::Random random(tasks);
    Project project;
    for (int i = 0; i < tasks; ++i) {
        Task task{.id = std::to_string(i + 1),
                  .time = Decimal(10 + random.below(591)),
                  .area = Decimal(1 + random.below(9))};
        for (int links = i == 0 ? 0 : random.below(3); links > 0; --links)
            task.after.push_back(std::to_string(i - random.below(std::min(i, 100))));
        project.line.tasks.push_back(std::move(task));
    }
    return project;
}

/// Takes up to 0.9999 off each time, so that the times share no divisor and still fit the takt.
void addDecimals(Line& line) {
    engine::Random random(4);
    for (Task& task : line.tasks)
        task.time = std::max(Decimal(), task.time - Decimal::fromTicks(random.below(Decimal::ticksPerUnit)));
}

Study studyOf(const Project& project, const BenchPlan& settings) {
    if (settings.minimize.empty())
        return project.studies.empty() ? defaultStudy() : project.studies.front();
    Study study;
    for (const std::string& key : settings.minimize) {
        const std::optional<Objective> objective = objectiveWithKey(key);
        if (!objective)
            throw InputError("There is no objective called " + key + '.');
        study.minimize.push_back(*objective);
    }
    return study;
}

/// How far the points lie above their bounds in the last objective, on average.
double meanGap(const Result& result, const Study& study) {
    double sum = 0;
    for (const FrontPoint& point : result.front)
        if (!study.minimize.empty() && point.values.score(study.minimize.back()) > 0)
            sum += 1 - point.bounds[study.minimize.back()].value_or(0) /
                           point.values.number(study.minimize.back());
    return sum / static_cast<double>(std::max<std::size_t>(1, result.front.size()));
}

long peakMebibytes() {
#ifdef __unix__
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss / 1024;
#else
    return 0;
#endif
}

void measure(const std::string& name, Project project, const BenchPlan& settings) {
    if (settings.decimals)
        addDecimals(project.line);
    const CheckedLine line(project.line);
    const Study study = studyOf(project, settings);
    std::stop_source stop;
    std::jthread stopper;
    if (settings.stopAfter > 0)
        stopper = std::jthread([&] {
            std::this_thread::sleep_for(std::chrono::duration<double>(settings.stopAfter));
            stop.request_stop();
        });
    const auto start = std::chrono::steady_clock::now();
    RunOptions options = settings.options;
    if (settings.steer && !settings.region.empty())
        options.scenarios.emplace_back().bounds[Objective::Stations] =
            Range{Decimal(settings.region[0]), Decimal(settings.region[1])};
    Result result = solve(line, study, options, stop.get_token(), [](const Result&) {});
    const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
    if (!settings.region.empty())
        std::erase_if(result.front, [&](const FrontPoint& point) {
            return !StationWindow{settings.region[0], settings.region[1]}.contains(point.values.stations);
        });
    std::printf("%-20s %6d %-10s %6zu %6td %7.3f %8.3f %9.1f %6ld\n", name.c_str(), line.taskCount(),
                std::string(keyOf(result.status)).c_str(), result.front.size(),
                std::ranges::count_if(result.front, &FrontPoint::proven), 100 * meanGap(result, study),
                took.count(), static_cast<double>(result.work) / 1e6, peakMebibytes());
    std::fflush(stdout);
}

std::vector<std::filesystem::path> filesOf(const BenchPlan& settings) {
    std::vector<std::filesystem::path> files;
    for (const std::string& path : settings.paths) {
        if (!std::filesystem::is_directory(path))
            files.emplace_back(path);
        else
            for (const auto& entry : std::filesystem::directory_iterator(path))
                if (entry.is_regular_file() &&
                    entry.path().filename().string().find(settings.match) != std::string::npos)
                    files.push_back(entry.path());
    }
    std::ranges::sort(files);
    return files;
}

} // namespace

int main(int argc, char** argv) {
    BenchPlan settings;
    CLI::App app("Solves lines and prints speed, quality and the peak memory so far.");
    app.add_option("paths", settings.paths, "Lines, or folders of lines");
    app.add_option("--match", settings.match, "Only the files of a folder whose name holds this");
    app.add_option("--generate", settings.generated, "Also solve a random line of this many tasks");
    app.add_flag("--decimals", settings.decimals, "Give every time four random decimals");
    app.add_option("--minimize", settings.minimize, "Objectives, in place of each file's first study")
        ->delimiter(',');
    app.add_option("--time-limit", settings.seconds, "Seconds a line");
    app.add_option("--stop-after", settings.stopAfter, "Press Stop after this many seconds");
    app.add_option("--region", settings.region, "Count only designs with LOW to HIGH stations")->expected(2);
    app.add_flag("--steer", settings.steer, "Give the run that region as its scenario");
    app.add_option("--threads", settings.options.threads);
    app.add_option("--seed", settings.options.seed);
    app.add_option("--memory", settings.mebibytes, "The budget in MiB");
    CLI11_PARSE(app, argc, argv);
    settings.options.timeLimit = std::chrono::duration<double>(settings.seconds);
    settings.options.memoryBudget = settings.mebibytes << 20;

    std::printf("%-20s %6s %-10s %6s %6s %7s %8s %9s %6s\n", "line", "tasks", "status", "points", "proven",
                "gap %", "seconds", "M steps", "MiB");
    try {
        for (const std::filesystem::path& file : filesOf(settings))
            measure(file.filename().string(), io::loadProject(file).project, settings);
        if (settings.generated > 0)
            measure("generated", generatedProject(settings.generated), settings);
    } catch (const InputError& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
}
