#pragma once

#include <cmath>
#include <cstdint>

namespace taktline::engine {

/// SplitMix64. Unlike the standard distributions, it draws the same numbers on every platform.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_state(seed) {}

    std::uint64_t next() {
        std::uint64_t mixed = m_state += 0x9e3779b97f4a7c15;
        mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
        return mixed ^ (mixed >> 31);
    }
    /// From 0 to `count` - 1.
    int below(int count) {
        return static_cast<int>(((next() >> 32) * static_cast<std::uint64_t>(count)) >> 32);
    }
    /// From 0 up to, not including, 1.
    double unit() { return static_cast<double>(next() >> 11) * 0x1p-53; }
    /// Each order of magnitude between the ends is equally likely.
    double scaleBetween(double low, double high) { return low * std::pow(high / low, unit()); }

private:
    std::uint64_t m_state;
};

} // namespace taktline::engine
