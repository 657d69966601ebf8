#pragma once

#include "core/model/Line.h"
#include "core/model/Study.h"

#include <span>

namespace taktline {

enum class RuleKind { Apart, Together, Stations, OnlyAt };

/// The name in files and JSON, such as `only_at`.
std::string_view keyOf(RuleKind rule);

/// One change to a line or a study that makes its limits easier to meet.
struct Remedy {
    enum class Kind { Shorten, Raise, DropRule, Unlink };

    Kind kind = Kind::Shorten;
    /// The task to shorten; those of the rule; or a task and then the one that it need no longer follow.
    std::vector<TaskId> tasks;
    /// The cut, or the new limit.
    Decimal amount;
    Objective limit = Objective::CycleTime;
    RuleKind rule = RuleKind::Apart;

    bool operator==(const Remedy&) const = default;
};

/// The name in JSON, such as `drop_rule`.
std::string_view keyOf(Remedy::Kind kind);

/// A task's times by product fall in proportion, and people's own times for it stay. Freeing a link keeps
/// every other order that it implied. A remedy that names what the line does not have changes nothing.
void follow(std::span<const Remedy> remedies, Line& line);
/// Raises its limits.
void follow(std::span<const Remedy> remedies, Study& study);
void follow(std::span<const Remedy> remedies, Line& line, Study& study);

/// Dropping each rule.
std::vector<Remedy> ruleRemedies(const Line& line);
/// Freeing each link whose order no longer way gives.
std::vector<Remedy> linkRemedies(const Line& line);

/// The last decimal place that the tasks' times use: 1 for whole times.
Decimal timeStepOf(const Line& line);

} // namespace taktline
