#include "app/cli/Commands.h"
#include "core/system/Platform.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

namespace taktline::cli {
namespace {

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

void addList(CLI::App& command, const char* group, const char* flag, const char* type,
             std::vector<std::string>& values, const char* help) {
    command.add_option(flag, values, help)->type_name(type)->allow_extra_args(false)->group(group);
}

void addStaffTable(CLI::App& command, Arguments& arguments) {
    const auto add = valueAdder(command, "Reading a skill matrix");
    add("--staff-table", "FILE", arguments.staffTable, "The staff, by skills or by tasks; implies --staff");
    add("--staff-sheet", "NAME", arguments.staffSheet, "The sheet that holds it");
    add("--people-in", "WAY", arguments.peopleIn, "rows or columns");
    add("--staff-values", "KIND", arguments.staffValues, "percent, factors, times, ticks or levels");
    add("--staff-levels", "L=X,L=X", arguments.staffLevels,
        "The pace of each level, such as 1=0.6,2=0.8,3=1");
}

void addTableOptions(CLI::App& command, Arguments& arguments) {
    constexpr const char* group = "Reading a task table";
    const auto add = valueAdder(command, group);
    add("--sheet", "NAME", arguments.sheet, "The sheet that holds the tasks");
    add("--heading-row", "N", arguments.headingRow, "The row of the headings; 0 for none");
    addList(
        command, group, "--column", "ROLE=HEADING", arguments.columns,
        "What a column holds: id, name, time, area, predecessors,\nsuccessors, equipment, position, "
        "station, category, product,\nunit, load, machine_time, walk, side, people, skill, "
        "deviation,\nnotes, reading, rating, allowance, part, station_time, model,\nlevel, detail or unused");
    add("--range", "CELLS", arguments.range, "Where the table is, such as A3:F40");
    add("--direction", "WAY", arguments.direction, "down or across: how the tasks follow each other");
    addList(command, group, "--skip-rows", "N,N-N", arguments.skippedRows,
            "Rows that are no tasks; 20- is all from 20 on");
    addList(command, group, "--task-rows", "N,N-N", arguments.taskRows,
            "Rows that are tasks, whatever they look like");
    add("--repeats", "KIND", arguments.repeats, "What rows with one id or name are: readings or tasks");
    add("--time-unit", "UNIT", arguments.timeUnit, "Of the times that have none: s, min, h, cmin or TMU");
    add("--precedence", "FILE", arguments.precedence,
        "A second file: a from/to list, pairs, a matrix or Graphviz");
    add("--matrix", "ORDER", arguments.matrix, "row-first or column-first: which task of a mark comes first");
    command.add_flag("--row-order", arguments.rowOrder, "Each task follows the one above it")->group(group);
    add("--decimal", "MARK", arguments.decimal, "point or comma, for numbers such as 1,250");
    add("--encoding", "NAME", arguments.encoding, "Of a text table, such as windows-1252");
}

void addInput(CLI::App& command, Arguments& arguments) {
    command.add_option("FILE", arguments.file, "A project, a task table, an .alb or an .IN2 file")
        ->required()
        ->type_name("");
    addTableOptions(command, arguments);
    addStaffTable(command, arguments);
}

void addUpdateOptions(CLI::App& update, Arguments& arguments) {
    update.add_option("PROJECT", arguments.project, "The project")->required()->type_name("");
    update.add_option("SHEET", arguments.file, "The task table as it is now")->required()->type_name("");
    update
        .add_option("OUT", arguments.output,
                    "The .yaml file to write; without it, the changes are only listed")
        ->type_name("");
    addTableOptions(update, arguments);
    update.add_flag("--json", arguments.json, "Print the changes as JSON");
}

void addStudyOptions(CLI::App& command, Arguments& arguments) {
    constexpr const char* group = "The study";
    const auto add = valueAdder(command, group);
    add("--study", "NAME", arguments.study, "A study of the file; default: its first");
    std::string keys;
    for (const Objective objective : builtInObjectives())
        keys.append(static_cast<int>(objective) % 4 == 0 ? "\n" : " ").append(keyOf(objective));
    add("--minimize", "A,B", arguments.minimize,
        "Define the study by flags alone. Any of these, load:ID, or none:" + keys);
    // The options keep references into it, so it must have all its rows first.
    arguments.limits[builtInObjectives().back()].reset();
    for (const Objective objective : builtInObjectives())
        add(flagOf(objective) + (objective == Objective::CycleTime ? ",--takt" : ""),
            isCount(objective) ? "N" : "X", arguments.limits[objective],
            "The limit on " + std::string(labelOf(objective)));
    addList(command, group, "--limit", "NAME=VALUE", arguments.namedLimits,
            "The limit on any objective, such as load:strain=9");
    command
        .add_flag("--exactly", arguments.exactly,
                  "Use just as many stations as --stations says, each with work")
        ->group(group);
    add("--demand", "N", arguments.demand, "Units to make in the available time; sets the takt");
    add("--available", "TIME", arguments.available, "With its unit: 27000s, 450min or 7.5h");
    add("--max-copies", "N", arguments.maxCopies, "How many times a station may stand side by side");
    add("--shape", "KIND", arguments.shape, "straight, or u for a U-shaped line");
    add("--work", "KIND", arguments.work, "Within a station: sequential, parallel, two_sided or crew");
    add("--crew-size", "N", arguments.crewSize,
        "With --work crew, the most operators at a station; default: 2");
    command.add_flag("--staff", arguments.staff, "Give each station one of the people who are present")
        ->group(group);
    addList(command, group, "--absent", "ID,ID", arguments.absent,
            "Who else is away, for this run only; implies --staff");
    command.add_flag("--rebalance", arguments.rebalance, "Use the working stations of the current line")
        ->group(group);
    add("--product-cap", "X", arguments.productCap,
        "The most that any product may take at a station:\na time, or a percentage of the takt such as 110%");
}

void addRunOptions(CLI::App& command, Arguments& arguments) {
    const auto add = valueAdder(command, "The run");
    add("--time-limit", "SECONDS", arguments.timeLimit, "Default: 10. A run ends early once it is proven");
    add("--work-limit", "N", arguments.workLimit, "Stop after N search steps; repeatable with --threads 1");
    add("--threads", "N", arguments.threads, "Default: every core");
    add("--seed", "N", arguments.seed, "Default: 1");
    add("--memory", "MIB", arguments.memory, "What the search may allocate; default: 1024");
}

void addSolveOptions(CLI::App& solve, Arguments& arguments) {
    addInput(solve, arguments);
    addStudyOptions(solve, arguments);
    valueAdder(solve, "The run")("--method", "NAME", arguments.method,
                                 "Default: auto. See the command methods");
    addList(solve, "The run", "--set", "NAME=VALUE", arguments.settings, "A parameter of the method");
    addRunOptions(solve, arguments);
    constexpr const char* group = "The answer";
    const auto add = valueAdder(solve, group);
    add("--scenario", "NAME", arguments.scenario, "Steer by this scenario, and mark the designs it prefers");
    add("--pick", "N", arguments.pick,
        "The design to show and export; default: the first preferred,\nunless that has only one station");
    add("--export", "OUT", arguments.exportPath,
        "Write that design to an .xlsx or .csv file, or a .pdf report");
    add("--paper", "SIZE", arguments.paper, "Of a .pdf report: a4 or letter; default: that of your country");
    add("--revision", "TEXT", arguments.revision,
        "On its work instructions; default: a code of their content");
    solve.add_flag("--no-personal-data", arguments.noPersonalData, "Leave names and paces out of the export")
        ->group(group);
    solve.add_flag("--json", arguments.json, "Print the whole front as JSON")->group(group);
}

void addCompareOptions(CLI::App& compare, Arguments& arguments) {
    addInput(compare, arguments);
    compare.add_option("MORE", arguments.moreFiles, "Further files, for paired tests over all of them")
        ->type_name("");
    addStudyOptions(compare, arguments);
    addRunOptions(compare, arguments);
    constexpr const char* group = "The comparison";
    const auto add = valueAdder(compare, group);
    add("--methods", "A,B", arguments.methods,
        "Default: all that suit the study. A method can come again with\nsettings of its own, such as "
        "macs,macs:q0=0.5:rho=0.1");
    add("--seeds", "N", arguments.seeds, "Runs of each method; default: 5");
    addList(compare, group, "--set", "NAME=VALUE", arguments.settings,
            "A parameter of every method that has it; METHOD.NAME for one.\nMETHOD.seconds gives one its own "
            "time limit");
    add("--scenario", "NAME", arguments.scenario,
        "Steer by this scenario, and measure the designs it prefers.\nMETHOD:steer=0 runs without it");
    add("--indicator", "KEY", arguments.indicator,
        "What the tests compare; default: hypervolume_ratio,\nor preferred_gap with a scenario");
    compare
        .add_flag("--bound-front", arguments.boundFront,
                  "Measure against lower bounds, not the best of all runs")
        ->group(group);
    compare
        .add_flag("--log-cycle", arguments.logCycle, "Take the logarithm of cycle time in the hypervolume")
        ->group(group);
    add("--export", "OUT", arguments.exportPath, "Write all runs and indicators to an .xlsx file");
    compare.add_flag("--json", arguments.json, "Print them as JSON")->group(group);
}

void addQuestionOptions(CLI::App& command, Arguments& arguments) {
    addInput(command, arguments);
    addStudyOptions(command, arguments);
    addRunOptions(command, arguments);
    command.add_flag("--json", arguments.json, "Print it as JSON");
}

void addSimulateOptions(CLI::App& simulate, Arguments& arguments) {
    addQuestionOptions(simulate, arguments);
    const auto add = valueAdder(simulate, "The simulation");
    add("--pick", "N", arguments.pick,
        "The design of the study. Without this or a study option,\nthe current line runs if there is one");
    add("--buffer", "N", arguments.buffer, "The units that can wait between two stations; default: 0");
    add("--variation", "CV", arguments.variation,
        "Deviation over time, such as 0.2, for the tasks that have\nno deviation; default: 0");
    add("--units", "N", arguments.units, "How many are measured; default: 100000");
    add("--buffer-curve", "N", arguments.bufferCurve, "Also give the output for buffers from 0 to N");
}

ExitStatus run(int argc, char** argv) {
    Arguments arguments;
    CLI::App app("Taktline balances assembly lines.", "taktline-cli");
    app.set_version_flag("--version", "Taktline " TAKTLINE_VERSION);
    app.footer("Exit status: 0 success, 2 bad input or usage, 3 no design, 1 anything else.");
    app.require_subcommand(0, 1);
    Command chosen = nullptr;
    const auto addCommand = [&](const char* name, const char* summary, Command command) -> CLI::App& {
        return *app.add_subcommand(name, summary)->callback([&chosen, command] { chosen = command; });
    };
    addSolveOptions(addCommand("solve", "Find the designs that no other beats", solveCommand), arguments);

    CLI::App& check = addCommand("check", "Read a file and report what is wrong with it", checkCommand);
    addInput(check, arguments);
    check.add_flag("--json", arguments.json, "Print the tasks and warnings as JSON");

    CLI::App& convert =
        addCommand("convert", "Write a line in another format, or a study as a MILP", convertCommand);
    addInput(convert, arguments);
    convert.add_option("OUT", arguments.output, "The .yaml, .xlsx, .csv, .alb or .lp file to write")
        ->required()
        ->type_name("");
    addStudyOptions(convert, arguments);

    addUpdateOptions(
        addCommand("update", "Bring a project's tasks up to date with their sheet", updateCommand),
        arguments);
    addCompareOptions(addCommand("compare",
                                 "Run several methods over several seeds, and measure their fronts",
                                 compareCommand),
                      arguments);
    addQuestionOptions(
        addCommand("advise", "List the changes that would bring limits within reach", adviseCommand),
        arguments);
    addSimulateOptions(addCommand("simulate", "Run units through a line whose times vary", simulateCommand),
                       arguments);
    addQuestionOptions(addCommand("cover", "Work out what each person's absence would cost", coverCommand),
                       arguments);
    addCommand("methods", "List the methods and their parameters", methodsCommand)
        .add_flag("--json", arguments.json, "Print them as JSON");
    addCommand("template", "Write an empty task table to fill in", templateCommand)
        .add_option("OUT", arguments.output, "The .xlsx or .csv file to write")
        ->required()
        ->type_name("");
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? ExitStatus::Success : ExitStatus::BadInput;
    }
    if (!chosen) {
        std::cerr << app.help();
        return ExitStatus::BadInput;
    }
    return runCommand(chosen, arguments);
}

} // namespace
} // namespace taktline::cli

int main(int argc, char** argv) {
    taktline::platform::surviveFileSizeLimit();
    return static_cast<int>(taktline::cli::run(argc, argv));
}
