#include "core/io/ProjectFile.h"
#include "core/io/project/FormatVersion.h"
#include "core/io/project/Items.h"
#include "core/io/yaml/Emitter.h"
#include "core/io/yaml/Parser.h"
#include "core/model/Metric.h"
#include "core/model/TaskFields.h"

#include <algorithm>
#include <set>

namespace taktline::io {
namespace {

using yaml::Node;
using yaml::textNode;

Node nodeOf(const std::string& text) {
    return textNode(text);
}

Node nodeOf(Decimal number) {
    return {.text = number.toString()};
}

Node nodeOf(int number) {
    return nodeOf(Decimal(number));
}

Node nodeOf(Work work) {
    return textNode(keyOf(work));
}

Node nodeOf(Shape shape) {
    return textNode(keyOf(shape));
}

Node nodeOf(const Load& load);
Node nodeOf(const Task& task);
Node nodeOf(const Person& person);
Node nodeOf(const Product& product);
Node nodeOf(const Equipment& kind);
Node nodeOf(const InstalledUnit& unit);
Node nodeOf(const CurrentStation& station);
Node nodeOf(const NamedStation& station);
Node nodeOf(const NamedDesign& design);

template <typename Item>
Node nodeOf(const std::vector<Item>& items) {
    Node list{.kind = Node::Kind::List};
    for (const Item& item : items)
        list.items.push_back(nodeOf(item));
    return list;
}

/// Builds a mapping without the keys that have their default value.
class Mapping {
public:
    Mapping& always(std::string_view key, Node value) {
        m_node.add(key, std::move(value));
        return *this;
    }
    template <typename Value>
    Mapping& put(std::string_view key, const Value& value, const Value& usual = {}) {
        return value == usual ? *this : always(key, nodeOf(value));
    }
    template <typename Value>
    Mapping& put(std::string_view key, const std::optional<Value>& value) {
        return value ? always(key, nodeOf(*value)) : *this;
    }
    Mapping& flag(std::string_view key, bool value, bool usual) {
        return value == usual ? *this : always(key, {.text = value ? "true" : "false"});
    }
    Mapping& inner(std::string_view key, Node map) {
        return map.items.empty() ? *this : always(key, std::move(map));
    }

    /// The mapping, with the unknown keys back where they stood.
    Node finish(const UnknownKeys& unknownKeys = {}) {
        for (const UnknownKey& unknown : unknownKeys) {
            // A newer format may have given the key a meaning.
            Node& holder = holderOf(unknown);
            const bool isTaken = std::ranges::count(holder.items, unknown.key, &Node::key) > 0;
            holder.add(isTaken ? unknown.key + "_unknown" : unknown.key,
                       yaml::parse(unknown.value, Places(unknown.key)));
        }
        return std::move(m_node);
    }

private:
    Node& holderOf(const UnknownKey& unknown) {
        if (unknown.within.empty())
            return m_node;
        const auto found = std::ranges::find(m_node.items, unknown.within, &Node::key);
        return found != m_node.items.end() ? *found : m_node.add(unknown.within, {.kind = Node::Kind::Map});
    }

