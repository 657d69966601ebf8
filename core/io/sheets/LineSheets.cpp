#include "core/io/sheets/LineSheets.h"

#include "core/io/table/References.h"
#include "core/model/Crew.h"
#include "core/model/KeyFigures.h"
#include "core/model/Mix.h"
#include "core/model/Staff.h"
#include "core/model/TaskFields.h"
#include "core/model/Today.h"

#include <algorithm>
#include <functional>
#include <unordered_map>

namespace taktline::io {
namespace {

struct TaskColumn {
    std::string heading;
    std::function<Cell(const Task&)> cell;
    bool isText = true;
};

Cell fieldCell(const TaskField& field, const Task& task) {
    return visitField(
        field, task, [](const IdList& ids) -> Cell { return listText(ids); },
        [](const AmountsById&) { return Cell(); }, [](const Details&) { return Cell(); },
        [](std::optional<Decimal> amount) { return amount ? Cell(*amount) : Cell(); },
        [](Category category) -> Cell {
            return std::string(category == Category::Unset ? "" : labelOf(category));
        },
        [](Side side) -> Cell { return std::string(labelOf(side)); },
        [](int count) -> Cell { return Decimal(count); }, [](const auto& value) -> Cell { return value; });
}

void addProductColumns(std::vector<TaskColumn>& columns, const Line& line, bool sharesInHeadings) {
    for (const Product& product : line.products)
        columns.push_back({productHeading(line, product) +
                               (sharesInHeadings ? " (share " + product.share.toString() + ')' : ""),
                           [&product](const Task& task) {
                               return task.times.contains(product.id) ? Cell(task.times.at(product.id))
                                                                      : Cell();
                           },
                           false});
}

void addLoadColumns(std::vector<TaskColumn>& columns, const Line& line) {
    for (const Load& load : line.loads)
        columns.push_back({loadHeading(load),
                           [&load](const Task& task) {
                               return task.loads.contains(load.id) ? Cell(task.loads.at(load.id)) : Cell();
                           },
                           false});
}

void addDetailColumns(std::vector<TaskColumn>& columns, const Line& line) {
    for (const std::string& heading : detailHeadingsOf(line))
        columns.push_back({"Detail: " + heading, [heading](const Task& task) {
                               return task.details.contains(heading) ? Cell(task.details.at(heading))
                                                                     : Cell();
                           }});
}

/// Few lines split their times, so a template stays narrow without those columns.
bool isInTemplate(const TaskField& field) {
    return !field.is(&Task::valueAddingTime) && !field.is(&Task::necessaryTime) &&
           !field.is(&Task::wasteTime);
}

/// A column that no task fills is left out, except from a template.
std::vector<TaskColumn> taskColumns(const Line& line, bool sharesInHeadings) {
    std::vector<TaskColumn> columns;
    for (const TaskField& field : taskFields()) {
        if (field.is(&Task::times))
            addProductColumns(columns, line, sharesInHeadings);
        else if (field.is(&Task::loads))
            addLoadColumns(columns, line);
        else if (field.is(&Task::details))
            addDetailColumns(columns, line);
        else if (field.written != TaskField::Written::IfSet || (line.tasks.empty() && isInTemplate(field)) ||
                 // Without that column, sides would be read back as positions too.
                 (field.is(&Task::position) && hasSides(line)) ||
                 std::ranges::any_of(line.tasks, [&](const Task& task) { return field.isSet(task); }))
            columns.push_back({titled(field.heading, field.unit != nullptr ? line.units.*field.unit : ""),
                               [&field](const Task& task) { return fieldCell(field, task); },
                               field.unit == nullptr && !field.is(&Task::people)});
    }
    return columns;
}

Sheet taskSheet(const Line& line, const std::vector<TaskColumn>& columns) {
    Sheet sheet{.name = "Tasks", .rows = {{{}, RowStyle::Header}}};
    for (const TaskColumn& column : columns) {
        if (column.isText)
            sheet.textColumns.push_back(static_cast<int>(sheet.rows[0].cells.size()));
        sheet.rows[0].cells.emplace_back(column.heading);
    }
    for (const Task& task : line.tasks) {
        std::vector<Cell>& cells = sheet.rows.emplace_back().cells;
        for (const TaskColumn& column : columns)
            cells.push_back(column.cell(task));
    }
    return sheet;
}

Sheet productSheet(const Line& line) {
    Sheet sheet{.name = "Products", .rows = {{{"Product", "Name", "Share"}, RowStyle::Header}}};
    for (const Product& product : line.products)
        sheet.rows.push_back({{product.id, product.name, product.share}});
    return sheet;
}

Sheet equipmentSheet(const Line& line) {
    Sheet sheet{
        .name = "Equipment",
        .rows = {{{"Equipment", "Name", titled("Cost", line.units.money), "Movable"}, RowStyle::Header}}};
    for (const Equipment& kind : line.equipment)
        sheet.rows.push_back({{kind.id, kind.name, kind.cost, yesOrNo(kind.movable)}});
    return sheet;
}

Sheet ruleSheet(const Rules& rules) {
    Sheet sheet{.name = "Rules",
                .rows = {{{"Rule", "Tasks", "First station", "Last station"}, RowStyle::Header}},
                .textColumns = {1}};
    for (const TaskGroup& group : rules.apart)
        sheet.rows.push_back({{"apart", listText(group), {}, {}}});
    for (const TaskGroup& group : rules.together)
        sheet.rows.push_back({{"together", listText(group), {}, {}}});
    for (const StationRule& rule : rules.stations)
        sheet.rows.push_back(
            {{"stations", listText({&rule.task, 1}), Decimal(rule.first), Decimal(rule.last)}});
    for (const OnlyAtRule& rule : rules.onlyAt) {
        sheet.rows[0].cells.resize(5, "Station");
        sheet.textColumns = {1, 4};
        std::vector<std::string> numbers(rule.stations.size());
        std::ranges::transform(rule.stations, numbers.begin(),
                               [](int station) { return std::to_string(station); });
        sheet.rows.push_back({{"only at", listText({&rule.task, 1}), {}, {}, listText(numbers)}});
    }
    return sheet;
}

Sheet currentLineSheet(const Line& line) {
    Sheet sheet{.name = "Current line",
                .rows = {{{"Station", "Name", "Tasks", "Down", "Equipment", "Positions"}, RowStyle::Header}},
                .textColumns = {2}};
    const bool withCopies = hasCopies(line);
    if (withCopies)
        sheet.rows[0].cells.emplace_back("Copies");
    const auto addList = [&](const std::string& heading) {
        sheet.textColumns.push_back(static_cast<int>(sheet.rows[0].cells.size()));
        sheet.rows[0].cells.emplace_back(heading);
    };
    const bool withLegs = isCellToday(line);
    if (withLegs)
        addList("Return leg");
    const bool withStaff = hasStaffToday(line);
    if (withStaff)
        addList("Staff");
    std::size_t largestCrew = 0;
    for (const CurrentStation& station : line.currentLine)
        while (largestCrew < station.crew.size())
            addList("Crew " + std::to_string(++largestCrew));
    for (const CurrentStation& station : line.currentLine) {
        std::vector<std::string> ids;
        std::vector<std::string> positions;
        for (const InstalledUnit& unit : station.equipment.value_or(std::vector<InstalledUnit>())) {
            ids.push_back(unit.id);
            positions.push_back(unit.position);
        }
        while (!positions.empty() && positions.back().empty())
            positions.pop_back();
        sheet.rows.push_back(
            {{Decimal(std::ssize(sheet.rows)), station.name, listText(station.tasks), yesOrNo(station.down),
              station.equipment && ids.empty() ? "none" : listText(ids), listText(positions)}});
        if (withCopies)
            sheet.rows.back().cells.emplace_back(Decimal(station.copies));
        if (withLegs)
            sheet.rows.back().cells.emplace_back(listText(station.returnLeg));
        if (withStaff)
            sheet.rows.back().cells.emplace_back(listText(station.staff));
        for (const std::vector<TaskId>& own : station.crew)
            sheet.rows.back().cells.emplace_back(own.empty() ? "-" : listText(own));
        sheet.rows.back().cells.resize(sheet.rows[0].cells.size());
    }
    return sheet;
}

Sheet staffSheet(const Line& line) {
    Sheet sheet{.name = "Staff",
                .rows = {{{"Id", "Name", "Absent", "Efficiency", "Cannot"}, RowStyle::Header}},
                .textColumns = {0, 4}};
    for (const Person& person : line.staff)
        sheet.rows.push_back(
            {{person.id, person.name, yesOrNo(person.absent), person.efficiency, listText(person.cannot)}});
    const auto addColumn = [&](const char* prefix, const std::string& key, AmountsById Person::*amounts) {
        if (std::ranges::none_of(line.staff,
                                 [&](const Person& person) { return (person.*amounts).contains(key); }))
            return;
        sheet.rows[0].cells.emplace_back(prefix + key);
        for (std::size_t row = 1; const Person& person : line.staff)
            sheet.rows[row++].cells.push_back(
                (person.*amounts).contains(key) ? Cell((person.*amounts).at(key)) : Cell());
    };
    for (const SkillId& skill : skillsOf(line))
        addColumn("Pace: ", skill, &Person::skills);
    for (const Task& task : line.tasks)
        addColumn("Own time: ", task.id, &Person::times);
    return sheet;
}

Sheet detailSheet(const Line& line) {
    Sheet sheet{.name = "Line details",
                .isTable = false,
                .rows = {{{"Name", line.name}},
                         {{"Unit of time", line.units.time}},
                         {{"Unit of area", line.units.area}},
                         {{"Unit of money", line.units.money}}}};
    for (const Load& load : line.loads)
        sheet.rows.push_back({{"Load", load.id, load.name, load.unit}});
    return sheet;
}

} // namespace

std::string productHeading(const Line& line, const Product& product) {
    return titled("Time: " + product.id, line.units.time);
}

std::string loadHeading(const Load& load) {
    return titled("Load: " + load.id, load.unit);
}

std::vector<Sheet> lineSheets(const Line& line) {
    std::vector<Sheet> sheets{taskSheet(line, taskColumns(line, false))};
    for (const Sheet& sheet : {productSheet(line), equipmentSheet(line), ruleSheet(line.rules),
                               staffSheet(line), currentLineSheet(line)})
        if (sheet.rows.size() > 1)
            sheets.push_back(sheet);
    sheets.push_back(detailSheet(line));
    return sheets;
}

Sheet flatLineSheet(const Line& line) {
    std::unordered_map<TaskId, Decimal> stations;
    for (int i = 0; i < std::ssize(line.currentLine); ++i)
        for (const TaskId& id : line.currentLine[i].tasks)
            stations[id] = Decimal(i + 1);
    std::vector<TaskColumn> columns = taskColumns(line, true);
    if (!stations.empty())
        columns.push_back({"Current station", [&](const Task& task) {
                               return stations.contains(task.id) ? Cell(stations.at(task.id)) : Cell("-");
                           }});
    return taskSheet(line, columns);
}

std::vector<Sheet> templateSheets() {
    const Line line{.units = {"s", "m"}};
    std::vector<TaskColumn> columns = taskColumns(line, false);
    columns.push_back({"Current station", {}});
    const Sheet help{
        .name = "How to fill it in",
        .isTable = false,
        .rows = {
            {{"One row for each task"}, RowStyle::Title},
            {{"Only the time is needed. Leave the other columns empty, or delete them."}, RowStyle::Title},
            {{"Column", "What it holds", "Example"}, RowStyle::Header},
            {{"Id", "Any short text that no other task has", "OP-020"}},
            {{"Name", "What is done", "Press bearings"}},
            {{"Time (s)", "How long it takes. Change the unit in the heading if you need to", "12.5"}},
            {{"Area (m)", "The floor space that its parts and tools take at the station", "1.5"}},
            {{"Predecessors", "The ids of the tasks that must be done before it", "OP-010; OP-015"}},
            {{"Position", "Where on the product the work is done", "front"}},
            {{"Equipment", "What it needs at its station", "press; driver"}},
            {{"Category", "VA for value-adding, NNVA for necessary, NVA for waste", "VA"}},
            {{"Machine time (s)", "How long a machine runs alone after the task's time", "40"}},
            {{"Walking time (s)", "The part of the task's time that is spent walking", "2"}},
            {{"Side", "On a two-sided line: L for left, R for right, E for either", "L"}},
            {{"People", "On a two-sided line or in a crew, how many operators it needs at once", "2"}},
            {{"Skill", "What a person must have learnt to do it", "weld"}},
            {{"Deviation (s)", "How much the time varies, as a standard deviation", "1.5"}},
            {{"Notes", "What whoever does it should know", "Check the gap first"}},
            {{"Current station", "Where it is done today", "2"}},
            {{"More columns", "For each product a time, headed with its share of the demand",
              "Time Sedan (60 %)"}},
            {{"More columns", "Anything else that adds up for an operator, such as a score for strain",
              "Load: strain (points)"}},
            {{"More columns", "Any other column is kept with its tasks, as text", "Part number"}}}};
    return {taskSheet(line, columns), help};
}

} // namespace taktline::io
