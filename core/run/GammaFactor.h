#pragma once

#include "core/engine/Random.h"

namespace taktline {

/// A gamma-distributed factor with the mean 1, by the method of Marsaglia and Tsang (2000). The standard
/// library's distribution is several times slower, and draws other numbers on each platform.
class GammaFactor {
public:
    /// `variation` is the factor's standard deviation.
    explicit GammaFactor(double variation = 0);

    double draw(engine::Random random) const { return m_shape == 0 ? 1 : drawVaried(random); }

private:
    double drawVaried(engine::Random& random) const;

    /// 0 if nothing varies.
    double m_shape = 0;
    double m_centre = 0;
    double m_spread = 0;
};

} // namespace taktline
