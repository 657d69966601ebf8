#pragma once

#include "core/engine/simple/Loads.h"

namespace taktline::engine {

/// The partial designs after some stations, best first. Each is the set of blocks that remain.
struct Stage {
    std::vector<Word> sets;
    /// For each, its place in the stage before.
    std::vector<std::uint32_t> parents;
    /// The end at which the stage's station was added.
    Direction direction = Direction::Forward;

    std::size_t size() const { return parents.size(); }
    BitView remaining(std::size_t index) const {
        const std::size_t words = sets.size() / size();
        return {sets.data() + index * words, words};
    }
};

/// Collects the next stage: the distinct sets of highest merit.
class StageBuilder : public LoadSink {
public:
    static std::size_t bytesPerState(int words) { return 2 * (words * sizeof(Word) + sizeof(State) + 24); }

    explicit StageBuilder(int words) : m_words(words) {}

    void begin(std::size_t width);
    /// The loads taken next extend this partial design.
    void setParent(std::uint32_t index, BitView remaining, Merit merit);
    void take(std::span<const Block> load, Merit merit) override;
    /// Also gives the merit of each set.
    Stage finish(Direction direction, std::vector<Merit>& merits);

    std::size_t size() const { return m_states.size(); }
    BitView setOf(std::size_t index) const { return {m_sets.data() + index * m_words, m_words}; }
    Merit meritOf(std::size_t index) const { return m_states[index].merit; }
    std::uint32_t parentOf(std::size_t index) const { return m_states[index].parent; }
    bool holds(BitView set) const {
        return m_slots[slotOf(set, static_cast<std::uint32_t>(hashOf(set) >> 32))] != 0;
    }
    /// For sets that no proof needs. Only `finish` may follow.
    void drop(const std::vector<bool>& needless);
    bool droppedAny() const { return m_worstKept >= 0; }
    /// The partial design whose load left nothing over.
    std::optional<std::uint32_t> completed() const { return m_completed; }

private:
    struct State {
        Merit merit;
        std::uint32_t parent;
        std::uint32_t hash;
    };

    /// The slot that has the set, or else the empty one where it belongs.
    std::size_t slotOf(BitView set, std::uint32_t hash) const;
    template <typename IsKept>
    void keepIf(IsKept isKept);
    void dropWorst();
    void rehash(std::size_t slots);

    std::size_t m_words;
    std::size_t m_width = 0;
    std::vector<State> m_states;
    std::vector<Word> m_sets;
    /// Open addressing; a slot holds a state's index plus one.
    std::vector<std::uint32_t> m_slots;
    Merit m_worstKept = -1;
    std::uint32_t m_parent = 0;
    BitView m_parentSet;
    Merit m_parentMerit = 0;
    std::optional<std::uint32_t> m_completed;
};

/// The stations of the first stage's blocks, when all that remains of this state of the last stage fills one
/// more of the `open` stations. Other blocks get 0, and stations may stay empty.
Assignment traceStages(const Graph& graph, std::span<const Stage> stages, std::uint32_t state,
                       Direction lastDirection, StationWindow open);

} // namespace taktline::engine
