#pragma once

#include "core/engine/Budget.h"
#include "core/engine/general/Constraints.h"

#include <unordered_map>

namespace taktline::engine {

/// A partial design, besides the set of blocks that remain.
struct Label {
    AdditiveCosts spent;
    /// With the least that the rest must add.
    AdditiveCosts promised;
    Amount workLeft = 0;
    /// The heaviest station so far; it only breaks ties.
    Amount heaviest = 0;
    /// Lower is more promising.
    double rank = 0;
    std::uint32_t parent = 0;
};

/// The partial designs after some stations.
class LabelPool {
public:
    static std::size_t bytesPerLabel(int words) { return sizeof(Label) + words * sizeof(Word); }

    explicit LabelPool(int words) : m_words(words) {}

    std::size_t size() const { return m_labels.size(); }
    const Label& label(std::size_t index) const { return m_labels[index]; }
    BitView remaining(std::size_t index) const { return {m_sets.data() + index * m_words, m_words}; }

    /// Whether a label with the same set has spent no more.
    bool hasAsGood(BitView set, const Label& candidate) const;
    void add(BitView set, const Label& added);
    /// Sorts by rank, drops the dominated, and keeps at most `width`. False if that lost one that was not.
    bool narrow(std::size_t width, Budget& budget);
    /// Frees what only `hasAsGood` needs.
    void seal() { m_bySet = decltype(m_bySet)(); }

private:
    std::size_t m_words;
    std::vector<Label> m_labels;
    std::vector<Word> m_sets;
    std::unordered_multimap<Word, std::uint32_t> m_bySet;
};

} // namespace taktline::engine
