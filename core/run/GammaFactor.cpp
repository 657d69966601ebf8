#include "core/run/GammaFactor.h"

#include <array>

namespace taktline {
namespace {

/// Covers the normal curve with layers of equal area, so that most draws need no logarithm.
class Ziggurat {
public:
    Ziggurat() {
        m_widths[0] = layerArea / heightAt(tailStart);
        m_widths[1] = tailStart;
        for (std::size_t layer = 2; layer < layers; ++layer)
            m_widths[layer] =
                std::sqrt(-2 * std::log(layerArea / m_widths[layer - 1] + heightAt(m_widths[layer - 1])));
    }

    double draw(engine::Random& random) const {
        for (;;) {
            const std::uint64_t bits = random.next();
            const std::size_t layer = bits % layers;
            const double x = (static_cast<double>(bits >> 11) * 0x1p-52 - 1) * m_widths[layer];
            if (std::abs(x) < m_widths[layer + 1])
                return x;
            if (layer == 0)
                return std::copysign(drawTail(random), x);
            const double floor = heightAt(m_widths[layer]);
            if (floor + random.unit() * (heightAt(m_widths[layer + 1]) - floor) < heightAt(x))
                return x;
        }
    }

private:
    static constexpr std::size_t layers = 128;
    static constexpr double tailStart = 3.442619855899;
    static constexpr double layerArea = 9.91256303526217e-3;

    static double heightAt(double x) { return std::exp(-x * x / 2); }

    static double drawTail(engine::Random& random) {
        for (;;) {
            const double beyond = -std::log(1 - random.unit()) / tailStart;
            if (-2 * std::log(1 - random.unit()) > beyond * beyond)
                return tailStart + beyond;
        }
    }

    std::array<double, layers + 1> m_widths{};
};

} // namespace

GammaFactor::GammaFactor(double variation) {
    constexpr double unnoticed = 1e-7;
    if (variation < unnoticed)
        return;
    m_shape = 1 / (variation * variation);
    m_centre = m_shape + (m_shape < 1 ? 1 : 0) - 1.0 / 3;
    m_spread = 1 / std::sqrt(9 * m_centre);
}

double GammaFactor::drawVaried(engine::Random& random) const {
    static const Ziggurat normal;
    constexpr double squeeze = 0.0331;
    for (;;) {
        const double x = normal.draw(random);
        const double root = 1 + m_spread * x;
        const double cube = root * root * root;
        const double chance = 1 - random.unit();
        if (cube > 0 && (chance < 1 - squeeze * (x * x) * (x * x) ||
                         std::log(chance) < x * x / 2 + m_centre * (1 - cube + std::log(cube))))
            return m_centre * cube / m_shape * (m_shape < 1 ? std::pow(1 - random.unit(), 1 / m_shape) : 1);
    }
}

} // namespace taktline
