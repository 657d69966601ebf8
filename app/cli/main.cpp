#include "app/cli/Commands.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace taktline::cli {
namespace {

CLI::App* addCommand(CLI::App& app, const char* name, const char* summary, Arguments& arguments) {
    CLI::App* command = app.add_subcommand(name, summary);
    command->add_option("FILE", arguments.file, "A project (.yaml), .alb or .IN2 file")
        ->required()
        ->type_name("");
    return command;
}

auto valueAdder(CLI::App& command, const char* group) {
    return [&command, group](const std::string& flag, const char* type, Arguments::Value& value,
                             const std::string& help) {
        command
            .add_option_function<std::string>(
                flag, [&value](const std::string& text) { value = text; }, help)
            ->type_name(type)
            ->group(group);
    };
}

void addStudyOptions(CLI::App& command, Arguments& arguments) {
    constexpr const char* group = "The study";
    const auto add = valueAdder(command, group);
    add("--study", "NAME", arguments.study, "A study of the file; default: its first");
    add("--minimize", "A,B", arguments.minimize,
        "Define the study by flags alone. Any of stations, cycle_time,\narea, equipment_cost, imbalance, "
        "moves; or none");
    for (const Objective objective : allObjectives)
        add(flagOf(objective), isCount(objective) ? "N" : "X", arguments.limits[objective],
            "The limit on " + std::string(labelOf(objective)));
    add("--work", "KIND", arguments.work, "sequential or parallel work within a station");
    command.add_flag("--rebalance", arguments.rebalance, "Use the working stations of the current line")
        ->group(group);
    add("--method", "NAME", arguments.method, "Default: auto");
}

void addRunOptions(CLI::App& command, Arguments& arguments) {
    const auto add = valueAdder(command, "The run");
    add("--time-limit", "SECONDS", arguments.timeLimit, "Default: 10. A run ends early once it is proven");
    add("--work-limit", "N", arguments.workLimit, "Stop after N search steps; repeatable with --threads 1");
    add("--threads", "N", arguments.threads, "Default: every core");
    add("--seed", "N", arguments.seed, "Default: 1");
    add("--memory", "MIB", arguments.memory, "What the search may allocate; default: 1024");
}

CLI::App* addSolve(CLI::App& app, Arguments& arguments) {
    CLI::App* solve = addCommand(app, "solve", "Find the designs that no other beats", arguments);
    addStudyOptions(*solve, arguments);
    addRunOptions(*solve, arguments);
    constexpr const char* group = "The answer";
    const auto add = valueAdder(*solve, group);
    add("--scenario", "NAME", arguments.scenario, "Steer by this scenario, and mark the designs it prefers");
    add("--pick", "N", arguments.pick, "The design to show and export; default: the first preferred");
    add("--export", "OUT", arguments.exportPath,
        "Write that design to an .xlsx or .csv file, or a .pdf report");
    solve->add_flag("--json", arguments.json, "Print the whole front as JSON")->group(group);
    return solve;
}

ExitStatus run(int argc, char** argv) {
    Arguments arguments;
    CLI::App app("Taktline balances assembly lines.", "taktline-cli");
    app.set_version_flag("--version", "Taktline " TAKTLINE_VERSION);
    app.footer("Exit status: 0 success, 2 bad input or usage, 3 no design, 1 anything else.");
    app.require_subcommand(0, 1);
    const CLI::App* solve = addSolve(app, arguments);
    CLI::App* check = addCommand(app, "check", "Read a file and report what is wrong with it", arguments);
    check->add_flag("--json", arguments.json, "Print the tasks and warnings as JSON");
    CLI::App* convert =
        addCommand(app, "convert", "Write a file as a project, or a study as a MILP", arguments);
    convert->add_option("OUT", arguments.output, "The .yaml or .lp file to write")->required()->type_name("");
    addStudyOptions(*convert, arguments);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? ExitStatus::Success : ExitStatus::BadInput;
    }
    if (app.get_subcommands().empty()) {
        std::cerr << app.help();
        return ExitStatus::BadInput;
    }
    return runCommand(solve->parsed()   ? solveCommand
                      : check->parsed() ? checkCommand
                                        : convertCommand,
                      arguments);
}

} // namespace
} // namespace taktline::cli

int main(int argc, char** argv) {
    return static_cast<int>(taktline::cli::run(argc, argv));
}
