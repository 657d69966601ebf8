#include "ui/document/Answer.h"

#include "core/prefer/Compromise.h"

namespace taktline::ui {

std::optional<int> Answer::chosenIndex() const {
    if (result.front.empty())
        return std::nullopt;
    return nearestPoint(result.front, study, wanted);
}

const FrontPoint* Answer::chosen() const {
    const std::optional<int> index = chosenIndex();
    return index ? &result.front[*index] : nullptr;
}

} // namespace taktline::ui
