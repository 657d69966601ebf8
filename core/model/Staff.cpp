#include "core/model/Staff.h"

#include "core/model/Wording.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace taktline {
namespace {

/// Expands the fractions takt / cycle bit by bit. A sum that differs from 1 does so by at least one over the
/// product of the cycles, so it shows within that many bits.
bool sharesReachOne(std::span<const std::int64_t> cycles, std::int64_t takt) {
    std::vector<std::int64_t> remainders(cycles.size(), takt);
    std::int64_t missing = 1;
    for (std::size_t bit = 0; bit < 64 * (cycles.size() + 1); ++bit) {
        missing *= 2;
        for (std::size_t i = 0; i < cycles.size(); ++i) {
            missing -= 2 * remainders[i] / cycles[i];
            remainders[i] = 2 * remainders[i] % cycles[i];
        }
        if (missing <= 0 || missing >= std::ssize(cycles))
            return missing <= 0;
    }
    return true;
}

} // namespace

const std::string& nameOf(const Person& person) {
    return person.name.empty() ? person.id : person.name;
}

Decimal paceAt(const Person& person, const Task& task) {
    if (task.skill.empty())
        return person.efficiency;
    const auto level = person.skills.find(task.skill);
    return level == person.skills.end() ? Decimal() : level->second;
}

Decimal timeAtPace(Decimal time, Decimal pace) {
    return Decimal::fromTicks(time.ticks() / pace.ticks() * Decimal::ticksPerUnit +
                              (time.ticks() % pace.ticks() * Decimal::ticksPerUnit + pace.ticks() - 1) /
                                  pace.ticks());
}

std::optional<Decimal> ownTime(const CheckedLine& line, PersonIndex person, TaskIndex task) {
    const Person& who = line.person(person);
    const Task& what = line.task(task);
    if (std::ranges::count(who.cannot, what.id) > 0)
        return std::nullopt;
    if (const auto own = who.times.find(what.id); own != who.times.end())
        return own->second;
    const std::int64_t divisor = paceAt(who, what).ticks() * line.exactTimes().scale;
    if (divisor == 0)
        return std::nullopt;
    return Decimal::fromTicks((line.exactTimes().ofTask[task] * Decimal::ticksPerUnit + divisor - 1) /
                              divisor);
}

std::vector<PersonIndex> presentPeople(const CheckedLine& line) {
    std::vector<PersonIndex> people;
    for (PersonIndex person = 0; person < line.personCount(); ++person)
        if (!line.person(person).absent)
            people.push_back(person);
    return people;
}

std::vector<PersonIndex> whoCanDo(const CheckedLine& line, TaskIndex task) {
    std::vector<PersonIndex> people;
    for (PersonIndex person = 0; person < line.personCount(); ++person)
        if (ownTime(line, person, task))
            people.push_back(person);
    return people;
}

std::optional<PersonIndex> quickestAt(const CheckedLine& line, TaskIndex task) {
    std::vector<PersonIndex> people = whoCanDo(line, task);
    std::erase_if(people, [&](PersonIndex person) { return line.person(person).absent; });
    if (people.empty())
        return std::nullopt;
    return std::ranges::min(people, {}, [&](PersonIndex person) { return *ownTime(line, person, task); });
}

std::string namesOf(const CheckedLine& line, std::span<const PersonIndex> people) {
    std::vector<std::string> names;
    for (const PersonIndex person : people)
        names.push_back(nameOf(line.person(person)));
    return listed(names);
}

std::vector<SkillId> skillsOf(const Line& line) {
    std::vector<SkillId> skills;
    std::set<std::string_view> seen{""};
    for (const Task& task : line.tasks)
        if (seen.insert(task.skill).second)
            skills.push_back(task.skill);
    for (const Person& person : line.staff)
        for (const auto& level : person.skills)
            if (seen.insert(level.first).second)
                skills.push_back(level.first);
    return skills;
}

bool hasStaffToday(const Line& line) {
    return std::ranges::any_of(line.currentLine,
                               [](const CurrentStation& station) { return !station.staff.empty(); });
}

OwnWork ownWorkOf(const CheckedLine& line, PersonIndex person, std::span<const TaskIndex> tasks) {
    OwnWork own;
    for (const TaskIndex task : tasks) {
        const std::optional<Decimal> allowed = ownTime(line, person, task);
        if (!allowed)
            own.forbidden.push_back(task);
        const Decimal time = allowed.value_or(line.task(task).time);
        own.work += time;
        own.cycle = std::max(own.cycle, time + line.task(task).machineTime);
    }
    own.cycle = std::max(own.cycle, own.work);
    return own;
}

bool keepTakt(std::span<const std::int64_t> cycles, std::int64_t takt) {
    double share = 0;
    for (const std::int64_t cycle : cycles) {
        if (cycle <= takt)
            return true;
        share += static_cast<double>(takt) / static_cast<double>(cycle);
    }
    return std::abs(share - 1) > 1e-12 ? share > 1 : sharesReachOne(cycles, takt);
}

std::int64_t jointCycle(std::span<const std::int64_t> cycles) {
    if (cycles.size() == 1 || std::ranges::min(cycles) == 0)
        return std::ranges::min(cycles);
    double rate = 0;
    for (const std::int64_t cycle : cycles)
        rate += 1 / static_cast<double>(cycle);
    auto takt = static_cast<std::int64_t>((1 - 1e-13) / rate);
    while (!keepTakt(cycles, takt))
        ++takt;
    return takt;
}

} // namespace taktline
