#include "core/present/Instructions.h"

#include "core/model/Staffing.h"
#include "core/model/TaskFields.h"
#include "core/model/Wording.h"
#include "core/present/ChangeTables.h"
#include "core/present/Lanes.h"
#include "core/present/StaffTables.h"

#include <algorithm>

namespace taktline::present {
namespace {

void dropBlankColumns(Table& table, std::ptrdiff_t firstOptional) {
    for (std::ptrdiff_t column = std::ssize(table.columns); column-- > firstOptional;) {
        if (std::ranges::any_of(table.rows, [&](const std::vector<Value>& row) {
                return !std::get<std::string>(row[column]).empty();
            }))
            continue;
        table.columns.erase(table.columns.begin() + column);
        for (std::vector<Value>& row : table.rows)
            row.erase(row.begin() + column);
    }
}

} // namespace

Instructions::Instructions(const CheckedLine& line, const Study& study, const Design& design, bool withPeople,
                           const Language& language)
    : m_line(line), m_study(study), m_design(design), m_withPeople(withPeople && study.staff),
      m_language(language), m_times(workedTimes(line, m_withPeople ? design : Design())),
      m_stationOf(stationOfEachTask(line, design)), m_detailHeadings(detailHeadingsOf(line.data())) {}

Decimal Instructions::shown(Decimal time) const {
    return m_study.staff ? roundedTo(time.toDouble(), time >= Decimal(10)  ? 1
                                                      : time >= Decimal(1) ? 2
                                                                           : 3)
                         : time;
}

std::string Instructions::equipmentText(TaskIndex task) const {
    std::vector<std::string> names;
    for (const UnitIndex unit : m_line.unitsNeeded(task)) {
        const Equipment& kind = m_line.data().equipment[m_line.units()[unit].equipment];
        names.push_back(nameOf(kind));
    }
    return m_language.list(names);
}

std::string Instructions::detailsText(const Task& task) const {
    std::string text;
    for (const std::string& heading : m_detailHeadings)
        if (const auto detail = task.details.find(heading); detail != task.details.end())
            text.append(text.empty() ? "" : "\n").append(m_language.tr("%1: %2", {heading, detail->second}));
    return text.append(text.empty() || task.notes.empty() ? "" : "\n").append(task.notes);
}

std::string Instructions::newnessText(TaskIndex task) const {
    const int today = m_line.currentStation(task);
    if (m_line.currentStationCount() == 0 || today == m_stationOf[task])
        return {};
    return today == 0 ? m_language.tr("New task")
                      : m_language.tr("From station %1", {stationText(m_line, m_study, today, m_language)});
}

Table Instructions::steps(const Station& station) const {
    const std::string& unit = m_line.data().units.time;
    const std::string lane = laneHeading(m_study, m_language);
    Table table{.columns = {{m_language.tr("Step"), true},
                            {m_language.tr("Task")},
                            {m_language.tr("Name")},
                            {m_language.heading(m_language.tr("Start"), unit), true},
                            {m_language.heading(m_language.tr("Time"), unit), true},
                            {lane},
                            {m_language.tr("Position")},
                            {m_language.tr("Equipment")},
                            {.heading = m_language.tr("Parts and notes"), .speaksForItself = true},
                            {m_language.tr("New here")}},
                .wideColumn = Name};
    const std::vector<Lane> lanes =
        lane.empty() ? std::vector<Lane>() : lanesOf(m_line, m_study, station, m_language);
    const std::vector<Decimal> starts = workedStarts(station, m_times);
    for (int place = 0; place < std::ssize(station.tasks); ++place) {
        const TaskIndex index = station.tasks[place];
        const Task& task = m_line.task(index);
        table.rows.push_back({Decimal(place + 1), task.id, task.name,
                              place < std::ssize(starts) ? Value(shown(starts[place])) : Value(),
                              shown(m_times[index]), lanesText(lanes, place, m_language), task.position,
                              equipmentText(index), detailsText(task), newnessText(index)});
    }
    dropBlankColumns(table, Time + 1);
    return table;
}

std::string Instructions::people(const Station& station, Decimal takt) const {
    if (m_withPeople)
        return m_language.tr(station.copies > 1
                                 ? "Side by side here: %1. Each does all these tasks on a unit of "
                                   "their own. The times are their mean."
                                 : "At this station: %1. The times are their own.",
                             {teamText(m_line, station)});
    if (m_study.staff)
        return m_language.tr("The tasks have their standard times here.");
    if (station.copies == 1)
        return {};
    return m_language.tr(
        "%1 operators work side by side here. Each does all these tasks on one unit in %1, and has %2 for "
        "it.",
        {std::to_string(station.copies), m_language.text(takt * station.copies, m_line.data().units.time)});
}

std::vector<std::string> Instructions::departures(const Station& station) const {
    if (station.number > m_line.currentStationCount())
        return {};
    std::vector<std::string> sentences;
    for (const taktline::TaskId& id : m_line.data().currentLine[station.number - 1].tasks)
        if (const std::optional<TaskIndex> task = m_line.indexOf(id);
            task && m_stationOf[*task] != station.number)
            sentences.push_back(
                m_language.tr("No longer here: %1, now at station %2.",
                              {m_language.task(m_line.task(*task)),
                               stationText(m_line, m_study, m_stationOf[*task], m_language)}));
    if (sentences.empty() &&
        std::ranges::all_of(station.tasks, [&](TaskIndex task) { return newnessText(task).empty(); }))
        sentences.push_back(m_language.tr("The station has the same tasks as today."));
    return sentences;
}

std::string Instructions::revision() const {
    // In English and at the standard times, so that the workbook and every report of a design agree.
    const Language english;
    const Instructions plain(m_line, m_study, m_design, false, english);
    // Fowler, Noll and Vo's hash.
    std::uint32_t hash = 0x811c9dc5;
    const auto add = [&](const std::string& text) {
        for (const char letter : text + '\n')
            hash = (hash ^ static_cast<unsigned char>(letter)) * 0x01000193;
    };
    for (const Station& station : m_design.stations) {
        add(std::to_string(station.number) + 'x' + std::to_string(station.copies) +
            teamText(m_line, station));
        for (const std::vector<Value>& row : plain.steps(station).rows)
            for (const Value& value : row)
                add(english.text(value));
    }
    constexpr std::string_view letters = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    std::string code;
    for (int shift = 27; shift > 2; shift -= 5)
        code += letters[(hash >> shift) % letters.size()];
    return code;
}

} // namespace taktline::present
