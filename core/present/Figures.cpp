#include "core/present/Figures.h"

#include "core/model/KeyFigures.h"
#include "core/model/MachineTime.h"
#include "core/model/Staff.h"
#include "core/model/Today.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline::present {
namespace {

using Kind = Figure::Kind;

/// Parallel work counts no operators, so its efficiency is that of the stations. These count people.
void addPeopleAtOnce(std::vector<Figure>& figures, const Study& study, const Evaluation& evaluation,
                     const Language& language) {
    for (Figure& figure : figures) {
        if (figure.kind == Kind::Efficiency || figure.kind == Kind::EfficiencyAtTakt) {
            if (figure.kind == Kind::EfficiencyAtTakt || !study.fixedTakt())
                figure.name =
                    language.tr(study.fixedTakt() ? "Station efficiency at takt" : "Station efficiency");
            figure.meaning =
                language.tr("The share of the cycle that passes until a station's last task ends. "
                            "It does not count how many people work there.");
        } else if (figure.kind == Kind::IdleTime || figure.kind == Kind::IdleAtTakt) {
            figure.meaning = language.tr("How long all stations together stand idle in each cycle.");
        }
    }
    int people = 0;
    for (const StationFigures& station : evaluation.stations)
        people += station.mostAtOnce;
    const double paid = people * study.fixedTakt().value_or(evaluation.values.cycleTime).toDouble();
    figures.push_back({Kind::PeopleAtOnce,
                       language.tr("People at once"),
                       Decimal(people),
                       {},
                       language.tr("The most tasks that run at the same time in each station, added up.")});
    figures.push_back(
        {Kind::EfficiencyOfPeople,
         language.tr("Efficiency of those people"),
         Share{paid > 0 ? evaluation.values.totalWork.toDouble() / paid : 0},
         {},
         language.tr("The share of their time that is spent working, if each stays at one station.")});
}

void adaptToStaff(std::vector<Figure>& figures, const Language& language) {
    for (Figure& figure : figures) {
        if (figure.kind == Kind::Efficiency || figure.kind == Kind::EfficiencyAtTakt)
            figure.meaning = language.tr("The standard times against the time of the people at work. Quick "
                                         "people can take it above 100 %.");
        else if (figure.kind == Kind::IdleTime || figure.kind == Kind::IdleAtTakt)
            figure.value = roundedTo(std::get<Decimal>(figure.value).toDouble(), 2);
    }
}

/// Which figures there are depends on the line and the study alone.
std::vector<Figure> figuresOfOne(const CheckedLine& line, const Study& study, const Evaluation& evaluation,
                                 const Language& language) {
    const Units& units = line.data().units;
    const KeyFigures key = keyFigures(evaluation, units);
    std::vector<Figure> figures;
    for (const Objective objective : line.objectives())
        if (isWorthShowing(line, study, objective))
            figures.push_back({.name = language.name(line.metric(objective)),
                               .value = valueOf(evaluation.values, objective),
                               .unit = line.metrics().unit(objective),
                               .objective = objective});
    if (secondsPerUnit(units.time))
        figures.push_back(
            {Kind::UnitsPerHour,
             language.tr("Units an hour"),
             key.unitsPerHour ? Value(roundedTo(*key.unitsPerHour, *key.unitsPerHour < 10 ? 2 : 1)) : Value(),
             {},
             language.tr("The output at this cycle time, without breaks or stops.")});
    const auto unitsIn = [&](Decimal time) {
        const std::optional<std::int64_t> output = outputIn(time, evaluation.values);
        return output ? Value(Decimal(std::min(*output, Decimal::largestWhole))) : Value();
    };
    if (study.availableTime)
        figures.push_back({Kind::Output,
                           language.tr("Units in %1", {language.text(*study.availableTime, units.time)}),
                           unitsIn(*study.availableTime),
                           {},
                           language.tr("The whole units that the line can make in the available time.")});
    else if (countsPeople(study) && secondsPerUnit(units.time))
        figures.push_back({Kind::UnitsPerShift,
                           language.tr("Units in 8 hours"),
                           unitsIn(shiftIn(units)),
                           {},
                           language.tr("The whole units in a shift of 8 hours, without breaks or stops.")});
    const std::optional<Decimal> takt = study.fixedTakt();
    if (takt) {
        const TaktFigures paced = taktFigures(evaluation, *takt);
        figures.push_back(
            {Kind::EfficiencyAtTakt,
             language.tr("Efficiency at takt"),
             Share{paced.efficiency},
             {},
             language.tr(
                 "The share of the operators' time that is spent working, if the line runs at the takt.")});
        figures.push_back(
            {Kind::IdleAtTakt, language.tr("Idle time at takt"), paced.idleTime, units.time,
             language.tr(
                 "How long all operators together wait in each cycle, if the line runs at the takt.")});
    }
    figures.push_back(
        {Kind::Efficiency,
         takt ? language.tr("Efficiency at longest station") : language.tr("Efficiency"),
         Share{key.efficiency},
         {},
         language.tr("The share of the operators' time that is spent working, at this cycle time.")});
    figures.push_back({Kind::IdleTime,
                       takt ? language.tr("Idle time at longest station") : language.tr("Idle time"),
                       key.idleTime, units.time,
                       language.tr("How long all operators together wait for the slowest in each cycle.")});
    figures.push_back(
        {Kind::Smoothness,
         language.tr("Smoothness"),
         roundedTo(key.smoothness, key.smoothness < 10 ? 2 : 1),
         {},
         language.tr("The root of the summed squares of the idle times. 0 is perfectly even.")});
    if (const Decimal walking = walkingTimeOf(line.data()); walking > Decimal())
        figures.push_back({Kind::Walking, language.tr("Walking"), walking, units.time,
                           language.tr("The part of the work on each unit that is spent walking.")});
    if (study.staff)
        adaptToStaff(figures, language);
    if (study.work == Work::Parallel)
        addPeopleAtOnce(figures, study, evaluation, language);
    return figures;
}

Value change(const Value& before, const Value& after) {
    if (before.index() != after.index())
        return {};
    if (const auto* exact = std::get_if<Decimal>(&after))
        return *exact - std::get<Decimal>(before);
    if (const auto* share = std::get_if<Share>(&after))
        return Share{share->value - std::get<Share>(before).value, share->places};
    return {};
}

std::string numbersText(const std::vector<int>& stations, const Language& language) {
    constexpr std::size_t mostNamed = 12;
    std::vector<std::string> numbers;
    for (std::size_t i = 0; i < std::min(stations.size(), mostNamed); ++i)
        numbers.push_back(std::to_string(stations[i]));
    if (stations.size() > mostNamed)
        numbers.push_back(language.tr("%1 more", {std::to_string(stations.size() - mostNamed)}));
    return language.list(numbers);
}

} // namespace

