#pragma once

#include "core/methods/common/Trial.h"

#include <numeric>

// The one NSGA-II (Deb and others 2002) under all genetic methods with several objectives.

namespace taktline::published {

/// Up to three objectives, lower being better. Those not in use are zero.
using Point = std::array<double, 3>;

bool dominates(const Point& first, const Point& second);

/// For each point, 0 if none dominates it, 1 if only those of rank 0 do, and so on.
std::vector<int> ranksOf(std::span<const Point> points);

/// The points' indices, best first: by rank, and within a rank the least crowded.
std::vector<int> crowdedOrder(std::span<const Point> points);
std::vector<int> crowdedOrder(std::span<const Point> points, std::span<const int> ranks);

/// `ranksOf`, or a `Guidance`.
using Ranking = std::function<std::vector<int>(std::span<const Point>)>;

inline bool neverStalls() {
    return false;
}

/// The best of some places drawn from a population that is sorted best first.
int tournament(int population, int entrants, Random& random);

/// Ishibuchi's mating: of some tournament winners the one farthest from their mean, and of as many others the
/// one nearest to that.
std::pair<int, int> similarMates(std::span<const Point> population, int candidates, Random& random);

template <typename Genome>
struct Population {
    std::vector<Genome> genomes;
    std::vector<Point> points;

    int size() const { return static_cast<int>(points.size()); }

    void add(Genome genome, const Point& point) {
        genomes.push_back(std::move(genome));
        points.push_back(point);
    }

    /// Keeps these members, in this order. None may come twice.
    void keep(std::span<const int> members) {
        Population kept;
        for (const int member : members)
            kept.add(std::move(genomes[member]), points[member]);
        *this = std::move(kept);
    }
};

/// Each generation breeds as many children as there are parents, and the best of both survive.
/// `make()` gives a first genome, `breed(parents)` two children, and `evaluate(genome)` a point, perhaps
/// after improving the genome. `stalls()` is asked once a generation, and ends the run with true.
template <typename Genome, typename Make, typename Breed, typename Evaluate, typename Stalls = bool (*)()>
void evolve(Trial& trial, Budget& budget, Make make, Breed breed, Evaluate evaluate,
            Stalls stalls = neverStalls, const Ranking& ranking = ranksOf) {
    const int size = trial.count("population");
    Population<Genome> parents;
    const auto admit = [&](Population<Genome>& group, Genome genome) {
        const Point point = evaluate(genome);
        group.add(std::move(genome), point);
        return budget.spend(4 * trial.graph.size());
    };
    while (parents.size() < size && admit(parents, make())) {
    }
    while (!stalls() && trial.iterate(budget)) {
        const std::vector<int> order = crowdedOrder(parents.points, ranking(parents.points));
        parents.keep(std::span(order).first(size));
        budget.spend(400 * size);
        Population<Genome> children;
        while (children.size() < size && !budget.isOver())
            for (Genome& child : breed(parents))
                admit(children, std::move(child));
        for (int child = 0; child < children.size(); ++child)
            parents.add(std::move(children.genomes[child]), children.points[child]);
    }
}

} // namespace taktline::published
