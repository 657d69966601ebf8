#include "ui/compare/Shortlist.h"

#include "core/edit/NamedDesigns.h"
#include "core/edit/TaskMoves.h"
#include "core/front/Dominance.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"

namespace taktline::ui {
namespace {

bool isProven(const Document& document, const Candidate& candidate) {
    const std::shared_ptr<const SolvedStudy> answer = document.answer();
    if (!answer || document.isOutOfDate() || candidate.study != document.study() ||
        !candidate.evaluation.feasible())
        return false;
    return std::ranges::any_of(answer->result.front, [&](const FrontPoint& point) {
        return point.proven &&
               covers(candidate.evaluation.values.scores(), point.values.scores(), answer->study.minimize);
    });
}

} // namespace

std::vector<Candidate> shortlistOf(const Document& document) {
    const Project& project = document.project();
    std::vector<Candidate> candidates;
    for (int slot = 0; document.checkedLine() && slot < std::ssize(project.designs); ++slot) {
        const NamedDesign& named = project.designs[slot];
        if (!named.shortlisted)
            continue;
        Candidate candidate{slot, Words::design(named, slot).simplified(), studyFor(document.study(), named),
                            resolveDesign(*document.checkedLine(), named)};
        candidate.evaluation = evaluate(*document.checkedLine(), candidate.study, candidate.design);
        candidate.proven = !document.study().minimize.empty() && isProven(document, candidate);
        if (project.costs.any())
            candidate.cost =
                costOf(project.costs, project.line.units, candidate.study, candidate.evaluation.values);
        candidates.push_back(std::move(candidate));
    }
    std::ranges::stable_sort(candidates, {}, [&](const Candidate& candidate) {
        std::vector<Score> scores;
        for (const Objective objective : document.study().minimize)
            scores.push_back(candidate.evaluation.values.score(objective));
        return scores;
    });
    return candidates;
}

} // namespace taktline::ui
