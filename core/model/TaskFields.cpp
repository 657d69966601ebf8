#include "core/model/TaskFields.h"

#include <set>

namespace taktline {
namespace {

using Digits = std::vector<std::int64_t>;
using enum TaskField::Written;

Digits exactTime(const CheckedLine& line, const Study& /*study*/, TaskIndex task) {
    return {line.exactTimes().ofTask[task], line.exactTimes().scale};
}

Digits cappedTimes(const CheckedLine& line, const Study& study, TaskIndex task) {
    Digits times;
    for (int product = 0; study.productCap && product < line.productCount(); ++product)
        times.push_back(line.productTime(task, product).ticks());
    return times;
}

template <Decimal Task::*Amount>
Digits ticksIfAny(const CheckedLine& line, const Study& /*study*/, TaskIndex task) {
    const Decimal amount = line.task(task).*Amount;
    return amount == Decimal() ? Digits() : Digits{amount.ticks()};
}

Digits predecessors(const CheckedLine& line, const Study& /*study*/, TaskIndex task) {
    return {line.predecessors()[task].begin(), line.predecessors()[task].end()};
}

Digits position(const CheckedLine& line, const Study& /*study*/, TaskIndex task) {
    return {line.positionOf(task)};
}

Digits unitsNeeded(const CheckedLine& line, const Study& /*study*/, TaskIndex task) {
    return {line.unitsNeeded(task).begin(), line.unitsNeeded(task).end()};
}

Digits ownLoads(const CheckedLine& line, const Study& /*study*/, TaskIndex task) {
    Digits amounts;
    for (int load = 0; load < std::ssize(line.data().loads); ++load)
        amounts.push_back(line.demand(objectiveOfLoad(load)).amounts[task].ticks());
    return amounts;
}

Digits sideIfItCounts(const CheckedLine& line, const Study& study, TaskIndex task) {
    return study.work == Work::TwoSided ? Digits{static_cast<int>(line.task(task).side)} : Digits();
}

/// In a crew, it also matters whether the task's position has a name.
Digits peopleIfTheyCount(const CheckedLine& line, const Study& study, TaskIndex task) {
    return hasCrews(study.work) ? Digits{line.task(task).people, line.task(task).position.empty() ? 0 : 1}
                                : Digits();
}

constexpr std::array fieldsOfTask{
    TaskField{"id", &Task::id, Always, nullptr, "Id", "Task", 10,
              "The task's id. Left empty in a new row, it is counted up."},
    TaskField{"name", &Task::name, InEveryTable, nullptr, "Name", "Name", 26},
    TaskField{"time", &Task::time, Always, &Units::time, "Time", "Time", 11, "", exactTime},
    TaskField{"times", &Task::times, IfSet, &Units::time, "", "Time: %1", 10,
              "Empty if this product skips the task.", cappedTimes},
    TaskField{"area", &Task::area, IfSet, &Units::area, "Area", "Floor space", 12,
              "The space that the task's parts and tools take at its station.", ticksIfAny<&Task::area>},
    TaskField{"after", &Task::after, InEveryTable, nullptr, "Predecessors", "After", 20,
              "The ids of the tasks that must be done first, such as: 1, 2", predecessors},
    TaskField{"position", &Task::position, IfSet, nullptr, "Position", "Position", 12,
              "Where on the product the work is done, such as: front", position},
    TaskField{"equipment", &Task::equipment, IfSet, nullptr, "Equipment", "Equipment", 16,
              "The equipment that the task needs, such as: press, driver", unitsNeeded},
    TaskField{"category", &Task::category, IfSet, nullptr, "Category", "Kind of work", 15,
              "Type VA for value-adding, NNVA for necessary or NVA for waste."},
    TaskField{"loads", &Task::loads, IfSet, nullptr, "", "Load: %1", 12,
              "What the task adds to this load of its operator.", ownLoads, 2},
    TaskField{"machine_time", &Task::machineTime, IfSet, &Units::time, "Machine time", "Machine time", 13,
              "How long the machine runs alone after the operator's time.", ticksIfAny<&Task::machineTime>,
              2},
    TaskField{"walk", &Task::walk, IfSet, &Units::time, "Walking time", "Walking", 11,
              "The part of the task's time that is spent walking. It is not added.", nullptr, 2},
    TaskField{"side", &Task::side, IfSet, nullptr, "Side", "Side", 9,
              "Type L for left or R for right. Left empty, the task can be done from either side.",
              sideIfItCounts, 2},
    TaskField{"people", &Task::people, IfSet, nullptr, "People", "People", 9,
              "How many operators the task occupies for its whole time.", peopleIfTheyCount, 2},
    // The fingerprint has the people's own times, which say all that a skill does.
    TaskField{"skill", &Task::skill, IfSet, nullptr, "Skill", "Skill", 12,
              "What a person must have learnt to do the task, such as: weld. Left empty, anybody can.",
              nullptr, 2},
    TaskField{"deviation", &Task::deviation, IfSet, &Units::time, "Deviation", "Deviation", 11,
              "The standard deviation of the task's time, for a simulation.", nullptr, 2},
    TaskField{"value_adding_time", &Task::valueAddingTime, IfSet, &Units::time, "Value-adding time",
              "Value-adding", 13, "The part of the task's time that adds value.", nullptr, 2},
    TaskField{"necessary_time", &Task::necessaryTime, IfSet, &Units::time, "Necessary time", "Necessary", 12,
              "The part of the task's time that is necessary, but adds no value.", nullptr, 2},
    TaskField{"waste_time", &Task::wasteTime, IfSet, &Units::time, "Waste time", "Waste", 10,
              "The part of the task's time that is waste.", nullptr, 2},
    TaskField{"notes", &Task::notes, IfSet, nullptr, "Notes", "Notes", 26,
              "Anything that whoever does the task should know.", nullptr, 2},
    TaskField{"details", &Task::details, IfSet, nullptr, "", "%1", 14,
              "A column of your own. It stays with the task, and does not count in the balance.", nullptr, 2},
};

} // namespace

bool TaskField::isSet(const Task& task) const {
    static const Task plain;
    return std::visit([&](auto field) { return task.*field != plain.*field; }, member);
}

std::span<const TaskField> taskFields() {
    return fieldsOfTask;
}

std::vector<std::string> detailHeadingsOf(const Line& line) {
    std::set<std::string_view> used;
    for (const Task& task : line.tasks)
        for (const auto& detail : task.details)
            used.insert(detail.first);
    std::vector<std::string> headings;
    for (const std::string& heading : line.detailOrder)
        if (used.erase(heading) > 0)
            headings.push_back(heading);
    headings.insert(headings.end(), used.begin(), used.end());
    return headings;
}

} // namespace taktline
