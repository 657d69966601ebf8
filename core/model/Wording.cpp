#include "core/model/Wording.h"

#include "core/model/Metric.h"

#include <algorithm>

namespace taktline {

std::string unitOf(const Units& units, Objective objective) {
    const auto unit = metricOf(objective).unit;
    return unit != nullptr ? units.*unit : std::string();
}

const std::string& nameOf(const Equipment& kind) {
    return kind.name.empty() ? kind.id : kind.name;
}

std::string withUnit(Decimal value, const std::string& unit) {
    return unit.empty() ? value.toString() : value.toString() + ' ' + unit;
}

std::string counted(std::int64_t count, const std::string& noun) {
    return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

std::string listed(std::span<const std::string> items) {
    const std::size_t shown = std::min<std::size_t>(items.size(), 8);
    std::string text;
    for (std::size_t i = 0; i < shown; ++i) {
        if (i > 0)
            text += i + 1 == items.size() ? " and " : ", ";
        text += items[i];
    }
    if (shown < items.size())
        text += " and " + std::to_string(items.size() - shown) + " more";
    return text;
}

std::string loopText(std::span<const TaskId> loop) {
    constexpr std::size_t shownAtEachEnd = 20;
    std::string text;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        if (i < shownAtEachEnd || i + shownAtEachEnd >= loop.size())
            text += loop[i] + " -> ";
        else if (i == shownAtEachEnd)
            text += "... -> ";
    }
    return loop.empty() ? text : text + loop.front();
}

} // namespace taktline
