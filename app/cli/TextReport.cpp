#include "app/cli/Reports.h"
#include "app/cli/TextTable.h"
#include "core/io/sheets/Sheet.h"
#include "core/io/text/Text.h"
#include "core/model/KeyFigures.h"
#include "core/model/Wording.h"
#include "core/present/ChangeTables.h"
#include "core/present/Figures.h"

#include <algorithm>
#include <cmath>

namespace taktline::cli {
namespace {

std::string numberText(Objective objective, double value) {
    return objective == Objective::Imbalance ? percent(value) : cli::numberText(value);
}

std::string titled(std::string_view title, const Units& units, Objective measure) {
    return io::titled(std::string(title), io::printable(unitOf(units, measure)));
}

std::string questionText(const Study& study, const Units& units) {
    std::vector<std::string> minimised;
    std::vector<std::string> limits;
    for (const Objective objective : study.minimize)
        minimised.emplace_back(labelOf(objective));
    for (const Objective objective : allObjectives)
        if (const std::optional<Decimal>& limit = study.limits[objective])
            limits.push_back(std::string(labelOf(objective)) + " at most " +
                             withUnit(*limit, unitOf(units, objective)));
    return io::printable(
        (minimised.empty() ? "Find any design" : "Minimise " + listed(minimised)) +
        (limits.empty() ? "" : ", with " + listed(limits)) +
        (study.productLimit() ? ", each product within " + withUnit(*study.productLimit(), units.time) : "") +
        (study.work == Work::Parallel ? ", in parallel work" : "") +
        (study.rebalance ? ", on the current line." : "."));
}

std::string verdictText(const Result& result) {
    const std::string designs = counted(std::ssize(result.front), "design");
    const std::string time = rounded(result.seconds, 100) + " s";
    switch (result.status) {
    case Status::Optimal:
        return "Optimal: " + designs + ", proven and complete after " + time + '.';
    case Status::Feasible:
        return "Feasible: " + designs + " after " + time + ", " +
               std::to_string(std::ranges::count(result.front, true, &FrontPoint::proven)) +
               " proven. A longer run may find more or better.";
    case Status::Infeasible:
        return "Infeasible: no design exists. " + io::printable(result.reason);
    default:
        return "Unknown: no design was found in " + time +
               ", and none is ruled out. Try a longer run or wider limits.";
    }
}

std::string proofText(const FrontPoint& point) {
    if (point.proven)
        return "proven";
    std::string text = "open";
    for (const Objective objective : allObjectives)
        if (const std::optional<double>& bound = point.bounds[objective];
            bound && *bound < point.values.number(objective))
            text.append(", ").append(labelOf(objective)).append(" >= ").append(numberText(objective, *bound));
    return text;
}

std::string frontText(const Answer& answer) {
    const Study& study = answer.request.study;
    const Units& units = answer.line.data().units;
    std::vector<Objective> shown = study.minimize;
    for (const Objective objective : allObjectives)
        if (!study.minimizes(objective) && isWorthShowing(answer.line, study, objective))
            shown.push_back(objective);
    Table table{{"design"}};
    for (const Objective objective : shown)
        table[0].push_back(titled(labelOf(objective), units, objective));
    table[0].insert(table[0].end(),
                    {study.fixedTakt() ? "efficiency at longest station" : "efficiency", "proof"});
    for (std::size_t i = 0; i < answer.result.front.size(); ++i) {
        const FrontPoint& point = answer.result.front[i];
        std::vector<std::string>& row = table.emplace_back();
        row.push_back((answer.request.scenario && answer.preferred[i] ? "* " : "") + std::to_string(i + 1));
        for (const Objective objective : shown)
            row.push_back(objective == Objective::Imbalance ? percent(point.values.imbalance())
                                                            : point.values.text(objective));
        row.push_back(percent(keyFigures(evaluate(answer.line, study, *point.design), units).efficiency));
        row.push_back(proofText(point));
    }
    const std::optional<Scenario>& scenario = answer.request.scenario;
    return tableText(table) +
           (scenario ? "  * preferred by the scenario " + io::printable(scenario->name) + '\n' : "");
}

std::string changesText(const CheckedLine& line, const Study& study, const Design& design,
                        const Evaluation& evaluation) {
    const present::Table moves = present::moveTable(line, study, design, {});
    const present::Table purchases = present::purchaseTable(line, study, evaluation, {});
    std::string text;
    if (study.rebalance)
        text += moves.rows.empty() ? "\nNo task moves.\n" : "\nTasks to move\n" + tableText(moves);
    if (!purchases.rows.empty())
        text += "\nEquipment to buy\n" + tableText(purchases);
    else if (study.rebalance)
        text += "\nThere is nothing to buy.\n";
    return text;
}

/// Without a takt or a current line, the front's table has said it all.
std::string figuresText(const CheckedLine& line, const Study& study, const Evaluation& evaluation) {
    if (line.currentStationCount() > 0) {
        std::string text = '\n' + tableText(present::besideToday(line, study, evaluation, {}));
        for (const std::string& note : present::notesOnToday(line, study, {}))
            text.append("  ").append(note) += '\n';
        return text;
    }
    if (!study.fixedTakt() && !study.availableTime)
        return {};
    present::Table table{{{"Figure"}, {"Value", true}}};
    for (const present::Figure& figure : present::figuresOf(line, study, evaluation, {}))
        if (figure.kind != present::Figure::Kind::Metric)
            table.rows.push_back({io::titled(figure.name, figure.unit), figure.value});
    return '\n' + tableText(table);
}

std::string pickText(const Answer& answer) {
    const char* pattern = answer.request.pick || answer.result.front.size() == 1
                              ? "Design %1"
                              : "Design %1 (choose another with --pick N)";
    if (answer.whyPicked == DefaultDesign::Reason::UsesStationLimit)
        pattern =
            "Design %1, because it uses the most of the stations allowed (choose another with --pick N)";
    else if (answer.whyPicked == DefaultDesign::Reason::BestCompromise)
        pattern = "Design %1, because it is the best compromise (choose another with --pick N)";
    return filled(pattern, {std::to_string(*answer.picked + 1)}).text;
}

std::string designText(const Answer& answer, const Design& design) {
    const Study& study = answer.request.study;
    const Units& units = answer.line.data().units;
    const Evaluation evaluation = evaluate(answer.line, study, design);
    const bool parallel = study.work == Work::Parallel;
    Table table{{"station", titled("time", units, Objective::CycleTime),
                 titled("area", units, Objective::Area), parallel ? "tasks @ start" : "tasks"}};
    for (std::size_t i = 0; i < design.stations.size(); ++i) {
        const Station& station = design.stations[i];
        std::string tasks;
        for (std::size_t order = 0; order < station.tasks.size(); ++order) {
            tasks.append(order > 0 ? ", " : "")
                .append(io::printable(answer.line.task(station.tasks[order]).id));
            if (parallel)
                tasks.append(" @ ").append(station.starts[order].toString());
        }
        table.push_back({std::to_string(station.number), evaluation.stations[i].time.toString(),
                         evaluation.stations[i].area.toString(), tasks});
    }
    const Decimal takt = study.fixedTakt().value_or(evaluation.values.cycleTime);
    for (int product = 0; product < answer.line.productCount(); ++product) {
        table[0].insert(table[0].end() - 1, io::printable(answer.line.data().products[product].id) + ' ');
        for (std::size_t i = 0; i < design.stations.size(); ++i) {
            const Decimal time = evaluation.stations[i].productTimes[product];
            table[i + 1].insert(table[i + 1].end() - 1, time.toString() + (time > takt ? '!' : ' '));
        }
    }
    if (!isWorthShowing(answer.line, study, Objective::Area))
        for (std::vector<std::string>& row : table)
            row.erase(row.begin() + 2);
    return tableText(table) +
           (answer.line.productCount() > 0 ? "  ! the product takes more than the takt there\n" : "") +
           figuresText(answer.line, study, evaluation) + changesText(answer.line, study, design, evaluation);
}

std::string lineText(const Line& line) {
    const ExactTimes times = exactTimesOf(line);
    const Decimal work = times.roundedUp(times.total);
    return io::printable((line.name.empty() ? "" : line.name + ": ") +
                         counted(std::ssize(line.tasks), "task") + ", total time " +
                         withUnit(work, line.units.time) + '.') +
           '\n';
}

} // namespace

std::string answerText(const Answer& answer) {
    const Line& line = answer.line.data();
    std::string text = lineText(line) + questionText(answer.request.study, line.units) + '\n' +
                       verdictText(answer.result) + '\n';
    if (answer.result.models)
        text += "The sweep solved " + counted(*answer.result.models, "model") + ".\n";
    if (!answer.result.front.empty())
        text += '\n' + frontText(answer);
    if (answer.picked) {
        text += '\n' + pickText(answer) + '\n';
        text += designText(answer, *answer.result.front[*answer.picked].design);
    }
    return text;
}

std::string checkText(const io::LoadedProject& loaded) {
    const Project& project = loaded.project;
    std::string text = lineText(project.line);
    for (const Study& study : project.studies)
        text += "Study " + io::excerpt(study.name) + ": " + questionText(study, project.line.units) + '\n';
    for (const Scenario& scenario : project.scenarios)
        text += "Scenario " + io::excerpt(scenario.name) + '\n';
    return text + "No errors, " + counted(std::ssize(loaded.diagnostics), "warning") + ".\n";
}

} // namespace taktline::cli
