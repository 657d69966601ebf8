#pragma once

#include "core/model/Design.h"

// What people can do, and how long it takes them.
namespace taktline {

/// The name, or else the id.
const std::string& nameOf(const Person& person);

/// The person's pace at the task, whatever `times` and `cannot` say; 0 if they lack its skill.
Decimal paceAt(const Person& person, const Task& task);

/// A time at a pace above 0, rounded up.
Decimal timeAtPace(Decimal time, Decimal pace);

/// Nothing if the task is forbidden to the person.
std::optional<Decimal> ownTime(const CheckedLine& line, PersonIndex person, TaskIndex task);

std::vector<PersonIndex> presentPeople(const CheckedLine& line);
/// Those who can do the task, absent ones included.
std::vector<PersonIndex> whoCanDo(const CheckedLine& line, TaskIndex task);
/// Of those present; nothing if none of them can do the task.
std::optional<PersonIndex> quickestAt(const CheckedLine& line, TaskIndex task);
/// "Ann, Bob and Cy".
std::string namesOf(const CheckedLine& line, std::span<const PersonIndex> people);

/// Those of the tasks in the order of the list, and then those that only people have.
std::vector<SkillId> skillsOf(const Line& line);
/// Whether the current line says who stands somewhere.
bool hasStaffToday(const Line& line);

/// One person's work on one unit at a station. A forbidden task counts with its standard time.
struct OwnWork {
    Decimal work;
    /// With any wait for a machine.
    Decimal cycle;
    std::vector<TaskIndex> forbidden;
};

OwnWork ownWorkOf(const CheckedLine& line, PersonIndex person, std::span<const TaskIndex> tasks);

/// Whether copies with these cycles, in ticks, together make a unit in every `takt`. It is exact.
bool keepTakt(std::span<const std::int64_t> cycles, std::int64_t takt);
/// The least takt that they keep.
std::int64_t jointCycle(std::span<const std::int64_t> cycles);

} // namespace taktline
