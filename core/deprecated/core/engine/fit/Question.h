#pragma once

#include "core/engine/fit/Capacity.h"
#include "core/engine/fit/Measure.h"
#include "core/engine/simple/FitQuestion.h"

namespace taktline::engine {

struct [[deprecated("Use FitQuestion.")]] Question : FitQuestion {
    using FitQuestion::FitQuestion;
    Question(const Question& other) : FitQuestion(other) {}

    void addMeasure(PackingBound measure) {
        addBound(std::move(measure));
    }

    static constexpr std::size_t mostMeasures = mostBounds;
    std::vector<PackingBound>& measures = bounds;
};

} // namespace taktline::engine
