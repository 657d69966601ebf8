#include "core/edit/Remedy.h"

#include "core/edit/LinkEdits.h"
#include "core/edit/TaskEdits.h"
#include "core/model/Mix.h"

#include <algorithm>
#include <cmath>

namespace taktline {
namespace {

void shortenTask(Task& task, Decimal by) {
    const Decimal left = std::max(Decimal(), task.time - by);
    if (left == task.time)
        return;
    const auto ticksOf = [](Decimal time) { return static_cast<double>(time.ticks()); };
    for (auto& [product, time] : task.times)
        time = Decimal::fromTicks(
            static_cast<std::int64_t>(std::floor(ticksOf(time) * ticksOf(left) / ticksOf(task.time))));
    task.time = left;
}

void dropGroup(std::vector<TaskGroup>& groups, const TaskGroup& tasks) {
    if (const auto found = std::ranges::find(groups, tasks); found != groups.end())
        groups.erase(found);
}

void dropRule(Rules& rules, const Remedy& remedy) {
    const auto bindsTask = [&](const auto& rule) { return rule.task == remedy.tasks.front(); };
    switch (remedy.rule) {
    case RuleKind::Apart:
        return dropGroup(rules.apart, remedy.tasks);
    case RuleKind::Together:
        return dropGroup(rules.together, remedy.tasks);
    case RuleKind::Stations:
        std::erase_if(rules.stations, bindsTask);
        return;
    case RuleKind::OnlyAt:
        std::erase_if(rules.onlyAt, bindsTask);
        return;
    }
}

void freeLink(Line& line, const TaskId& laterId, const TaskId& earlierId) {
    Task* later = findTask(line, laterId);
    const Task* earlier = findTask(line, earlierId);
    if (later == nullptr || earlier == nullptr || std::erase(later->after, earlierId) == 0)
        return;
    const auto link = [](const TaskId& before, Task& task) {
        if (std::ranges::count(task.after, before) == 0)
            task.after.push_back(before);
    };
    for (const TaskId& before : earlier->after)
        link(before, *later);
    for (Task& task : line.tasks)
        if (std::ranges::count(task.after, laterId) > 0)
            link(earlierId, task);
}

} // namespace

std::string_view keyOf(RuleKind rule) {
    constexpr auto keys = std::to_array<std::string_view>({"apart", "together", "stations", "only_at"});
    return keys[static_cast<std::size_t>(rule)];
}

std::string_view keyOf(Remedy::Kind kind) {
    constexpr auto keys = std::to_array<std::string_view>({"shorten", "raise", "drop_rule", "unlink"});
    return keys[static_cast<std::size_t>(kind)];
}

void follow(std::span<const Remedy> remedies, Line& line, Study& study) {
    follow(remedies, line);
    follow(remedies, study);
}

void follow(std::span<const Remedy> remedies, Study& study) {
    for (const Remedy& remedy : remedies)
        if (remedy.kind == Remedy::Kind::Raise)
            study.limits[remedy.limit] = remedy.amount;
}

void follow(std::span<const Remedy> remedies, Line& line) {
    applyMix(line);
    for (const Remedy& remedy : remedies) {
        switch (remedy.kind) {
        case Remedy::Kind::Shorten:
            if (Task* task = findTask(line, remedy.tasks.front()))
                shortenTask(*task, remedy.amount);
            break;
        case Remedy::Kind::Raise:
            break;
        case Remedy::Kind::DropRule:
            dropRule(line.rules, remedy);
            break;
        case Remedy::Kind::Unlink:
            freeLink(line, remedy.tasks.front(), remedy.tasks.back());
            break;
        }
    }
    applyMix(line);
    for (Task& task : line.tasks)
        task.walk = std::min(task.walk, task.time);
}

std::vector<Remedy> ruleRemedies(const Line& line) {
    std::vector<Remedy> remedies;
    const auto add = [&](RuleKind rule, TaskGroup tasks) {
        remedies.push_back({.kind = Remedy::Kind::DropRule, .tasks = std::move(tasks), .rule = rule});
    };
    for (const TaskGroup& group : line.rules.apart)
        add(RuleKind::Apart, group);
    for (const TaskGroup& group : line.rules.together)
        add(RuleKind::Together, group);
    for (const StationRule& rule : line.rules.stations)
        add(RuleKind::Stations, {rule.task});
    for (const OnlyAtRule& rule : line.rules.onlyAt)
        add(RuleKind::OnlyAt, {rule.task});
    return remedies;
}

std::vector<Remedy> linkRemedies(const Line& line) {
    const Links predecessors = knownPredecessors(line);
    std::set<Link> passed = redundantLinks(predecessors);
    std::vector<Remedy> remedies;
    for (TaskIndex task = 0; task < std::ssize(predecessors); ++task)
        for (const TaskIndex before : predecessors[task])
            if (passed.insert({before, task}).second)
                remedies.push_back({Remedy::Kind::Unlink, {line.tasks[task].id, line.tasks[before].id}});
    return remedies;
}

Decimal timeStepOf(const Line& line) {
    std::int64_t step = Decimal::ticksPerUnit;
    const auto heed = [&](Decimal time) {
        while (time.ticks() % step != 0)
            step /= 10;
    };
    for (const Task& task : line.tasks) {
        if (task.times.empty())
            heed(task.time);
        for (const auto& [product, time] : task.times)
            heed(time);
    }
    return Decimal::fromTicks(step);
}

} // namespace taktline
