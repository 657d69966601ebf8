#include "core/model/Metric.h"
#include "core/model/StaffValidation.h"
#include "core/model/Statement.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline {
namespace {

std::vector<std::string> objectiveErrors(const Metrics& metrics, const Study& study) {
    std::vector<std::string> errors;
    for (const Objective objective : firstObjectives(study.rowCount())) {
        const std::string& label = metrics[objective].label;
        if (std::ranges::count(study.minimize, objective) > 1)
            errors.push_back("The study minimises " + label + " twice.");
        const std::optional<Decimal>& limit = study.limits[objective];
        if (limit && *limit < Decimal())
            errors.push_back("The limit on " + label + " is negative, " + limit->toString() + '.');
        else if (limit && isCount(objective) && !limit->isWhole())
            errors.push_back("The limit on " + label + " must be a whole number, not " + limit->toString() +
                             '.');
    }
    if (study.limits[Objective::Stations] == Decimal())
        errors.emplace_back("The limit on stations must be at least 1.");
    if (study.stationCount() && study.minimizes(Objective::Stations))
        errors.emplace_back("The study asks for an exact number of stations, so it cannot minimise them. "
                            "Drop one of the two.");
    if (study.stationCount() && study.staff)
        errors.emplace_back("A study with staff cannot ask for an exact number of stations, since the people "
                            "present decide how many work. Give the number as a limit.");
    if (study.availableTime && *study.availableTime <= Decimal())
        errors.emplace_back("The available time must be above 0.");
    if (study.involves(Objective::Moves) && !study.rebalance)
        errors.emplace_back("Moves are counted only when rebalancing the current line.");
    return errors;
}

std::vector<std::string> layoutErrors(const Study& study) {
    if (study.work == Work::Crew && (study.crewSize < 1 || study.crewSize > mostInCrew))
        return {filled("A crew may have 1 to %1 operators, not %2.",
                       {std::to_string(mostInCrew), std::to_string(study.crewSize)})
                    .text};
    if (study.shape == Shape::U && isTimed(study.work))
        return {
            study.work == Work::Parallel
                ? "A U-shaped line cannot have parallel work. Make it straight, or turn parallel work off."
                : "A U-shaped line cannot be two-sided or worked by crews. Choose one of them."};
    if (!hasCrews(study.work))
        return {};
    if (study.maxCopies > 1)
        return {
            "A line that is two-sided or worked by crews cannot have copies of a station. Allow only one."};
    if (study.involves(Objective::Imbalance))
        return {"Imbalance is not defined on a line that is two-sided or worked by crews. Minimise the cycle "
                "time instead."};
    if (study.productCap)
        return {"A line that is two-sided or worked by crews cannot have a cap on each product, since each "
                "product would need a timetable of its own. Remove the cap."};
    return {};
}

std::vector<std::string> peopleErrors(const Study& study) {
    if (study.maxCopies < 1 || study.maxCopies > mostCopies)
        return {filled("A station may have 1 to %1 copies, not %2.",
                       {std::to_string(mostCopies), std::to_string(study.maxCopies)})
                    .text};
    if (study.maxCopies > 1 && study.work == Work::Parallel)
        return {"Copies of a station need sequential work. Allow only one copy, or turn parallel work off."};
    if (study.maxCopies > 1 && study.involves(Objective::Imbalance))
        return {
            "Imbalance is not defined with copies. Minimise the cycle time instead, or allow only one copy."};
    if (study.work == Work::Parallel &&
        (study.involves(operatorsObjective) || study.involves(extraCopiesObjective)))
        return {"Operators and extra copies are not counted with parallel work. Use stations instead."};
    if (study.limits[operatorsObjective] == Decimal())
        return {"The limit on operators must be at least 1."};
    return {};
}

std::vector<std::string> productCapErrors(const Line& line, const Study& study) {
    if (line.products.empty())
        return {"The study caps each product's time, but the line lists no products."};
    if (study.productCap->value < Decimal())
        return {"The cap on each product is negative, " + study.productCap->toString() + '.'};
    if (!study.productLimit())
        return {
            "The cap on each product is a percentage of the takt, but the study has no takt. Give one, or "
            "give the cap as a time."};
    if (study.work == Work::Parallel)
        return {"A cap on each product needs sequential work: with parallel work, each product would need a "
                "timetable of its own."};
    return {};
}

std::vector<std::string> rebalanceErrors(const Line& line) {
    const std::vector<CurrentStation>& stations = line.currentLine;
    if (stations.empty())
        return {"There is no current line to rebalance. Enter today's stations first."};
    if (std::ranges::all_of(stations, &CurrentStation::down))
        return {"Every station of the current line is down, so there is nothing to rebalance onto."};
    std::vector<std::string> errors;
    for (const StationRule& rule : line.rules.stations) {
        if (rule.first < 1 || rule.last < rule.first)
            continue;
        const auto complain = [&](const char* ofOne, const char* ofSeveral) {
            errors.push_back(filled(rule.first == rule.last ? ofOne : ofSeveral,
                                    {rule.task, std::to_string(rule.first), std::to_string(rule.last),
                                     counted(std::ssize(stations), "station")})
                                 .text);
        };
        if (rule.first > std::ssize(stations))
            complain("Task %1 is pinned to station %2, but the current line has %4.",
                     "Task %1 is pinned to stations %2 to %3, but the current line has %4.");
        else if (std::all_of(stations.begin() + rule.first - 1,
                             stations.begin() + std::min<std::ptrdiff_t>(rule.last, std::ssize(stations)),
                             [](const CurrentStation& station) { return station.down; }))
            complain("Task %1 is pinned to station %2, which is down.",
                     "Task %1 is pinned to stations %2 to %3, which are down.");
    }
    const auto works = [&](int station) {
        return station >= 1 && station <= std::ssize(stations) && !stations[station - 1].down;
    };
    for (const OnlyAtRule& rule : line.rules.onlyAt)
        if (std::ranges::none_of(rule.stations, works))
            errors.push_back(filled("None of the stations at which task %1 can be done is working. Add one "
                                    "to its only-at rule.",
                                    {rule.task})
                                 .text);
    return errors;
}

} // namespace

std::vector<Diagnostic> validate(const Line& line, const Study& study, int studyIndex) {
    std::vector<Diagnostic> found;
    const auto report = [&](const std::vector<std::string>& errors) {
        for (const std::string& message : errors)
            found.push_back({Severity::Error, message, {Section::Studies, studyIndex}});
    };
    report(objectiveErrors(line, study));
    report(layoutErrors(study));
    report(peopleErrors(study));
    if (study.staff)
        report(staffingErrors(line, study));
    if (study.productCap)
        report(productCapErrors(line, study));
    if (study.rebalance)
        report(rebalanceErrors(line));
    if (study.exactStations && !study.stationCount())
        found.push_back({Severity::Warning,
                         "The study asks for an exact number of stations, but gives none. Enter it as the "
                         "limit on stations.",
                         {Section::Studies, studyIndex}});
    return found;
}

} // namespace taktline
