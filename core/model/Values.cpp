#include "core/model/Values.h"

#include <array>
#include <charconv>

namespace taktline {

double Values::imbalance() const {
    return number(Objective::Imbalance);
}

double Values::number(Objective objective) const {
    return numberOfScore(objective, score(objective), exactTotalWork());
}

std::string Values::text(Objective objective) const {
    if (isCount(objective))
        return std::to_string(score(objective));
    if (objective != Objective::Imbalance)
        return Decimal::fromTicks(score(objective)).toString();
    std::array<char, 32> digits{};
    char* end = digits.data() + digits.size();
    return {digits.data(), std::to_chars(digits.data(), end, imbalance(), std::chars_format::fixed, 10).ptr};
}

Score Values::score(Objective objective) const {
    switch (objective) {
    case Objective::Stations:
        return stations;
    case Objective::CycleTime:
        return cycleTime.ticks();
    case Objective::Area:
        return area.ticks();
    case Objective::EquipmentCost:
        return equipmentCost.ticks();
    case Objective::Imbalance:
        return stations * exactHeaviestWork();
    case Objective::Moves:
        return moves;
    }
    return objective == operatorsObjective     ? operators
           : objective == extraCopiesObjective ? extraCopies
                                               : ofDemands[objective];
}

Scores Values::scores() const {
    Scores all = ofDemands;
    all[extraCopiesObjective] = extraCopies;
    all[operatorsObjective] = operators;
    for (const Objective objective : allObjectives)
        all[objective] = score(objective);
    return all;
}

double numberOfScore(Objective objective, Score score, std::int64_t exactWork) {
    if (isCount(objective))
        return static_cast<double>(score);
    if (objective != Objective::Imbalance)
        return Decimal::fromTicks(score).toDouble();
    return score == 0 ? 0 : static_cast<double>(score - exactWork) / static_cast<double>(score);
}

Scores scoreLimits(const Limits& limits, std::int64_t exactWork) {
    Scores scores;
    for (std::size_t row = 0; row < limits.size(); ++row) {
        const auto objective = static_cast<Objective>(row);
        const std::optional<Decimal>& limit = limits[objective];
        if (!limit || (objective == Objective::Imbalance && *limit >= Decimal(1)))
            scores[objective] = unlimited;
        else if (objective == Objective::Imbalance)
            scores[objective] = exactWork * Decimal::ticksPerUnit / (Decimal(1) - *limit).ticks();
        else
            scores[objective] = isCount(objective) ? limit->wholePart() : limit->ticks();
    }
    return scores;
}

} // namespace taktline
