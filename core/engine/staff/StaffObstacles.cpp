#include "core/engine/staff/StaffObstacles.h"

#include "core/model/Staff.h"
#include "core/model/Wording.h"

#include <utility>

namespace taktline::engine {
namespace {

std::optional<Statement> nobodyCanDo(const CheckedLine& line) {
    std::vector<TaskIndex> orphans = line.order();
    std::erase_if(orphans, [&](TaskIndex task) { return quickestAt(line, task).has_value(); });
    if (orphans.empty())
        return std::nullopt;
    const std::vector<PersonIndex> could = whoCanDo(line, orphans.front());
    const SkillId& skill = line.task(orphans.front()).skill;
    Statement reason = filled(
        could.size() > 1    ? "Nobody present can do task %1. %2 could, but are absent."
        : could.size() == 1 ? "Nobody present can do task %1. %2 could, but is absent."
        : skill.empty()
            ? "Nobody of the staff can do task %1. Give somebody a pace or a time for it."
            : "Nobody of the staff can do task %1. Give somebody the skill %3, or a time for the task.",
        {mentionOf(line, orphans.front()), namesOf(line, could), skill});
    if (orphans.size() > 1)
        reason += filled(orphans.size() == 2 ? " Nor can anybody present do task %1."
                                             : " Nor can anybody present do tasks %1.",
                         {mentionOf(line, std::span(orphans).subspan(1))});
    return reason;
}

std::optional<Statement> tooSlowForTakt(const CheckedLine& line, const Study& study,
                                        std::span<const TaskIndex> tasks) {
    std::vector<std::int64_t> cycles;
    for (const PersonIndex person : presentPeople(line))
        if (const OwnWork own = ownWorkOf(line, person, tasks); own.forbidden.empty())
            cycles.push_back(own.cycle.ticks());
    if (cycles.empty())
        return filled("Tasks %1 must share a station, but nobody present can do them all.",
                      {mentionOf(line, tasks)});
    std::ranges::sort(cycles);
    cycles.resize(std::min<std::size_t>(cycles.size(), study.maxCopies));
    const std::optional<Decimal>& takt = study.limits[Objective::CycleTime];
    if (!takt || keepTakt(cycles, takt->ticks()))
        return std::nullopt;
    const std::string& unit = line.data().units.time;
    return filled(tasks.size() == 1
                      ? "Task %1 takes %2 with the quickest people present, more than the takt of %3."
                      : "Tasks %1 must share a station, where they take %2 with the quickest people "
                        "present, more than the takt of %3.",
                  {mentionOf(line, tasks), withUnit(Decimal::fromTicks(jointCycle(cycles)), unit),
                   withUnit(*takt, unit)});
}

std::optional<Statement> tooFewPeople(const CheckedLine& line, const Study& study) {
    const std::optional<Decimal>& takt = study.limits[Objective::CycleTime];
    if (!takt || *takt == Decimal())
        return std::nullopt;
    Decimal least;
    for (TaskIndex task = 0; task < line.taskCount(); ++task)
        least += *ownTime(line, *quickestAt(line, task), task);
    const Amount needed = divideUp(least.ticks(), takt->ticks());
    const std::size_t present = presentPeople(line).size();
    if (std::cmp_less_equal(needed, present))
        return std::nullopt;
    const std::string& unit = line.data().units.time;
    return filled(
        "There are too few people. Even at the best pace for each, the tasks take %1. At the takt of %2 "
        "that needs at least %3 people, against %4 present.",
        {withUnit(least, unit), withUnit(*takt, unit), std::to_string(needed), std::to_string(present)});
}

} // namespace

std::optional<Statement> describeStaffObstacle(const CheckedLine& line, const Study& study,
                                               const Graph& graph) {
    if (presentPeople(line).empty())
        return Statement("There are too few people: everybody is marked as absent.");
    if (std::optional<Statement> reason = nobodyCanDo(line))
        return reason;
    for (const std::vector<TaskIndex>& tasks : graph.tasks)
        if (std::optional<Statement> reason = tooSlowForTakt(line, study, tasks))
            return reason;
    return tooFewPeople(line, study);
}

} // namespace taktline::engine
