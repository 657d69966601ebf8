#include "core/front/Simulated.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace taktline {

Estimate estimateOf(const std::vector<double>& batches) {
    // Student's t at 97.5 %, for 19 degrees of freedom.
    constexpr double student = 2.093;
    static_assert(Simulated::batchCount == 20);
    const double mean = std::accumulate(batches.begin(), batches.end(), 0.0) / Simulated::batchCount;
    double squares = 0;
    for (const double batch : batches)
        squares += (batch - mean) * (batch - mean);
    const double margin = student * std::sqrt(squares / (Simulated::batchCount - 1) / Simulated::batchCount);
    return {mean, mean - margin, mean + margin};
}

Estimate differenceOf(const Simulated& first, const Simulated& second) {
    std::vector<double> differences(first.batches.size());
    std::ranges::transform(first.batches, second.batches, differences.begin(), std::minus());
    return estimateOf(differences);
}

std::vector<int> bufferSizesUpTo(int most) {
    constexpr int everyUpTo = 6;
    std::vector<int> sizes;
    for (int size = 0; size < most; size += size < everyUpTo ? 1 : size / 3)
        sizes.push_back(size);
    sizes.push_back(most);
    return sizes;
}

} // namespace taktline
