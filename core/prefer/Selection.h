#pragma once

#include "core/front/Result.h"
#include "core/model/Diagnostic.h"
#include "core/model/Metric.h"
#include "core/model/Scenario.h"

namespace taktline {

/// What makes the scenario nonsense for any study. `scenarioIndex` becomes the subject of each diagnostic.
std::vector<Diagnostic> validate(const Scenario& scenario, int scenarioIndex = 0);

/// The same, and what keeps it from choosing among this study's designs.
std::vector<Diagnostic> validate(const Scenario& scenario, const Study& study, int scenarioIndex = 0);

/// The same two with the line's metrics, by which they can name its loads.
std::vector<Diagnostic> validate(const Scenario& scenario, int scenarioIndex, const Metrics& metrics);
std::vector<Diagnostic> validate(const Scenario& scenario, const Study& study, int scenarioIndex,
                                 const Metrics& metrics);

/// Whether `preferred` would accept the scenario for this study.
bool suits(const Scenario& scenario, const Study& study);

/// The two objectives that the scenario's importance trades, in the usual order; nothing if it has no such
/// pair.
std::optional<std::pair<Objective, Objective>> tradedObjectives(const Scenario& scenario, const Study& study);

/// True also for a scenario without goals.
bool meetsGoals(const Scenario& scenario, const Values& values);

/// True also for a scenario without bounds.
bool isWithinBounds(const Scenario& scenario, const Values& values);

/// For each design of the study's front, whether the scenario keeps it. Bounds apply first; importance
/// (Branke) or goals (Deb) choose among the rest, ties included. Throws `InputError` as `validate` finds.
std::vector<bool> preferred(const Scenario& scenario, const Study& study, std::span<const FrontPoint> front);

} // namespace taktline
