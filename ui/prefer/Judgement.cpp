#include "ui/prefer/Judgement.h"

#include "core/prefer/Selection.h"

namespace taktline::ui {

Judgement judge(const Project& project, const SolvedStudy& answer) {
    Judgement judgement;
    for (int index = 0; index < std::ssize(project.scenarios); ++index)
        if (const Scenario& scenario = project.scenarios[index];
            scenario.shown && suits(scenario, answer.study))
            judgement.verdicts.push_back(
                {scenario, index, preferred(scenario, answer.study, answer.result.front)});
    if (project.costs.any())
        for (const FrontPoint& point : answer.result.front)
            judgement.costs.push_back(
                costOf(project.costs, answer.line->data().units, answer.study, point.values));
    judgement.cheapest = cheapest(judgement.costs);
    return judgement;
}

} // namespace taktline::ui
