#include "core/engine/conflict/Conflict.h"
#include "core/model/Wording.h"

#include <map>
#include <set>

namespace taktline::engine {
namespace {

using Kind = Requirement::Kind;

/// Beyond this, a list of tasks would hide the rules.
constexpr std::size_t mostNamed = 60;

Statement describeWindow(const CheckedLine& line, StationWindow window, const std::vector<TaskIndex>& tasks) {
    const bool several = tasks.size() > 1;
    const char* pattern = window.first == window.last ? (several ? "Tasks %1 are pinned to station %2."
                                                                 : "Task %1 is pinned to station %2.")
                          : several                   ? "Tasks %1 must be in stations %2 to %3."
                                                      : "Task %1 must be in stations %2 to %3.";
    return filled(pattern, {mentionOf(line, tasks, mostNamed), std::to_string(window.first),
                            std::to_string(window.last)});
}

std::vector<Statement> describeRulesAndLinks(const CheckedLine& line, std::span<const Requirement> conflict) {
    std::map<std::pair<int, int>, std::vector<TaskIndex>> windows;
    std::map<std::pair<Kind, int>, std::vector<TaskIndex>> groups;
    std::vector<Statement> sentences;
    Links predecessors(line.taskCount());
    for (const Requirement& each : conflict) {
        if (each.kind == Kind::StationRule)
            windows[{line.window(each.task).first, line.window(each.task).last}].push_back(each.task);
        else if (each.kind == Kind::OnlyAt)
            sentences.push_back(describeOnlyAt(line, each.task));
        else if (each.kind == Kind::Link)
            predecessors[each.task].push_back(each.other);
        else if (each.isRule())
            groups[{each.kind, each.other}].push_back(each.task);
    }
    sentences.reserve(conflict.size());
    for (const auto& [window, tasks] : windows)
        sentences.push_back(describeWindow(line, {window.first, window.second}, tasks));
    for (const auto& [group, tasks] : groups)
        sentences.push_back(filled(group.first == Kind::Apart ? "Tasks %1 must be in different stations."
                                                              : "Tasks %1 must share a station.",
                                   {mentionOf(line, tasks, mostNamed)}));
    std::size_t links = 0;
    for (const TaskIndex task : line.order()) {
        if (!predecessors[task].empty() && links < mostNamed)
            sentences.push_back(
                filled("Task %1 comes after %2.",
                       {mentionOf(line, task), mentionOf(line, predecessors[task], mostNamed)}));
        links += predecessors[task].size();
    }
    if (links > mostNamed)
        sentences.push_back(filled("In all, %1 links have a part in this.", {std::to_string(links)}));
    return sentences;
}

Statement describeLimit(const CheckedLine& line, const Study& study, const Requirement& limit,
                        const std::vector<TaskIndex>& named) {
    const Units& units = line.data().units;
    if (limit.kind == Kind::ProductCap)
        return filled("No product may take more than %1 at a station.",
                      {withUnit(*study.productLimit(), units.time)});
    const Decimal most = *study.limits[limit.limited];
    if (limit.limited != Objective::CycleTime && limit.limited != Objective::Area)
        return filled("The limit on %1 is %2.", {line.metric(limit.limited).label, most.toString()});
    if (limit.limited == Objective::Area)
        return filled("The area limit is %1.", {withUnit(most, units.area)});
    return filled(named.size() > 1 ? "The takt is %1, and these tasks take %2 in all." : "The takt is %1.",
                  {withUnit(most, units.time), withUnit(line.workOf(named), units.time)});
}

} // namespace

Statement describeConflict(const CheckedLine& line, const Study& study,
                           std::span<const Requirement> conflict) {
    std::vector<Statement> sentences = describeRulesAndLinks(line, conflict);
    std::set<TaskIndex> named;
    for (const Statement& sentence : sentences)
        for (const Mention& mention : sentence.mentions)
            named.insert(mention.task);
    for (const Requirement& each : conflict)
        if (each.kind == Kind::Limit || each.kind == Kind::ProductCap)
            sentences.push_back(describeLimit(line, study, each, {named.begin(), named.end()}));

    Statement whole(study.rebalance ? "These cannot all hold on the working stations."
                                    : "These cannot all hold.");
    for (const Statement& sentence : sentences)
        whole += filled(" %1", {sentence});
    whole.text += " Drop or loosen one of them.";
    return whole;
}

} // namespace taktline::engine
