#pragma once

#include <cmath>
#include <initializer_list>

namespace taktline::ui {

/// The least of 1, 2, 5, 10, 20 and so on, at any scale, that is at least `least`.
inline double roundStep(double least) {
    const double magnitude = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5})
        if (factor * magnitude >= least)
            return factor * magnitude;
    return 10 * magnitude;
}

} // namespace taktline::ui
