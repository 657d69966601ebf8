#pragma once

#include "core/model/Values.h"

#include <algorithm>
#include <span>

namespace taktline {

/// Whether `first` is at least as good as `second` in each of the objectives.
inline bool covers(const Scores& first, const Scores& second, std::span<const Objective> objectives) {
    return std::ranges::all_of(objectives, [&](Objective each) { return first[each] <= second[each]; });
}

/// The same in every row that both have.
template <typename Number>
bool isNowhereAbove(const PerObjective<Number>& first, const PerObjective<Number>& second) {
    for (std::size_t i = 0; i < std::min(first.further.size(), second.further.size()); ++i)
        if (first.further[i].value > second.further[i].value)
            return false;
    return std::ranges::equal(first.items, second.items, std::less_equal());
}

/// Whether `first` covers `second` and is better in one of the objectives.
inline bool dominates(const Scores& first, const Scores& second, std::span<const Objective> objectives) {
    return covers(first, second, objectives) && !covers(second, first, objectives);
}

} // namespace taktline
