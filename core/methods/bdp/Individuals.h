#pragma once

#include "core/methods/bdp/Instance.h"

namespace taktline::published {

/// A way to send the dynamic programme down another path: made-up incompatibilities, or keys that order the
/// tasks.
struct Individual {
    std::vector<Pair> pairs;
    std::vector<float> keys;
    bool reversed = false;
    /// The last station that the programme filled while it tried to beat the best cycle.
    int fitness = 0;
};

Individual randomIndividual(int tasks, int pairs, bool withKeys, Random& random);

/// Takes each pair, each key and the direction from either parent, and then draws each anew by that chance.
Individual childOf(const Individual& mother, const Individual& father, int tasks, double mutation,
                   Random& random);

} // namespace taktline::published
