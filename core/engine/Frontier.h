#pragma once

#include "core/engine/Graph.h"
#include "core/model/Values.h"

#include <span>
#include <vector>

namespace taktline::engine {

/// All score vectors at or below these. A box does not limit the rows that it lacks.
using Box = Scores;

/// The designs within the study's limits. It has a row for every metric that the study involves.
Box boxOf(const CheckedLine& line, const Study& study);

inline Box with(Box box, Objective objective, Score score) {
    box[objective] = score;
    return box;
}

/// Boxes in which it is proven that no design lies.
class Refutations {
public:
    /// False if that was known.
    bool add(const Box& box);
    bool covers(const Box& box) const;
    /// The lowest score in the objective that a design within the box could still have.
    Score floor(const Box& box, Objective objective) const;

private:
    std::vector<Box> m_boxes;
};

/// The lattice on which a study's designs lie.
struct Grid {
    std::vector<Objective> objectives;
    /// Every score is a multiple of its step.
    Scores steps;
    Box limits;
    /// Where times are finer than ticks, cycle times are its amounts rounded up, and lie unevenly.
    Resource time;
    /// Those of `limits`.
    std::vector<Objective> rows{allObjectives.begin(), allObjectives.end()};

    /// The largest box on the lattice inside `box`.
    Box inner(Box box) const;
    /// The largest box that holds no more lattice points than `box`.
    Box outer(Box box) const;
    /// The box of designs that beat `point` in one objective and are no worse in the others.
    Box beyond(const Scores& point, Objective better) const;
};

/// A largest box that no known design reaches and no proof has emptied. The front is complete when
/// none is left.
struct Corner {
    Box box;
    /// The part of `box` in which a new design would replace a known one.
    Box replacing;
    /// Tells a corner from the one it was split from.
    std::uint64_t id = 0;
    /// Searches begun here since its last success; they grow with it.
    int attempt = 0;
    std::uint64_t spent = 0;
    int workers = 0;
    /// It borders a design that a scenario prefers.
    bool favoured = false;
};

/// Replaces the corners that `point` reaches by the parts of them that it does not.
void splitCorners(std::vector<Corner>& corners, const Scores& point, const Grid& grid, std::uint64_t& nextId);

} // namespace taktline::engine
