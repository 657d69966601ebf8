#pragma once

#include "core/engine/Random.h"
#include "core/engine/rebalance/MoveSearch.h"

namespace taktline::engine {

/// Today's line, changed only as far as precedence and the windows demand. It may exceed the other
/// constraints.
Plan todaysPlan(const GeneralInstance& instance, const Constraints& constraints);

/// Large neighbourhood search: it solves a few stations at a time exactly, and leaves the rest as it is.
/// The start must be within the constraints but for its moves, and work sequential. The result has no more
/// moves. It ends after `patience` neighbourhoods in a row have saved none.
Assignment withFewerMoves(const GeneralInstance& instance, const Constraints& constraints, Assignment start,
                          int patience, Random& random, Budget& budget);

/// A design within the constraints that moves as few tasks as a bounded effort finds, and no more than this
/// one. Without `searches` it anneals.
Plan withFewestMoves(const GeneralInstance& instance, const Constraints& constraints, Plan plan,
                     MoveSearchShelf* searches, Random& random, Budget& budget);

} // namespace taktline::engine
