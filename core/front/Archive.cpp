#include "core/front/Archive.h"

#include "core/front/Dominance.h"

namespace taktline {
namespace {

auto tieBreakOf(const VettedDesign& design) {
    const Values& values = design.values();
    const bool hasCrew = !design.design()->stations.front().crew.empty();
    return std::tuple(values.moves, values.transfers, hasCrew ? values.operators : values.extraCopies,
                      design.unevenness());
}

} // namespace

std::optional<VettedDesign> VettedDesign::vet(const CheckedLine& line, const Study& study, Design design) {
    const Evaluation evaluation = evaluate(line, study, design);
    if (!evaluation.feasible())
        return std::nullopt;
    return VettedDesign(std::move(design), evaluation);
}

VettedDesign::VettedDesign(Design design, const Evaluation& evaluation)
    : m_design(std::make_shared<const Design>(std::move(design))), m_values(evaluation.values),
      m_scores(m_values.scores()), m_unevenness(evaluation.unevenness) {}

Admission Archive::offer(VettedDesign design) {
    for (VettedDesign& kept : m_designs) {
        if (!taktline::covers(kept.scores(), design.scores(), m_objectives))
            continue;
        if (!taktline::covers(design.scores(), kept.scores(), m_objectives) ||
            tieBreakOf(design) >= tieBreakOf(kept))
            return Admission::Refused;
        kept = std::move(design);
        return Admission::MoreEven;
    }
    std::erase_if(m_designs, [&](const VettedDesign& kept) {
        return taktline::covers(design.scores(), kept.scores(), m_objectives);
    });
    const auto comesFirst = [&](const VettedDesign& kept) {
        for (const Objective objective : m_objectives)
            if (kept.scores()[objective] != design.scores()[objective])
                return kept.scores()[objective] < design.scores()[objective];
        return false;
    };
    const auto place = std::ranges::partition_point(m_designs, comesFirst);
    m_designs.insert(place, std::move(design));
    return Admission::NewPoint;
}

bool Archive::covers(const Scores& scores) const {
    return std::ranges::any_of(m_designs, [&](const VettedDesign& kept) {
        return taktline::covers(kept.scores(), scores, m_objectives);
    });
}

} // namespace taktline
