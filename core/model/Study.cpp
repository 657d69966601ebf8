#include "core/model/Study.h"

#include <algorithm>
#include <cmath>

namespace taktline {

std::string_view keyOf(Work work) {
    constexpr std::array keys{"sequential", "parallel", "two_sided", "crew"};
    return keys[static_cast<std::size_t>(work)];
}

std::string_view keyOf(Shape shape) {
    return shape == Shape::U ? "u" : "straight";
}

std::optional<Work> workWithKey(std::string_view key) {
    for (const Work work : allKindsOfWork)
        if (keyOf(work) == key)
            return work;
    return std::nullopt;
}

std::optional<Shape> shapeWithKey(std::string_view key) {
    if (key == "u" || key == "U")
        return Shape::U;
    return key == keyOf(Shape::Straight) ? std::optional(Shape::Straight) : std::nullopt;
}

bool Study::minimizes(Objective objective) const {
    return std::ranges::find(minimize, objective) != minimize.end();
}

bool Study::involves(Objective objective) const {
    return minimizes(objective) || limits[objective].has_value();
}

bool Study::measures(Objective objective) const {
    if (objective == operatorsObjective || objective == extraCopiesObjective)
        return work != Work::Parallel;
    if (objective == Objective::Imbalance)
        return maxCopies == 1 && !hasCrews(work) && !staff;
    return objective != Objective::Moves || rebalance;
}

std::size_t Study::rowCount() const {
    std::size_t count = limits.size();
    while (count > allObjectives.size() && !limits[static_cast<Objective>(count - 1)])
        --count;
    for (const Objective objective : minimize)
        count = std::max(count, static_cast<std::size_t>(objective) + 1);
    return count;
}

std::optional<Decimal> Study::productLimit() const {
    const std::optional<Decimal>& takt = limits[Objective::CycleTime];
    if (!productCap || (productCap->ofTakt && !takt))
        return std::nullopt;
    if (!productCap->ofTakt)
        return productCap->value;
    const Decimal largest(Decimal::largestWhole);
    if (std::abs(takt->toDouble() * productCap->value.toDouble() / 100) >= largest.toDouble())
        return largest;
    // Split so that no product overflows.
    constexpr std::int64_t whole = Decimal(100).ticks();
    const std::int64_t time = takt->ticks();
    const std::int64_t share = productCap->value.ticks();
    return Decimal::fromTicks(time / whole * share + time % whole * (share / whole) +
                              time % whole * (share % whole) / whole);
}

Study Study::withLimit(Objective objective, std::optional<Decimal> limit) const {
    Study changed = *this;
    if (const std::optional<Decimal> cap = productLimit())
        changed.productCap = ProductCap{*cap};
    changed.limits[objective] = limit;
    changed.exactStations = changed.stationCount().has_value();
    return changed;
}

Study Study::withExactly(int stations) const {
    Study changed = withLimit(Objective::Stations, Decimal(stations));
    changed.exactStations = true;
    std::erase(changed.minimize, Objective::Stations);
    return changed;
}

std::optional<int> Study::stationCount() const {
    const std::optional<Decimal>& limit = limits[Objective::Stations];
    if (!exactStations || !limit)
        return std::nullopt;
    return static_cast<int>(std::clamp<std::int64_t>(limit->wholePart(), 0, std::numeric_limits<int>::max()));
}

std::optional<ProductCap> parseProductCap(std::string_view text) {
    const auto dropEnd = [&](char letter) {
        const std::size_t size = text.size();
        text = text.substr(0, text.find_last_not_of(letter) + 1);
        return text.size() < size;
    };
    dropEnd(' ');
    const bool ofTakt = dropEnd('%');
    dropEnd(' ');
    const ParsedDecimal parsed = parseDecimal(text);
    if (parsed.reading != DecimalReading::Exact)
        return std::nullopt;
    return ProductCap{parsed.value, ofTakt};
}

Study forAuto(Study study) {
    study.method = Study().method;
    study.settings.clear();
    return study;
}

Study defaultStudy() {
    return {.name = "Stations against cycle time", .minimize = {Objective::Stations, Objective::CycleTime}};
}

} // namespace taktline
