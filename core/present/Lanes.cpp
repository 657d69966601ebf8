#include "core/present/Lanes.h"

#include "core/model/Crew.h"
#include "core/model/KeyFigures.h"

#include <bit>

namespace taktline::present {

std::vector<Lane> lanesOf(const CheckedLine& line, const Study& study, const Station& station,
                          const Language& language) {
    std::map<int, Lane> lanes;
    const int count = study.shape == Shape::U || study.work == Work::TwoSided ? 2 : 0;
    for (int lane = 0; lane < std::max(count, static_cast<int>(station.crew.size())); ++lane)
        lanes[lane].name = laneName(study, lane, language);
    const std::vector<Hands> hands = handsOf(station);
    for (int place = 0; place < std::ssize(station.tasks); ++place) {
        const TaskIndex task = station.tasks[place];
        if (study.shape == Shape::U) {
            lanes[std::ranges::count(station.returnLeg, task) > 0 ? 1 : 0].places.push_back(place);
        } else if (study.work == Work::Parallel) {
            lanes[line.positionOf(task)].name = line.task(task).position;
            lanes[line.positionOf(task)].places.push_back(place);
        }
        for (Hands rest = hands[place]; rest != 0; rest &= rest - 1)
            lanes[std::countr_zero(rest)].places.push_back(place);
    }
    std::vector<Lane> listed;
    for (auto& [number, lane] : lanes) {
        if (isTimed(study.work))
            std::ranges::stable_sort(lane.places, {}, [&](int place) { return station.starts[place]; });
        listed.push_back(std::move(lane));
    }
    return listed;
}

std::string laneName(const Study& study, int lane, const Language& language) {
    if (study.shape == Shape::U)
        return language.tr(lane == 0 ? "Entry leg" : "Return leg");
    if (study.work == Work::TwoSided && lane < 2)
        return language.tr(lane == 0 ? "Left" : "Right");
    return language.tr("Operator %1", {std::to_string(lane + 1)});
}

std::string laneHeading(const Study& study, const Language& language) {
    if (hasCrews(study.work))
        return language.tr(study.work == Work::Crew ? "Operator" : "Side");
    return study.shape == Shape::U ? language.tr("Leg") : "";
}

std::string lanesText(std::span<const Lane> lanes, int place, const Language& language) {
    std::vector<std::string> names;
    for (const Lane& lane : lanes)
        if (std::ranges::count(lane.places, place) > 0)
            names.push_back(lane.name);
    return language.list(names);
}

std::string taskIdsText(const CheckedLine& line, std::span<const TaskIndex> tasks) {
    std::string text;
    for (const TaskIndex task : tasks)
        text.append(text.empty() ? "" : ", ").append(line.task(task).id);
    return text;
}

Decimal waitingIn(const CheckedLine& line, const Station& station, const Lane& lane) {
    Decimal waiting;
    Decimal end;
    for (const int place : lane.places) {
        waiting += std::max(Decimal(), station.starts[place] - end);
        end = std::max(end, station.starts[place] + line.task(station.tasks[place]).time);
    }
    return waiting;
}

Table crewTable(const CheckedLine& line, const Study& study, const Design& design,
                const Evaluation& evaluation, const Language& language) {
    const std::string& unit = line.data().units.time;
    Table table{{{language.tr("Station"), true}, {laneHeading(study, language)}}};
    for (const char* title : {"Work", "Waiting", "Idle"})
        table.columns.push_back({language.heading(language.tr(title), unit), true});
    std::vector<Objective> demands = line.demandObjectives();
    std::erase_if(demands, [&](Objective objective) { return !isWorthShowing(line, study, objective); });
    for (const Objective objective : demands)
        table.columns.push_back(
            {language.heading(language.name(line.metric(objective)), line.metrics().unit(objective)), true});
    table.wideColumn = static_cast<int>(table.columns.size());
    table.columns.push_back({language.tr("Tasks")});
    if (!hasCrews(study.work))
        return table;
    for (const Station& station : design.stations) {
        for (const Lane& lane : lanesOf(line, study, station, language)) {
            std::vector<TaskIndex> tasks(lane.places.size());
            std::ranges::transform(lane.places, tasks.begin(),
                                   [&](int place) { return station.tasks[place]; });
            if (tasks.empty())
                continue;
            const Decimal work = line.workOf(tasks);
            const Decimal waiting = waitingIn(line, station, lane);
            std::vector<Value> row{Decimal(station.number), lane.name, work, waiting,
                                   std::max(Decimal(), evaluation.values.cycleTime - work - waiting)};
            for (const Objective objective : demands)
                row.emplace_back(valueOfScore(objective, line.demand(objective).scoreOf(tasks)));
            row.emplace_back(taskIdsText(line, tasks));
            table.rows.push_back(std::move(row));
        }
    }
    return table;
}

std::vector<std::string> notesOnIgnored(const Line& line, const Study& study, const Language& language) {
    std::vector<std::string> notes;
    if (study.work != Work::TwoSided && hasSides(line))
        notes.push_back(language.tr("The tasks' sides are ignored, since the line is not two-sided."));
    if (!hasCrews(study.work) && hasJointTasks(line))
        notes.push_back(
            language.tr("Tasks that need several people count as one operator's, since the line is "
                        "neither two-sided nor worked by crews."));
    return notes;
}

std::string savingOfU(const CheckedLine& line, const Study& study, const Values& cell, const Values& straight,
                      const Language& language) {
    std::vector<std::string> saved;
    std::vector<std::string> added;
    for (const Objective objective : line.objectives()) {
        const Score gain = straight.score(objective) - cell.score(objective);
        if (gain == 0 || objective == Objective::Imbalance || !isWorthShowing(line, study, objective))
            continue;
        (gain > 0 ? saved : added)
            .push_back(language.quantity(line.metric(objective), valueOfScore(objective, std::abs(gain)),
                                         line.metrics().unit(objective)));
    }
    const char* pattern = added.empty() ? "Against the straight line, the U saves %1."
                                        : "Against the straight line, the U saves %1, but adds %2.";
    if (saved.empty())
        pattern = added.empty() ? "Against the straight line, the U saves nothing."
                                : "Against the straight line, the U saves nothing, and adds %2.";
    return language.tr(pattern, {language.list(saved), language.list(added)});
}

} // namespace taktline::present
