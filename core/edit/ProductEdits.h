#pragma once

#include "core/model/Project.h"

#include <set>

// Edits that keep the tasks' times by product right.

namespace taktline {

/// Ids that no product has: P1, P2 and so on.
std::vector<ProductId> nextProductIds(const Line& line, int count);

/// Gives the products at these positions new ids, all at once.
void renameProducts(Line& line, const std::map<int, ProductId>& ids);

/// A task that only these products had then takes no time. With the last product, the tasks keep their
/// weighted times and the studies lose their caps.
void removeProducts(Project& project, const std::set<int>& positions);

/// Nothing makes the product skip the task. A task with one time for all gets it for each of the others
/// first.
void setProductTime(const Line& line, Task& task, const ProductId& product, std::optional<Decimal> time);

} // namespace taktline
