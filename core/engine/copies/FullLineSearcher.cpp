#include "core/engine/copies/FullLineSearcher.h"

#include "core/engine/copies/CopyQuestion.h"
#include "core/engine/stages/BisectingSearcher.h"

#include <cmath>

namespace taktline::engine {

class FullLineSearcher : public BisectingSearcher {
public:
    FullLineSearcher(FullLineSearcherFactory& shared, std::uint64_t seed)
        : BisectingSearcher(shared.m_context, shared.m_instance, seed), m_shelf(shared.m_moveSearches),
          m_other(shared.m_others->make(seed)) {}

    void search(Job& job, Budget& budget) override {
        m_other->search(job, budget);
        if (m_board.hasLostBySpreading() && !budget.isOver())
            BisectingSearcher::search(job, budget);
    }

    void evenOut(const VettedDesign& design, Budget& budget) override { m_other->evenOut(design, budget); }

private:
    bool isPlainlyEmpty(const Box& slice) const override {
        return isPlainlyImpossible(CopyQuestion(m_instance, constraintsWithCopies(slice)));
    }

    Verdict searchSlice(const Box& slice, int attempt, Budget& budget) override {
        const CopyQuestion question(m_instance, constraintsWithCopies(slice));
        const Constraints& limits = question.constraints;
        std::unique_ptr<MoveSearch> search = m_shelf.take(limits, budget);
        if (!search)
            return Verdict::Unknown;
        const double steps = 1000 * m_graph.size() * std::pow(1.6, std::min(attempt, 50));
        const auto [verdict, best] =
            search->advance(limits.most.moves, static_cast<std::uint64_t>(steps), budget);
        m_shelf.putBack(std::move(search), verdict != Verdict::Unknown);
        if (best && m_instance.movesOf(*best) <= limits.most.moves &&
            submit(question.designOf(*best).value(), attempt))
            return Verdict::Found;
        return verdict == Verdict::Impossible ? verdict : Verdict::Unknown;
    }

    MoveSearchShelf& m_shelf;
    std::unique_ptr<Searcher> m_other;
};

std::unique_ptr<Searcher> FullLineSearcherFactory::make(std::uint64_t seed) {
    return std::make_unique<FullLineSearcher>(*this, seed);
}

} // namespace taktline::engine
