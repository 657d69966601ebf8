#pragma once

#include "core/front/Result.h"
#include "core/model/Evaluator.h"

namespace taktline {

/// A design that the evaluator has passed. An archive takes nothing else.
class VettedDesign {
public:
    /// Nothing if the design breaks a rule or a limit.
    static std::optional<VettedDesign> vet(const CheckedLine& line, const Study& study, Design design);

    const std::shared_ptr<const Design>& design() const { return m_design; }
    const Values& values() const { return m_values; }
    const Scores& scores() const { return m_scores; }
    Unevenness unevenness() const { return m_unevenness; }

private:
    VettedDesign(Design design, const Evaluation& evaluation);

    std::shared_ptr<const Design> m_design;
    Values m_values;
    Scores m_scores;
    Unevenness m_unevenness;
};

enum class Admission {
    Refused,
    /// It replaced a design with the same values that was worse in moves, else in transfers, else in extra
    /// copies, else in evenness.
    MoreEven,
    NewPoint
};

/// The designs that no other beats, one for each combination of values. Not thread-safe.
class Archive {
public:
    explicit Archive(std::vector<Objective> objectives) : m_objectives(std::move(objectives)) {}

    Admission offer(VettedDesign design);
    /// Whether some design is at least this good in every objective.
    bool covers(const Scores& scores) const;
    /// Sorted by the objectives, in their order.
    const std::vector<VettedDesign>& designs() const { return m_designs; }

private:
    std::vector<Objective> m_objectives;
    std::vector<VettedDesign> m_designs;
};

} // namespace taktline
