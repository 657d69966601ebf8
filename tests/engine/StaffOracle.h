#pragma once

#include "core/front/Archive.h"

namespace taktline::test {

/// The exact front with staff, from every place for every task and person. It serves up to about six tasks
/// and four people.
Archive staffFront(const CheckedLine& line, const Study& study);

/// The shortest cycle time, by a program over sets of tasks and of people. It knows only own times and links,
/// and serves up to about 12 tasks.
std::optional<Decimal> shortestCycleWithStaff(const CheckedLine& line);

} // namespace taktline::test
