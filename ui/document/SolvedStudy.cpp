#include "ui/document/SolvedStudy.h"

#include "core/prefer/Compromise.h"

namespace taktline::ui {

std::optional<int> SolvedStudy::chosenIndex() const {
    if (result.front.empty())
        return std::nullopt;
    return nearestPoint(result.front, study, wanted);
}

const FrontPoint* SolvedStudy::chosen() const {
    const std::optional<int> index = chosenIndex();
    return index ? &result.front[*index] : nullptr;
}

} // namespace taktline::ui
