#pragma once

#include "core/methods/common/Nsga2.h"
#include "core/methods/common/Orders.h"

#include <map>
#include <set>

namespace taktline::published {

/// The orders so far that none dominates, each once. Different orders with equal values all count.
class ElitePool {
public:
    /// Returns the share of the pool that was in it before. The population must not be empty.
    double update(const Population<Order>& population);
    std::size_t size() const;

private:
    /// The pool only tells when to stop and can grow large, so a digest stands for each order.
    std::map<Point, std::set<std::uint64_t>> m_digests;
};

} // namespace taktline::published
