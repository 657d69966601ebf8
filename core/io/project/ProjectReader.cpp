#include "core/io/project/ProjectReader.h"

#include "core/io/project/Items.h"
#include "core/io/project/ResultReader.h"
#include "core/io/text/Encoding.h"
#include "core/io/text/Text.h"
#include "core/io/yaml/Comments.h"
#include "core/io/yaml/Parser.h"
#include "core/model/Mix.h"
#include "core/model/Statement.h"
#include "core/model/TaskFields.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline::io {
namespace {

using yaml::Node;

/// A mapping from any names to numbers. A name without a value is left out.
template <typename Map>
Map readNumbers(const Fields& fields) {
    Map numbers;
    for (const Node& entry : fields.node().isMap() ? std::span(fields.node().items) : std::span<const Node>())
        if (const std::optional<Decimal> number = fields.decimalOf(entry, entry.key))
            numbers[entry.key] = *number;
    return numbers;
}

Details readDetails(Fields fields) {
    Details details;
    for (const Node& entry : fields.node().isMap() ? std::span(fields.node().items) : std::span<const Node>())
        if (std::string text = fields.text(entry.key); !text.empty())
            details[entry.key] = std::move(text);
    return details;
}

Category readCategory(Fields& fields) {
    const std::string key = fields.text("category");
    const std::optional<Category> category = categoryWithKey(key);
    if (!category)
        fields.error(*fields.find("category"), "The category of " + fields.owner() + ", " + excerpt(key) +
                                                   ", is not value_adding, necessary or waste.");
    return category.value_or(Category::Unset);
}

Side readSide(Fields& fields) {
    const std::string key = fields.text("side");
    const std::optional<Side> side = key.empty() ? Side::Either : sideWithKey(key);
    if (!side)
        fields.error(*fields.find("side"), filled("The side of %1 must be left, right or either, not %2.",
                                                  {fields.owner(), excerpt(key)})
                                               .text);
    return side.value_or(Side::Either);
}

Task readTask(Fields& fields) {
    Task task;
    for (const TaskField& field : taskFields())
        if (field.format <= fields.reading().format)
            visitField(
                field, task,
                [&](std::string& text) {
                    text = field.is(&Task::id) ? fields.id(field.key) : fields.text(field.key);
                },
                [&](Decimal& amount) { amount = fields.decimal(field.key).value_or(Decimal()); },
                [&](std::optional<Decimal>& amount) { amount = fields.decimal(field.key); },
                [&](Details& details) { details = readDetails(fields.inner(field.key)); },
                [&](IdList& ids) { ids = fields.ids(field.key); },
                [&](AmountsById& times) { times = readNumbers<AmountsById>(fields.inner(field.key)); },
                [&](Category& category) { category = readCategory(fields); },
                [&](Side& side) { side = readSide(fields); },
                [&](int& count) { count = readLaterCount(fields, field.key, count); });
    if (!fields.find("time") && task.times.empty() && (fields.node().isMap() || fields.node().isNull()))
        fields.error(fields.node(), "There is no time for " + fields.owner() + '.');
    return task;
}

Product readProduct(Fields& fields) {
    if (!fields.find("share") && fields.node().isMap())
        fields.error(fields.node(), "There is no share for " + fields.owner() + '.');
    return {.id = fields.id("id"),
            .name = fields.text("name"),
            .share = fields.decimal("share").value_or(Decimal())};
}

/// The file repeats each weighted time for other programs, and an edit by hand may have outdated it.
void weighTimes(Line& line, Reading& reading) {
    std::vector<Decimal> stated(line.tasks.size());
    std::ranges::transform(line.tasks, stated.begin(), &Task::time);
    applyMix(line);
    std::vector<TaskId> changed;
    for (std::size_t i = 0; i < stated.size(); ++i)
        if (stated[i] != Decimal() && stated[i] != line.tasks[i].time)
            changed.push_back(line.tasks[i].id);
    if (!changed.empty())
        reading.warn(0, "The demand-weighted time replaces the stated time of " +
                            std::string(changed.size() == 1 ? "task " : "tasks ") + listed(changed) + '.');
}

Load readLoad(Fields& fields) {
    return {.id = fields.id("id"), .name = fields.text("name"), .unit = fields.text("unit")};
}

Person readPerson(Fields& fields) {
    return {.id = fields.id("id"),
            .name = fields.text("name"),
            .efficiency = fields.decimal("efficiency").value_or(Decimal(1)),
            .skills = readNumbers<AmountsById>(fields.inner("skills")),
            .times = readNumbers<AmountsById>(fields.inner("times")),
            .cannot = fields.ids("cannot"),
            .absent = fields.flag("absent").value_or(false)};
}

Equipment readEquipment(Fields& fields) {
    return {.id = fields.id("id"),
            .name = fields.text("name"),
            .cost = fields.decimal("cost").value_or(Decimal()),
            .movable = fields.flag("movable").value_or(true)};
}

InstalledUnit readInstalledUnit(const Fields& station, const Node& node) {
    if (node.isScalar())
        return {.id = node.text};
    Fields fields(station.reading(), node, "the equipment of " + station.owner());
    InstalledUnit unit{.id = fields.id("id"), .position = fields.text("position")};
    fields.keepUnknown(unit.unknownKeys);
    return unit;
}

CurrentStation readStation(Fields& fields) {
    CurrentStation station{.name = fields.text("name"),
                           .tasks = fields.ids("tasks"),
                           .down = fields.flag("down").value_or(false),
                           .copies = readLaterCount(fields, "copies"),
                           .returnLeg = readReturnLeg(fields),
                           .crew = readCrew(fields),
                           .staff = readStationStaff(fields)};
    if (fields.find("equipment"))
        station.equipment.emplace();
    for (const Node& unit : fields.list("equipment"))
        station.equipment->push_back(readInstalledUnit(fields, unit));
    return station;
}

std::vector<TaskGroup> readGroups(Fields& rules, std::string_view key, Section section) {
    std::vector<TaskGroup> groups;
    for (const Node& group : rules.list(key)) {
        if (!group.isList()) {
            rules.error(group,
                        "The rule " + excerpt(key) + " must be a list of groups, like [[A, B], [C, D]].");
            break;
        }
        rules.reading().places().add({section, static_cast<int>(groups.size())}, group.line);
        groups.push_back(rules.idsOf(group.items, key));
    }
    return groups;
}

std::vector<StationRule> readStationRules(Fields& parent) {
    std::vector<StationRule> rules;
    for (const TaskPair& pair :
         readTaskPairs(parent, "stations", Section::StationRules, "stations", "[first, last]"))
        rules.push_back({pair.task, pair.first, pair.second});
    return rules;
}

/// Reads `{A: [1, 3]}`, or `[[A, 1, 3]]`, in which an id may come twice.
std::vector<OnlyAtRule> readOnlyAtRules(Fields& parent) {
    const Node* value = parent.reading().format > 1 ? parent.find("only_at") : nullptr;
    if (value == nullptr || (!value->isList() && !parent.inner("only_at").node().isMap()))
        return {};
    std::vector<OnlyAtRule> rules;
    for (const Node& row : value->items) {
        std::span<const Node> numbers = row.isList() ? std::span(row.items) : std::span(&row, 1);
        if (value->isList() && (!row.isList() || numbers.empty())) {
            parent.error(row, "Give the only-at rules by task, like {A: [1, 3]}.");
            break;
        }
        const Subject subject{Section::OnlyAt, static_cast<int>(rules.size())};
        parent.reading().places().add(subject, row.line);
        OnlyAtRule& rule = rules.emplace_back(OnlyAtRule{value->isList() ? numbers.front().text : row.key});
        for (const Node& number : numbers.subspan(value->isList() ? 1 : 0))
            rule.stations.push_back(parent.reading().wholeNumber(
                number.line, number.text, "A station of task " + printable(rule.task), subject));
    }
    return rules;
}

Rules readRules(Fields fields, UnknownKeys& unknown) {
    Rules rules{.apart = readGroups(fields, "apart", Section::Apart),
                .together = readGroups(fields, "together", Section::Together),
                .stations = readStationRules(fields),
                .onlyAt = readOnlyAtRules(fields)};
    fields.keepUnknown(unknown, "rules");
    return rules;
}

Units readUnits(Fields fields, UnknownKeys& unknown) {
    Units units{.time = fields.text("time"), .area = fields.text("area"), .money = fields.text("money")};
    fields.keepUnknown(unknown, "units");
    return units;
}

std::optional<Decimal> readAmount(Fields& fields, std::string_view key) {
    return fields.decimal(key);
}

std::optional<Range> readRange(Fields& parent, std::string_view key) {
    const Node* value = parent.find(key);
    if (!value)
        return std::nullopt;
    const Node* ends = value;
    if (value->isMap()) {
        Fields fields = parent.inner(key);
        const std::optional<Decimal> equal = fields.decimal("equal");
        const Range range{fields.decimal("at_least"), fields.decimal("at_most")};
        ends = fields.find("between");
        fields.refuseUnknown();
        if ((equal || ends) && value->items.size() > 1)
            fields.error(*value, "In " + fields.owner() + R"(, "equal" or "between" must stand alone.)");
        if (!ends)
            return equal ? Range{equal, equal} : range;
    }
    if (ends->isList() && ends->items.size() == 2)
        return Range{parent.decimalOf(ends->items[0], key), parent.decimalOf(ends->items[1], key)};
    parent.error(*ends, "For " + excerpt(key) + " in " + parent.owner() +
                            ", write [low, high], {equal: x}, {at_most: x} or {at_least: x}.");
    return std::nullopt;
}

template <typename Value>
PerObjective<Value> readPerObjective(Fields& parent, std::string_view key, UnknownKeys& unknown,
                                     Value (*read)(Fields&, std::string_view)) {
    Fields fields = parent.inner(key);
    PerObjective<Value> values;
    const Metrics& metrics = parent.reading().metrics;
    for (const Objective objective :
         parent.reading().format > 1 ? metrics.objectives() : firstObjectives(allObjectives.size()))
        if (Value value = read(fields, metrics[objective].key))
            values[objective] = value;
    // A limit that is passed over would give proofs about another question than the file asks.
    if (key == "limits" && parent.reading().format > 1)
        fields.refuseUnknown();
    fields.keepUnknown(unknown, key);
    return values;
}

Study readStudy(Fields& fields) {
    Study study{.name = fields.text("name"), .rebalance = fields.flag("rebalance").value_or(false)};
    const std::vector<std::string> keys = fields.ids("minimize");
    for (const std::string& key : keys) {
        if (const std::optional<Objective> objective = fields.reading().metrics.withKey(key))
            study.minimize.push_back(*objective);
        else if (key != "none" || keys.size() > 1)
            fields.error(*fields.find("minimize"),
                         "In " + fields.owner() + ": " + unknownObjective(key, fields.reading().metrics));
    }
    study.limits = readPerObjective(fields, "limits", study.unknownKeys, readAmount);
    study.work = readWork(fields);
    study.shape = readShape(fields);
    study.crewSize = readLaterCount(fields, "crew_size", study.crewSize);
    if (std::string method = fields.text("method"); !method.empty())
        study.method = std::move(method);
    study.maxCopies = readLaterCount(fields, "max_copies");
    study.staff = readUsesStaff(fields);
    study.exactStations = fields.reading().format > 1 && fields.flag("exactly").value_or(false);
    study.availableTime = fields.decimal("available");
    study.settings = readNumbers<Settings>(fields.inner("settings"));
    if (const std::string cap = fields.text("product_cap"); !cap.empty()) {
        study.productCap = parseProductCap(cap);
        if (!study.productCap)
            fields.error(*fields.find("product_cap"),
                         "The product_cap of " + fields.owner() + ", " + excerpt(cap) +
                             ", is neither a time nor a percentage such as 110%.");
    }
    return study;
}

Scenario readScenario(Fields& fields) {
    Scenario scenario{.name = fields.text("name"), .shown = fields.flag("shown").value_or(false)};
    scenario.importance = readPerObjective(fields, "importance", scenario.unknownKeys, readAmount);
    scenario.goals = readPerObjective(fields, "goals", scenario.unknownKeys, readRange);
    scenario.bounds = readPerObjective(fields, "bounds", scenario.unknownKeys, readRange);
    return scenario;
}

OwnCosts readCosts(Fields fields, UnknownKeys& unknown) {
    const auto figure = [&](std::string_view key) {
        const std::optional<Decimal> value = fields.decimal(key);
        if (value && *value < Decimal())
            fields.error(*fields.find(key), "In the costs, " + excerpt(key) + " is negative.");
        return value;
    };
    const OwnCosts costs{figure("station_per_year"), figure("area_per_year"), figure("write_off_years"),
                         figure("hours_per_year")};
    fields.keepUnknown(unknown, "costs");
    return costs;
}

int readVersion(Fields& file) {
    const Node* version = file.find("taktline");
    if (!version)
        file.reading().fail(file.node().line,
                            R"(This is not a Taktline project: it lacks the line "taktline: 1".)");
    const ParsedDecimal number = parseDecimal(version->text);
    if (number.value > Decimal(formatVersion))
        file.reading().fail(version->line, "The file has format version " + number.value.toString() +
                                               ", and this Taktline reads up to version " +
                                               std::to_string(formatVersion) +
                                               ". Open it with a newer Taktline.");
    if (number.value < Decimal(1))
        file.reading().fail(version->line, "The format version " + excerpt(version->text) +
                                               R"( does not exist. Write "taktline: 1".)");
    return static_cast<int>(number.value.wholePart());
}

/// `after: null` is an empty list, which is a guess where something has the id `null`.
void refuseAmbiguousNulls(const Node& node, const std::vector<std::string>& nullIds, Reading& reading) {
    const bool holdsIds = node.key == "after" || node.key == "tasks" || node.key == "equipment" ||
                          node.key == "cannot" || node.key == "staff";
    if (holdsIds && node.isNull() && std::ranges::find(nullIds, node.text) != nullIds.end())
        reading.error(node.line, excerpt(node.key + ": " + node.text) + " could mean none, or the id " +
                                     node.text + ". Write [] or [" + node.text + "].");
    for (const Node& item : node.items)
        refuseAmbiguousNulls(item, nullIds, reading);
}

std::vector<std::string> idsSpeltLikeNull(const Line& line) {
    std::vector<std::string> ids;
    for (const char* id : {"~", "null", "Null", "NULL"})
        if (std::ranges::count(line.tasks, id, &Task::id) +
                std::ranges::count(line.equipment, id, &Equipment::id) +
                std::ranges::count(line.staff, id, &Person::id) >
            0)
            ids.emplace_back(id);
    return ids;
}

} // namespace

