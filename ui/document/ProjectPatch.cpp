#include "ui/document/ProjectPatch.h"

#include <algorithm>
#include <unordered_map>

namespace taktline::ui {
namespace {

using Position = std::pair<TaskId, GraphPoint>;

// A hint for finding an item that has moved. It need not be unique.
std::string_view hintOf(const TaskGroup& group) {
    return group.empty() ? std::string_view() : group.front();
}
std::string_view hintOf(const Task& task) {
    return task.id;
}
std::string_view hintOf(const Equipment& kind) {
    return kind.id;
}
std::string_view hintOf(const StationRule& rule) {
    return rule.task;
}
std::string_view hintOf(const CurrentStation& station) {
    return hintOf(station.tasks);
}
std::string_view hintOf(const NamedStation& station) {
    return hintOf(station.tasks);
}
std::string_view hintOf(const Position& position) {
    return position.first;
}

/// A list as runs of an older one, with new items between them.
template <typename Item>
class ListPatch {
public:
    ListPatch(const std::vector<Item>& from, const std::vector<Item>& to) {
        std::unordered_map<std::string_view, std::size_t> places;
        std::size_t next = 0;
        for (const Item& item : to) {
            const auto isAt = [&](std::size_t place) { return place < from.size() && from[place] == item; };
            if (isAt(next)) {
                copy(next++);
                continue;
            }
            if (places.empty())
                for (std::size_t i = 0; i < from.size(); ++i)
                    places.emplace(hintOf(from[i]), i);
            if (const auto found = places.find(hintOf(item)); found != places.end() && isAt(found->second)) {
                next = found->second;
                copy(next);
            } else {
                add(item);
            }
            ++next;
        }
    }

    std::vector<Item> appliedTo(const std::vector<Item>& from) const {
        std::vector<Item> items;
        std::size_t size = 0;
        for (const Run& run : m_runs)
            size += run.count;
        items.reserve(size);
        for (const Run& run : m_runs)
            std::copy_n((run.isNew ? m_new : from).begin() + run.first, run.count, std::back_inserter(items));
        return items;
    }

    std::size_t itemCount() const { return m_new.size(); }

private:
    struct Run {
        bool isNew = false;
        std::size_t first = 0;
        std::size_t count = 0;
    };

    void copy(std::size_t place) { extend(false, place); }
    void add(const Item& item) {
        extend(true, m_new.size());
        m_new.push_back(item);
    }
    void extend(bool isNew, std::size_t place) {
        if (m_runs.empty() || m_runs.back().isNew != isNew ||
            m_runs.back().first + m_runs.back().count != place)
            m_runs.push_back({isNew, place});
        ++m_runs.back().count;
    }

    std::vector<Run> m_runs;
    std::vector<Item> m_new;
};

std::vector<Position> positionsOf(const Project& project) {
    return {project.layout.begin(), project.layout.end()};
}

/// The stations that a design most likely stems from: its namesake's, else those of the design in its place.
const std::vector<NamedStation>& originOf(const Project& from, const NamedDesign& design, std::size_t place) {
    static const std::vector<NamedStation> none;
    const bool placeExists = place < from.designs.size();
    const auto namesake = std::ranges::find(from.designs, design.name, &NamedDesign::name);
    if (namesake != from.designs.end() && !(placeExists && from.designs[place].name == design.name))
        return namesake->stations;
    return placeExists ? from.designs[place].stations : none;
}

template <typename... Lists>
void release(Lists&... lists) {
    ((lists = Lists()), ...);
}

/// Whatever has no patch of its own stays here, so a new member of `Project` is undone without more ado.
Project withoutLongLists(Project project) {
    Line& line = project.line;
    release(line.tasks, line.equipment, line.rules.apart, line.rules.together, line.rules.stations,
            line.currentLine, project.layout);
    for (NamedDesign& design : project.designs)
        release(design.stations);
    return project;
}

} // namespace

struct ProjectPatch::Parts {
    Project rest;
    ListPatch<Task> tasks;
    ListPatch<Equipment> equipment;
    ListPatch<TaskGroup> apart;
    ListPatch<TaskGroup> together;
    ListPatch<StationRule> stationRules;
    ListPatch<CurrentStation> currentLine;
    ListPatch<Position> layout;
    /// One for each design.
    std::vector<ListPatch<NamedStation>> stations;
};

ProjectPatch::ProjectPatch(const Project& from, const Project& to) {
    Parts parts{.rest = withoutLongLists(to),
                .tasks = {from.line.tasks, to.line.tasks},
                .equipment = {from.line.equipment, to.line.equipment},
                .apart = {from.line.rules.apart, to.line.rules.apart},
                .together = {from.line.rules.together, to.line.rules.together},
                .stationRules = {from.line.rules.stations, to.line.rules.stations},
                .currentLine = {from.line.currentLine, to.line.currentLine},
                .layout = {positionsOf(from), positionsOf(to)}};
    for (std::size_t i = 0; i < to.designs.size(); ++i)
        parts.stations.emplace_back(originOf(from, to.designs[i], i), to.designs[i].stations);
    m_parts = std::make_shared<const Parts>(std::move(parts));
}

Project ProjectPatch::appliedTo(const Project& from) const {
    const Parts& parts = *m_parts;
    Project to = parts.rest;
    to.line.tasks = parts.tasks.appliedTo(from.line.tasks);
    to.line.equipment = parts.equipment.appliedTo(from.line.equipment);
    to.line.rules.apart = parts.apart.appliedTo(from.line.rules.apart);
    to.line.rules.together = parts.together.appliedTo(from.line.rules.together);
    to.line.rules.stations = parts.stationRules.appliedTo(from.line.rules.stations);
    to.line.currentLine = parts.currentLine.appliedTo(from.line.currentLine);
    for (Position& position : parts.layout.appliedTo(positionsOf(from)))
        to.layout.emplace_hint(to.layout.end(), std::move(position));
    for (std::size_t i = 0; i < to.designs.size(); ++i)
        to.designs[i].stations = parts.stations[i].appliedTo(originOf(from, to.designs[i], i));
    return to;
}

std::size_t ProjectPatch::itemCount() const {
    const Parts& parts = *m_parts;
    std::size_t count = parts.tasks.itemCount() + parts.equipment.itemCount() + parts.apart.itemCount() +
                        parts.together.itemCount() + parts.stationRules.itemCount() +
                        parts.currentLine.itemCount() + parts.layout.itemCount();
    for (const ListPatch<NamedStation>& design : parts.stations)
        count += design.itemCount();
    return count;
}

} // namespace taktline::ui
