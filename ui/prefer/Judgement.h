#pragma once

#include "core/model/Project.h"
#include "core/prefer/Costing.h"
#include "ui/document/SolvedStudy.h"

namespace taktline::ui {

struct ScenarioVerdict {
    Scenario scenario;
    /// Its place in the project, which gives it its colour.
    int index = 0;
    /// For each design of the front.
    std::vector<bool> prefers;
};

/// What the project's shown scenarios and its own costs say about a front.
struct Judgement {
    /// Without those that do not suit the study.
    std::vector<ScenarioVerdict> verdicts;
    /// For each design of the front; empty without own costs.
    std::vector<DesignCost> costs;
    std::optional<int> cheapest;
};

Judgement judge(const Project& project, const SolvedStudy& answer);

} // namespace taktline::ui
