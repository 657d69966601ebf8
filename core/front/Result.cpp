#include "core/front/Result.h"

namespace taktline {

std::string_view keyOf(Status status) {
    constexpr std::array<std::string_view, 4> keys{"optimal", "feasible", "infeasible", "unknown"};
    return keys[static_cast<std::size_t>(status)];
}

} // namespace taktline
