#include "app/cli/Reports.h"
#include "app/cli/TextTable.h"
#include "core/io/sheets/Sheet.h"
#include "core/io/text/Text.h"
#include "core/model/KeyFigures.h"
#include "core/model/MachineTime.h"
#include "core/model/Wording.h"
#include "core/present/ChangeTables.h"
#include "core/present/Figures.h"
#include "core/present/Lanes.h"
#include "core/present/MachineTable.h"
#include "core/present/Question.h"
#include "core/present/RegionWords.h"
#include "core/present/RuleSteps.h"
#include "core/present/StaffTables.h"
#include "core/present/StationTable.h"

#include <algorithm>
#include <cmath>

namespace taktline::cli {
namespace {

std::string numberText(Objective objective, double value) {
    return objective == Objective::Imbalance ? percent(value) : cli::numberText(value);
}

std::string questionText(const Study& study, const Metrics& metrics) {
    return io::printable(present::question(study, metrics, {}));
}

std::string remedyText(const SolvedRequest& answer) {
    const std::optional<int> copies = copiesNeeded(answer.line, answer.request.study);
    if (!copies)
        return answer.result.status == Status::Infeasible
                   ? "The command advise lists the changes that would do.\n"
                   : "";
    return present::remedyByCopies(answer.line, answer.request.study, {}) + ' ' +
           filled("Use --max-copies %1.", {std::to_string(*copies)}).text + '\n';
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
               (result.stationsOfAuto ? " proven." : " proven. A longer run may find more or better.");
    case Status::Infeasible:
        return "Infeasible: no design exists. " + io::printable(result.reason);
    default:
        return "Unknown: no design was found in " + time +
               ", and none is ruled out. Try a longer run or wider limits.";
    }
}

std::string proofText(const FrontPoint& point, const Metrics& metrics) {
    if (point.proven)
        return "proven";
    std::string text = "open";
    for (const Objective objective : metrics.objectives())
        if (const std::optional<double>& bound = point.bounds[objective];
            bound && *bound < point.values.number(objective))
            text.append(", ")
                .append(io::printable(metrics[objective].label))
                .append(" >= ")
                .append(numberText(objective, *bound));
    return text;
}

std::string frontText(const SolvedRequest& answer) {
    const Study& study = answer.request.study;
    const Metrics& metrics = answer.line.metrics();
    std::vector<Objective> shown = study.minimize;
    for (const Objective objective : answer.line.objectives())
        if (!study.minimizes(objective) && isWorthShowing(answer.line, study, objective))
            shown.push_back(objective);
    Table table{{"Design"}};
    for (const Objective objective : shown)
        table[0].push_back(
            io::printable(io::titled(present::Language().name(metrics[objective]), metrics.unit(objective))));
    table[0].insert(table[0].end(),
                    {study.fixedTakt() ? "Efficiency at longest station" : "Efficiency", "Proof"});
    for (std::size_t i = 0; i < answer.result.front.size(); ++i) {
        const FrontPoint& point = answer.result.front[i];
        std::vector<std::string>& row = table.emplace_back();
        row.push_back((answer.request.scenario && answer.preferred[i] ? "* " : "") + std::to_string(i + 1));
        for (const Objective objective : shown)
            row.push_back(objective == Objective::Imbalance ? percent(point.values.imbalance())
                                                            : point.values.text(objective));
        row.push_back(percent(keyFigures(evaluate(answer.line, study, *point.design), metrics).efficiency));
        row.push_back(proofText(point, metrics));
    }
    const std::optional<Scenario>& scenario = answer.request.scenario;
    return tableText(table) +
           (scenario ? "  * preferred by the scenario " + io::printable(scenario->name) + '\n' : "");
}

std::string regionText(const SolvedRequest& answer) {
    std::string text;
    for (std::size_t place = 0; const RegionDesign& design : answer.region)
        text += filled("Design %1: %2\n",
                       {std::to_string(answer.numberOffFront(place++)),
                        io::printable(present::offFrontSentences(
                            design.point, design.beatenBy ? &answer.result.front[*design.beatenBy] : nullptr,
                            answer.request.study, answer.line.metrics(), {}))})
                    .text;
    return text;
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
    if (!study.fixedTakt() && !study.availableTime && !countsPeople(study) && study.work != Work::Parallel &&
        walkingTimeOf(line.data()) == Decimal())
        return {};
    present::Table table{{{"Figure"}, {"Value", true}}};
    for (const present::Figure& figure : present::figuresOf(line, study, evaluation, {}))
        if (figure.kind != present::Figure::Kind::Metric)
            table.rows.push_back({io::titled(figure.name, figure.unit), figure.value});
    return '\n' + tableText(table);
}

std::string staffingText(const CheckedLine& line, const Study& study, const Design& design) {
    std::string text = study.staff ? '\n' + tableText(present::staffingTable(line, study, design, {})) : "";
    for (const std::string& sentence : present::staffingSummary(line, study, design, {}))
        text.append("  ").append(io::printable(sentence)) += '\n';
    return text;
}

std::string pickText(const SolvedRequest& answer) {
    const char* pattern = answer.request.pick || answer.result.front.size() == 1
                              ? "Design %1"
                              : "Design %1 (choose another with --pick N)";
    if (answer.whyPicked == DefaultDesign::Reason::UsesStationLimit)
        pattern =
            "Design %1, because it uses the most of the stations allowed (choose another with --pick N)";
    else if (answer.whyPicked == DefaultDesign::Reason::BestCompromise)
        pattern = "Design %1, because it is the best compromise (choose another with --pick N)";
    return filled(pattern, {std::to_string(answer.pickedNumber())}).text;
}

std::string designText(const SolvedRequest& answer, const Design& design) {
    const Study& study = answer.request.study;
    const Evaluation evaluation = evaluate(answer.line, study, design);
    using enum present::StationColumn;
    std::vector columns{Number, Time, Copies, Area, Demands, Products, TimedTasks};
    if (!isWorthShowing(answer.line, study, Objective::Area))
        std::erase(columns, Area);
    std::vector<int> numbers(design.stations.size());
    std::ranges::transform(design.stations, numbers.begin(), &Station::number);
    present::Table table =
        present::StationTable(answer.line, study, design, evaluation, {}).of(columns, numbers);
    const Decimal takt = study.fixedTakt().value_or(evaluation.values.cycleTime);
    for (int column = table.wideColumn - answer.line.productCount(); column < table.wideColumn; ++column) {
        table.columns[column].heading += ' ';
        for (std::vector<present::Value>& row : table.rows) {
            const Decimal time = std::get<Decimal>(row[column]);
            row[column] = time.toString() + (time > takt ? '!' : ' ');
        }
    }
    const present::Table crews = present::crewTable(answer.line, study, design, evaluation, {});
    const present::Table machines = present::machineTable(answer.line, study, design, {});
    const present::Table steps = present::ruleStepTable(answer.line, study, design, {});
    return tableText(table) +
           (answer.line.productCount() > 0 ? "  ! the product takes more than the takt there\n" : "") +
           (steps.rows.empty() ? "" : "\nThe rule's steps\n" + tableText(steps)) +
           (crews.rows.empty() ? "" : '\n' + tableText(crews)) + staffingText(answer.line, study, design) +
           figuresText(answer.line, study, evaluation) +
           (study.work == Work::Parallel
                ? "  Station efficiency counts the time until a station's last task ends, and no people.\n"
                : "") +
           (machines.rows.empty() ? "" : '\n' + tableText(machines)) +
           changesText(answer.line, study, design, evaluation);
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

std::string answerText(const SolvedRequest& answer) {
    const Line& line = answer.line.data();
    std::string text = lineText(line) + questionText(answer.request.study, line) + '\n' +
                       verdictText(answer.result) + '\n' + remedyText(answer);
    for (const std::string& note : present::notesOnIgnored(line, answer.request.study, {}))
        text += note + '\n';
    if (answer.result.models)
        text += filled("The sweep solved %1. Exact searches: %2.\n",
                       {counted(*answer.result.models, "model"),
                        std::to_string(answer.result.searches.value_or(0))})
                    .text;
    if (answer.result.stationsOfAuto)
        text += present::savingOfAuto(answer.result, {}) + '\n';
    if (!answer.result.front.empty())
        text += '\n' + frontText(answer);
    if (!answer.region.empty())
        text += '\n' + regionText(answer);
    if (answer.pickedInRegion) {
        text += filled("\nDesign %1, off the front (choose another with --pick N)\n",
                       {std::to_string(answer.pickedNumber())})
                    .text;
        text += designText(answer, *answer.region[*answer.pickedInRegion].point.design);
    } else if (answer.picked) {
        text += '\n' + pickText(answer) + '\n';
        text += designText(answer, *answer.result.front[*answer.picked].design);
    }
    return text;
}

std::string checkText(const io::LoadedProject& loaded) {
    const Project& project = loaded.project;
    std::string text = lineText(project.line);
    for (const Study& study : project.studies)
        text += "Study " + io::excerpt(study.name) + ": " + questionText(study, project.line) + '\n';
    for (const Scenario& scenario : project.scenarios)
        text += "Scenario " + io::excerpt(scenario.name) + '\n';
    return text + "No errors, " + counted(std::ssize(loaded.diagnostics), "warning") + ".\n";
}

} // namespace taktline::cli
