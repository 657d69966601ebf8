#pragma once

#include "core/engine/Budget.h"
#include "core/engine/ResourceTally.h"
#include "core/engine/crews/CrewQuestion.h"
#include "core/engine/stages/StationDraft.h"

#include <unordered_set>

namespace taktline::engine {

/// Lists the loads for the next station with their timetables, for each size of crew.
///
/// A complete list builds every timetable in which no task could start earlier, in the order of the starts.
/// Where that takes too long, *dives* follow the few best choices of each step, with chance among equals.
class CrewLoads : public LoadLister {
public:
    CrewLoads(const CrewQuestion& question, Direction direction, Random& random, Budget& budget);

    void open(BitView remaining, const Usage& before) override;
    bool restFitsAfter(const Usage& usage) const override { return m_left.fitsAfter(usage); }
    bool list(const Sink& sink, std::int64_t& stepsLeft, bool wantsAll) override;

private:
    struct Choice {
        Slot slot;
        /// Lower is tried first, among equal starts.
        double rank = 0;
        bool isFree = true;
    };

    /// False if these operators cannot be afforded.
    bool employ(Hands crew);
    /// Returns the steps that it took.
    std::int64_t run(std::int64_t steps, bool dives);
    void visit();
    /// False if a block would start too late for its followers.
    bool gatherChoices();
    void addChoices(Block block, Amount ready);
    Hands firstFree(int count, Amount ready) const;
    void narrowChoices(std::size_t first);
    void tryChoice(Slot slot);
    void offer();

    const CrewQuestion& m_question;
    const Graph& m_graph;
    const Flow& m_flow;
    const std::vector<Amount>& m_tails;
    const Amount m_cycle;
    Random& m_random;
    Budget& m_budget;
    Priorities m_priorities;
    /// Predecessors first. It orders equal starts in a complete list.
    std::vector<int> m_placeInOrder;
    /// Whether a block takes nothing but time from the others of its station.
    std::vector<bool> m_isHarmless;
    std::vector<Hands> m_crews;
    StationDraft m_draft;
    CrewWorkLeft m_left;

    const Sink* m_sink = nullptr;
    Usage m_before;
    Hands m_crew = 0;
    Amount m_mostIdle = 0;
    /// How much more idle time than the best load so far is still worth a dive.
    Amount m_tolerance = 0;
    Amount m_workBefore = 0;
    /// The end of the line, from the start of this station.
    Amount m_horizon = 0;
    bool m_dives = false;
    double m_noise = 0;
    std::int64_t m_stepsLeft = 0;
    /// Hashes of the timetables that this dive has met.
    std::unordered_set<Word> m_seen;
    Word m_hashOfLoad = 0;

    std::vector<Slot> m_slots;
    std::vector<Choice> m_choices;
    /// By operator, by hold and by block.
    std::vector<Amount> m_freeAt;
    std::vector<Amount> m_heldUntil;
    std::vector<Amount> m_ends;
    std::vector<Amount> m_undo;
    std::vector<ResourceTally> m_tallies;
    Hands m_atWork = 0;
    Amount m_area = 0;
};

} // namespace taktline::engine
