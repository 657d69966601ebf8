#pragma once

#include "core/engine/mixed/Plant.h"

namespace taktline::engine {

/// What adds up over the stations of a design.
struct Outlay {
    Score cost = 0;
    Score moves = 0;
    /// The stations that hold a task; counted only when rebalancing.
    Score staffed = 0;

    bool within(const Outlay& limit) const {
        return cost <= limit.cost && moves <= limit.moves && staffed <= limit.staffed;
    }
    friend Outlay operator+(const Outlay& a, const Outlay& b) {
        return {a.cost + b.cost, a.moves + b.moves, a.staffed + b.staffed};
    }
    bool operator==(const Outlay&) const = default;
};

inline constexpr Outlay anyOutlay{unlimited, unlimited, unlimited};

/// A question with a limit on each station and on each sum, and perhaps one sum to bring down.
struct Terms {
    int stations = 0;
    Amount cycle = 0;
    /// The same as `cycle` unless work is parallel.
    Amount work = 0;
    Amount area = 0;
    Outlay most = anyOutlay;
    /// Null if any design within the limits will do.
    Score Outlay::*lowered = nullptr;
    /// Where each block can stand.
    std::vector<StationWindow> windows;

    bool counts(Score Outlay::*sum) const { return lowered == sum || most.*sum != unlimited; }
};

} // namespace taktline::engine
