#pragma once

#include "core/engine/Random.h"
#include "core/model/Metric.h"
#include "core/model/Study.h"

#include <chrono>

namespace taktline::test {

/// Lines that vary in all that the searches treat specially: ties, zeros, long tasks, four decimals,
/// sparse and dense precedence, and a list order that is not the working order.
Line randomLine(engine::Random& random, int tasks);

/// Up to two rules of each kind, which may contradict each other.
void addRandomRules(engine::Random& random, Line& line);

/// Equipment, movable and fixed, and a position for most tasks.
void addRandomEquipment(engine::Random& random, Line& line);

/// A current line that may lack a task, have a station down, or list its own equipment.
void addRandomCurrentLine(engine::Random& random, Line& line);

/// Up to three products, one perhaps without demand, and times by product for most tasks. Returns a cap that
/// binds.
ProductCap addRandomProducts(engine::Random& random, Line& line);

/// A load with a small amount for most tasks.
void addRandomLoad(engine::Random& random, Line& line);

/// One or two tasks that only some of the first four stations may take.
void addRandomOnlyAtRules(engine::Random& random, Line& line);

/// People with paces, skills, own times and forbidden tasks. Some are alike, and one may be absent.
void addRandomStaff(engine::Random& random, Line& line, int people);

/// A time limit that no test reaches.
inline constexpr std::chrono::hours noHurry{1};

/// How many times their usual number of cases the property tests try: TAKTLINE_THOROUGHNESS, or 1.
int thoroughness();

} // namespace taktline::test
