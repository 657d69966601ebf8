#include "core/present/StaffTables.h"

#include "core/model/Changes.h"
#include "core/model/KeyFigures.h"
#include "core/model/Staff.h"
#include "core/model/Staffing.h"
#include "core/present/ChangeTables.h"
#include "core/present/Figures.h"
#include "core/present/Lanes.h"

namespace taktline::present {
namespace {

std::string changeOfPlace(const CheckedLine& line, const Study& study, PersonIndex person, int place,
                          const Language& language) {
    const int today = line.currentPlace(person);
    if (today == place)
        return {};
    return today == 0 ? language.tr("Joins the line")
                      : language.tr(place == 0 ? "Leaves %1" : "Comes from %1",
                                    {stationText(line, study, today, language)});
}

std::string changeOfOutput(const CheckedLine& line, const Study& study, const Design& design,
                           const Language& language) {
    const Evaluation before = evaluateToday(line, study);
    const Evaluation after = evaluate(line, study, design);
    if (before.values.cycleTime == after.values.cycleTime || after.values.cycleTime == Decimal())
        return language.tr("No output is lost against the current line.");
    const double change = before.values.cycleTime.toDouble() / after.values.cycleTime.toDouble() - 1;
    const std::string share = language.percent({std::abs(change)});
    const std::optional<double> from = keyFigures(before, line.data().units).unitsPerHour;
    const std::optional<double> to = keyFigures(after, line.data().units).unitsPerHour;
    if (!from || !to)
        return language.tr(change < 0 ? "Output falls by %1 against the current line."
                                      : "Output rises by %1 against the current line.",
                           {share});
    return language.tr(change < 0 ? "Output falls by %1, from %2 to %3 units an hour."
                                  : "Output rises by %1, from %2 to %3 units an hour.",
                       {share, language.number(roundedTo(*from, 1)), language.number(roundedTo(*to, 1))});
}

/// From 0 to 1; nothing unless it is known.
std::optional<double> lossOf(const CoverReport& report, const CoverReport::Absence& absence) {
    if (!absence.soleTasks.empty() || (absence.without && !absence.without->time && absence.without->proven))
        return 1;
    if (!absence.without || !absence.without->time)
        return std::nullopt;
    const Decimal cycle = *absence.without->time;
    return cycle == Decimal() ? 0 : 1 - report.withAll->time->toDouble() / cycle.toDouble();
}

const char* certaintyOf(const CoverReport& report, const CoverReport::Absence& absence) {
    if (lossOf(report, absence) == 1)
        return "The line stops";
    if (!absence.without)
        return "Not worked out";
    if (!absence.without->time)
        return "No plan found";
    return absence.without->proven && report.withAll->proven ? "Proven" : "Best found";
}

} // namespace

std::string teamText(const CheckedLine& line, const Station& station) {
    std::string text;
    for (const PersonIndex person : station.staff)
        text.append(text.empty() ? "" : ", ").append(nameOf(line.person(person)));
    return text;
}

Table staffingTable(const CheckedLine& line, const Study& study, const Design& design,
                    const Language& language) {
    const std::string& unit = line.data().units.time;
    Table table{.columns = {{language.tr("Station")},
                            {language.tr("Person")},
                            {language.tr("Change")},
                            {language.heading(language.tr("Own time"), unit), true},
                            {language.heading(language.tr("Standard"), unit), true},
                            {language.tr("Tasks")}},
                .wideColumn = 5};
    if (!study.staff)
        return table;
    const std::vector<int> places = placeOfEachPerson(line, design);
    for (const Station& station : design.stations)
        for (const PersonIndex person : station.staff)
            table.rows.push_back({stationText(line, study, station.number, language),
                                  nameOf(line.person(person)),
                                  changeOfPlace(line, study, person, station.number, language),
                                  ownWorkOf(line, person, station.tasks).work, line.workOf(station.tasks),
                                  taskIdsText(line, station.tasks)});
    for (const bool absent : {false, true})
        for (PersonIndex person = 0; person < line.personCount(); ++person)
            if (places[person] == 0 && line.person(person).absent == absent)
                table.rows.push_back({language.tr(absent ? "Absent" : "Spare"),
                                      nameOf(line.person(person)),
                                      changeOfPlace(line, study, person, 0, language),
                                      {},
                                      {},
                                      {}});
    if (!hasStaffToday(line.data())) {
        table.columns.erase(table.columns.begin() + 2);
        for (std::vector<Value>& row : table.rows)
            row.erase(row.begin() + 2);
        --table.wideColumn;
    }
    return table;
}

std::vector<std::string> staffingSummary(const CheckedLine& line, const Study& study, const Design& design,
                                         const Language& language) {
    if (!study.staff)
        return {};
    std::vector<std::string> sentences;
    std::vector<std::string> absent;
    for (const Person& person : line.data().staff)
        if (person.absent)
            absent.push_back(nameOf(person));
    if (absent.size() > 6)
        sentences.push_back(language.tr("%1 people are absent.", {std::to_string(absent.size())}));
    else if (!absent.empty())
        sentences.push_back(
            language.tr(absent.size() == 1 ? "%1 is absent." : "%1 are absent.", {language.list(absent)}));
    if (line.currentStationCount() == 0)
        return sentences;
    const auto count = [&](std::size_t number, const char* none, const char* one, const char* several) {
        sentences.push_back(language.tr(number == 0   ? none
                                        : number == 1 ? one
                                                      : several,
                                        {std::to_string(number)}));
    };
    if (hasStaffToday(line.data()))
        count(transfersOf(line, design), "Nobody changes station.", "1 person changes station.",
              "%1 people change station.");
    if (study.rebalance)
        count(movesOf(line, design).size(), "No task moves.", "1 task moves.", "%1 tasks move.");
    sentences.push_back(changeOfOutput(line, study, design, language));
    return sentences;
}

Table coverTable(const CheckedLine& line, const CoverReport& report, const Language& language) {
    Table table{.columns = {{language.tr("If away")},
                            {language.tr("Output lost"), true},
                            {language.heading(language.tr("Cycle time"), line.data().units.time), true},
                            {language.tr("Result")},
                            {language.tr("Tasks that nobody else can do")}},
                .wideColumn = 4};
    std::vector<CoverReport::Absence> absences = report.absences;
    if (std::ranges::all_of(absences,
                            [](const CoverReport::Absence& each) { return each.without.has_value(); }))
        std::ranges::stable_sort(absences, std::greater(), [&](const CoverReport::Absence& each) {
            return lossOf(report, each).value_or(0.999);
        });
    for (const CoverReport::Absence& absence : absences) {
        const std::optional<double> loss = lossOf(report, absence);
        table.rows.push_back(
            {nameOf(line.person(absence.person)), loss ? Value(Share{*loss}) : Value(),
             absence.without && absence.without->time ? Value(*absence.without->time) : Value(),
             language.tr(certaintyOf(report, absence)), taskIdsText(line, absence.soleTasks)});
    }
    return table;
}

std::string coverSummary(const CheckedLine& line, const CoverReport& report, const Language& language) {
    const std::string people = std::to_string(report.absences.size());
    if (!report.withAll)
        return language.tr("The cycle time with all %1 who are present is not worked out yet.", {people});
    if (!report.withAll->time)
        return language.tr(report.withAll->proven
                               ? "The %1 who are present cannot run the line. Solve with staff to see why."
                               : "No plan was found for the %1 who are present. Allow more time.",
                           {people});
    return language.tr(
        report.withAll->proven
            ? "With all %1 who are present, the shortest cycle time is %2. Any task may move."
            : "With all %1 who are present, the shortest cycle time found is %2. Any task may move.",
        {people, language.text(*report.withAll->time, line.data().units.time)});
}

} // namespace taktline::present