Evaluation evaluateToday(const CheckedLine& line, const Study& study) {
    const Study today = todaysStudy(line.data(), study);
    return evaluate(line, today, todaysDesign(line, today));
}

Decimal shiftIn(const Units& units) {
    return roundedTo(8 * 3600 / secondsPerUnit(units.time).value_or(1), 4);
}

Value valueOf(const Values& values, Objective objective) {
    if (objective == Objective::Imbalance)
        return Share{values.imbalance(), 2};
    return valueOfScore(objective, values.score(objective));
}

std::vector<Figure> figuresOf(const CheckedLine& line, const Study& study, const Evaluation& evaluation,
                              const Language& language) {
    std::vector<Figure> figures = figuresOfOne(line, study, evaluation, language);
    if (line.currentStationCount() == 0)
        return figures;
    const Evaluation today = evaluateToday(line, study);
    const std::vector<Figure> todays = figuresOfOne(line, study, today, language);
    // A line that cannot keep the takt has no efficiency at it.
    const bool keepsTakt = today.values.cycleTime <= study.fixedTakt().value_or(today.values.cycleTime);
    for (std::size_t i = 0; i < figures.size(); ++i)
        if (keepsTakt || (figures[i].kind != Kind::EfficiencyAtTakt && figures[i].kind != Kind::IdleAtTakt))
            figures[i].today = todays[i].value;
    return figures;
}

Table besideToday(const CheckedLine& line, const Study& study, const Evaluation& evaluation,
                  const Language& language) {
    Table table{{{language.tr("Figure")},
                 {language.tr("Today"), true},
                 {language.tr("Proposal"), true},
                 {language.tr("Change"), true}}};
    if (line.currentStationCount() > 0)
        for (const Figure& figure : figuresOf(line, study, evaluation, language))
            table.rows.push_back({language.heading(figure.name, figure.unit), figure.today, figure.value,
                                  change(figure.today, figure.value)});
    return table;
}

std::vector<std::string> notesOnToday(const CheckedLine& line, const Study& study, const Language& language) {
    if (line.currentStationCount() == 0)
        return {};
    std::vector<int> down;
    std::vector<int> slow;
    for (int station = 1; station <= line.currentStationCount(); ++station)
        if (!line.isWorking(station))
            down.push_back(station);
    const std::optional<Decimal> takt = study.fixedTakt();
    for (const StationFigures& station : evaluateToday(line, study).stations)
        if (takt && station.time > *takt)
            slow.push_back(station.number);
    const auto added =
        std::ranges::count(line.order(), 0, [&](TaskIndex task) { return line.currentStation(task); });

    std::vector<std::string> notes;
    if (!down.empty())
        notes.push_back(language.tr(down.size() == 1
                                        ? "Station %1 is down. Today's figures count it as working."
                                        : "Stations %1 are down. Today's figures count them as working.",
                                    {numbersText(down, language)}));
    if (study.staff && !hasStaffToday(line.data()))
        notes.push_back(language.tr(
            "The current line does not say who stands where, so today's figures are at the standard times."));
    else if (study.staff && std::ranges::any_of(line.data().staff, &Person::absent))
        notes.push_back(language.tr("Today's figures count those who are absent as present."));
    if (!slow.empty())
        notes.push_back(language.tr(slow.size() == 1 ? "Today, station %1 takes longer than the takt."
                                                     : "Today, stations %1 take longer than the takt.",
                                    {numbersText(slow, language)}));
    if (added > 0)
        notes.push_back(language.tr(added == 1 ? "Today's figures leave out the new task."
                                               : "Today's figures leave out the %1 new tasks.",
                                    {std::to_string(added)}));
    return notes;
}

} // namespace taktline::present