    Node m_node{.kind = Node::Kind::Map};
};

template <typename Map>
Node mappingNode(const Map& values) {
    Mapping mapping;
    for (const auto& [name, value] : values)
        mapping.always(name, nodeOf(value));
    return mapping.finish();
}

Node nodeOf(const Product& product) {
    return Mapping()
        .always("id", nodeOf(product.id))
        .put("name", product.name)
        .always("share", nodeOf(product.share))
        .finish(product.unknownKeys);
}

Node nodeOf(const Task& task) {
    Mapping mapping;
    for (const TaskField& field : taskFields())
        if (field.written == TaskField::Written::Always || field.isSet(task))
            mapping.always(
                field.key,
                visitField(
                    field, task, [](const AmountsById& times) { return mappingNode(times); },
                    [](const Details& details) { return mappingNode(details); },
                    [](std::optional<Decimal> amount) { return nodeOf(amount.value_or(Decimal())); },
                    [](Category category) { return textNode(keyOf(category)); },
                    [](Side side) { return textNode(keyOf(side)); },
                    [](const auto& value) { return nodeOf(value); }));
    return mapping.finish(task.unknownKeys);
}

Node nodeOf(const Load& load) {
    return Mapping()
        .always("id", nodeOf(load.id))
        .put("name", load.name)
        .put("unit", load.unit)
        .finish(load.unknownKeys);
}

Node nodeOf(const Person& person) {
    return Mapping()
        .always("id", nodeOf(person.id))
        .put("name", person.name)
        .put("efficiency", person.efficiency, Decimal(1))
        .inner("skills", mappingNode(person.skills))
        .inner("times", mappingNode(person.times))
        .put("cannot", person.cannot)
        .flag("absent", person.absent, false)
        .finish(person.unknownKeys);
}

Node nodeOf(const Equipment& kind) {
    return Mapping()
        .always("id", nodeOf(kind.id))
        .put("name", kind.name)
        .put("cost", kind.cost)
        .flag("movable", kind.movable, true)
        .finish(kind.unknownKeys);
}

Node nodeOf(const InstalledUnit& unit) {
    if (unit.position.empty() && unit.unknownKeys.empty())
        return nodeOf(unit.id);
    return Mapping().always("id", nodeOf(unit.id)).put("position", unit.position).finish(unit.unknownKeys);
}

Node nodeOf(const CurrentStation& station) {
    return Mapping()
        .put("name", station.name)
        .always("tasks", nodeOf(station.tasks))
        .put("return_leg", station.returnLeg)
        .put("crew", station.crew)
        .put("equipment", station.equipment)
        .put("copies", station.copies, 1)
        .put("staff", station.staff)
        .flag("down", station.down, false)
        .finish(station.unknownKeys);
}

/// A mapping by task id, unless an id cannot be a key: YAML allows neither a repeated nor a very long one.
template <typename Item, typename NumbersOf>
Node byTaskNode(const std::vector<Item>& items, NumbersOf numbersOf) {
    constexpr std::size_t longestKey = 150;
    std::set<std::string_view> seen;
    const bool asKeys = std::ranges::all_of(items, [&](const Item& item) {
        return item.task.size() <= longestKey && seen.insert(item.task).second;
    });
    Node all{.kind = asKeys ? Node::Kind::Map : Node::Kind::List};
    for (const Item& item : items) {
        Node& row = all.add(asKeys ? item.task : "", nodeOf(numbersOf(item)));
        if (!asKeys)
            row.items.insert(row.items.begin(), nodeOf(item.task));
    }
    return all;
}

Node pairsNode(const std::vector<TaskPair>& pairs) {
    return byTaskNode(pairs, [](const TaskPair& pair) { return std::vector{pair.first, pair.second}; });
}

Node layoutNode(const std::map<TaskId, GraphPoint>& layout) {
    std::vector<TaskPair> pairs;
    pairs.reserve(layout.size());
    for (const auto& [task, point] : layout)
        pairs.push_back({task, point.x, point.y});
    return pairsNode(pairs);
}

Node rulesNode(const Rules& rules) {
    std::vector<TaskPair> stations;
    stations.reserve(rules.stations.size());
    for (const StationRule& rule : rules.stations)
        stations.push_back({rule.task, rule.first, rule.last});
    return Mapping()
        .put("apart", rules.apart)
        .put("together", rules.together)
        .inner("stations", pairsNode(stations))
        .inner("only_at", byTaskNode(rules.onlyAt, [](const OnlyAtRule& rule) { return rule.stations; }))
        .finish();
}

Node amountNode(const Decimal& amount) {
    return nodeOf(amount);
}

Node goalNode(const Range& range) {
    if (!range.low || !range.high)
        return Mapping().put("at_least", range.low).put("at_most", range.high).finish();
    if (range.low == range.high)
        return Mapping().put("equal", range.low).finish();
    return Mapping().put("between", std::vector{*range.low, *range.high}).finish();
}

Node boundNode(const Range& range) {
    return range.low && range.high ? nodeOf(std::vector{*range.low, *range.high}) : goalNode(range);
}

template <typename Value>
Node perObjective(const PerObjective<std::optional<Value>>& values, const Metrics& metrics,
                  Node (*write)(const Value&)) {
    Mapping mapping;
    for (const Objective objective : metrics.objectives())
        if (values[objective])
            mapping.always(metrics[objective].key, write(*values[objective]));
    return mapping.finish();
}

Node nodeOf(const Study& study, const Metrics& metrics);
Node nodeOf(const Scenario& scenario, const Metrics& metrics);
Node nodeOf(const SavedPoint& point, const Metrics& metrics);
Node nodeOf(const SavedFront& front, const Metrics& metrics);

/// For items that name objectives.
template <typename Item>
Node nodeOf(const std::vector<Item>& items, const Metrics& metrics) {
    Node list{.kind = Node::Kind::List};
    for (const Item& item : items)
        list.items.push_back(nodeOf(item, metrics));
    return list;
}

template <typename Worked>
std::optional<int> crewSizeToSave(const Worked& worked) {
    return worked.work == Work::Crew || worked.crewSize != Study().crewSize ? std::optional(worked.crewSize)
                                                                            : std::nullopt;
}

Node nodeOf(const Study& study, const Metrics& metrics) {
    std::vector<std::string> minimize;
    for (const Objective objective : study.minimize)
        minimize.push_back(metrics[objective].key);
    return Mapping()
        .put("name", study.name)
        .always("minimize", nodeOf(minimize))
        .inner("limits", perObjective(study.limits, metrics, amountNode))
        .flag("exactly", study.exactStations, false)
        .put("max_copies", study.maxCopies, 1)
        .put("available", study.availableTime)
        .put("shape", study.shape)
        .put("work", study.work)
        .put("crew_size", crewSizeToSave(study))
        .flag("staff", study.staff, false)
        .flag("rebalance", study.rebalance, false)
        .put("product_cap", study.productCap ? study.productCap->toString() : "")
        .put("method", study.method, Study().method)
        .inner("settings", mappingNode(study.settings))
        .finish(study.unknownKeys);
}

Node nodeOf(const Scenario& scenario, const Metrics& metrics) {
    return Mapping()
        .put("name", scenario.name)
        .inner("importance", perObjective(scenario.importance, metrics, amountNode))
        .inner("goals", perObjective(scenario.goals, metrics, goalNode))
        .inner("bounds", perObjective(scenario.bounds, metrics, boundNode))
        .flag("shown", scenario.shown, false)
        .finish(scenario.unknownKeys);
}

Node nodeOf(const NamedStation& station) {
    return Mapping()
        .put("name", station.name)
        .always("tasks", nodeOf(station.tasks))
        .put("starts", station.starts)
        .put("return_leg", station.returnLeg)
        .put("crew", station.crew)
        .put("copies", station.copies, 1)
        .put("staff", station.staff)
        .finish(station.unknownKeys);
}

Node nodeOf(const NamedDesign& design) {
    return Mapping()
        .put("name", design.name)
        .put("shape", design.shape)
        .put("work", design.work)
        .put("crew_size", crewSizeToSave(design))
        .flag("staff", design.staff, false)
        .flag("rebalance", design.rebalance, false)
        .flag("shortlisted", design.shortlisted, false)
        .always("stations", nodeOf(design.stations))
        .finish(design.unknownKeys);
}

Node nodeOf(const SavedPoint& point, const Metrics& metrics) {
    return Mapping()
        .flag("proven", point.proven, false)
        .inner("bounds", perObjective(point.bounds, metrics, amountNode))
        .put("stations", point.stations)
        .put("order", point.order)
        .put("starts", point.starts)
        .put("copies", point.copies)
        .put("legs", point.legs)
        .put("hands", point.hands)
        .put("staff", point.staff)
        .finish(point.unknownKeys);
}

Node nodeOf(const SavedFront& front, const Metrics& metrics) {
    std::vector<Decimal> mentions;
    for (const Mention& mention : front.mentions)
        mentions.insert(mentions.end(),
                        {Decimal(mention.offset), Decimal(mention.length), Decimal(mention.task)});
    return Mapping()
        .put("study", front.study)
        .put("status", front.status)
        .put("reason", front.reason)
        .put("mentions", mentions)
        .put("seconds", front.seconds)
        .flag("stopped", front.stopped, false)
        .put("chosen", Decimal(front.chosen))
        .put("task_count", Decimal(front.taskCount))
        .put("proof_version", Decimal(front.proofVersion), Decimal(SavedFront().proofVersion))
        .put("fingerprint", front.fingerprint)
        .inner("points", nodeOf(front.points, metrics))
        .finish(front.unknownKeys);
}

Node costsNode(const OwnCosts& costs) {
    return Mapping()
        .put("station_per_year", costs.stationPerYear)
        .put("area_per_year", costs.areaPerYear)
        .put("write_off_years", costs.writeOffYears)
        .put("hours_per_year", costs.hoursPerYear)
        .finish();
}

Node unitsNode(const Units& units) {
    return Mapping().put("time", units.time).put("area", units.area).put("money", units.money).finish();
}

} // namespace

std::string projectText(const Project& project) {
    const Line& line = project.line;
    const Metrics metrics(line);
    const Node file = Mapping()
                          .always("taktline", nodeOf(Decimal(oldestFormatFor(project))))
                          .put("name", line.name)
                          .inner("units", unitsNode(line.units))
                          .put("products", line.products)
                          .put("loads", line.loads)
                          .put("detail_order", line.detailOrder)
                          .always("tasks", nodeOf(line.tasks))
                          .put("equipment", line.equipment)
                          .put("staff", line.staff)
                          .inner("rules", rulesNode(line.rules))
                          .put("current_line", line.currentLine)
                          .inner("studies", nodeOf(project.studies, metrics))
                          .inner("scenarios", nodeOf(project.scenarios, metrics))
                          .inner("costs", costsNode(project.costs))
                          .put("designs", project.designs)
                          .inner("layout", layoutNode(project.layout))
                          .inner("fronts", nodeOf(project.fronts, metrics))
                          .finish(project.unknownKeys);
    return project.heading + yaml::documentText(file);
}

} // namespace taktline::io