Project readProject(std::string_view text, Reading& reading) {
    requireUtf8(text, reading.places());
    const Node root = yaml::parse(text, reading.places());
    if (!root.isMap())
        reading.fail(0, root.isBlank()
                            ? "The file is empty."
                            : R"(This is not a Taktline project, which starts with "taktline: 1".)");
    Fields file(reading, root, "the project");
    reading.format = readVersion(file);

    Project project{.heading = std::string(yaml::headingOf(text))};
    Line& line = project.line;
    line.name = file.text("name");
    line.units = readUnits(file.inner("units"), project.unknownKeys);
    if (reading.format > 1) {
        line.loads = readItems(file, "loads", Section::Loads, "load", readLoad);
        line.detailOrder = file.ids("detail_order");
    }
    reading.metrics = line;
    line.tasks = readItems(file, "tasks", Section::Tasks, "task", readTask);
    line.equipment = readItems(file, "equipment", Section::Equipment, "equipment", readEquipment);
    line.products = readItems(file, "products", Section::Products, "product", readProduct);
    weighTimes(line, reading);
    if (reading.format > 1)
        line.staff = readItems(file, "staff", Section::Staff, "person", readPerson);
    line.rules = readRules(file.inner("rules"), project.unknownKeys);
    line.currentLine = readItems(file, "current_line", Section::CurrentLine, "station", readStation);
    project.studies = readItems(file, "studies", Section::Studies, "study", readStudy);
    project.scenarios = readItems(file, "scenarios", Section::Scenarios, "scenario", readScenario);
    project.costs = readCosts(file.inner("costs"), project.unknownKeys);
    project.designs = readDesigns(file);
    for (const TaskPair& pair : readTaskPairs(file, "layout", Section::None, "coordinates", "[x, y]"))
        project.layout[pair.task] = {pair.first, pair.second};
    project.fronts = readFronts(file);
    file.keepUnknown(project.unknownKeys);
    refuseAmbiguousNulls(root, idsSpeltLikeNull(line), reading);
    return project;
}

} // namespace taktline::io
