#pragma once

#include "core/engine/stages/LoadLister.h"

namespace taktline::engine {

/// Constraints in which a station may stand several times. An assignment is a whole design here, since the
/// fewest copies that suffice are best in all that is limited.
class CopyQuestion {
public:
    CopyQuestion(const GeneralInstance& source, Constraints given);

    Amount workOf(int copies) const { return m_work[copies]; }
    const ResourceCaps& sideCapsOf(int copies) const { return m_sideCaps[copies]; }

    /// The fewest copies that the load needs; nothing if it breaks a rule or a limit on a station.
    std::optional<int> copiesFor(std::span<const Block> load, int station) const;
    AdditiveCosts costsOf(std::span<const Block> load, int station, int copies) const;
    /// Nothing unless every station keeps its limits.
    std::optional<Design> designOf(const Assignment& assignment) const;

    /// The fewest operators for this much work.
    Score operatorsFor(Amount work) const;

    const GeneralInstance& instance;
    const Graph& graph;
    const Constraints constraints;

private:
    /// Both by the number of copies, from 0.
    std::vector<Amount> m_work;
    std::vector<ResourceCaps> m_sideCaps;
};

/// Sums over the blocks that remain to be placed, and the bounds that follow from them.
class WorkLeft {
public:
    explicit WorkLeft(const CopyQuestion& question);

    void become(BitView remaining);
    /// Puts the block back with 1, and takes it away with -1.
    void count(Block block, int sign);

    bool isEmpty() const { return m_blocks == 0; }
    /// False if a bound shows that no design within the constraints starts with this usage.
    bool fitsAfter(const Usage& usage) const;

private:
    struct Sum {
        const Resource* resource;
        /// Of a station with the most copies.
        Amount cap;
        Amount left = 0;
    };

    const CopyQuestion& m_question;
    int m_blocks = 0;
    Amount m_work = 0;
    std::vector<Sum> m_sums;
    /// A resource of which a station may hold only one kind, if there is one, and the work of each kind.
    const Resource* m_exclusive = nullptr;
    std::vector<Amount> m_workOfKind;
};

/// The bounds that need no search.
bool isPlainlyImpossible(const CopyQuestion& question);

} // namespace taktline::engine
