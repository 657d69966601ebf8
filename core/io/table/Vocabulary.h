#pragma once

#include "core/io/table/Letters.h"

#include <bitset>
#include <span>
#include <string>
#include <vector>

namespace taktline::io {

/// The meanings of `resources/table-words.txt`, in its order.
enum class Word {
    Id,
    Sequence,
    Task,
    Name,
    Description,
    Time,
    WeakTime,
    KindOfTime,
    Area,
    Predecessors,
    Successors,
    Equipment,
    Position,
    Station,
    Category,
    From,
    To,
    Product,
    Share,
    Cost,
    Movable,
    Down,
    First,
    Last,
    Rule,
    Copies,
    Other,
    Total,
    Figure,
    None,
    End,
    ByHand,
    And,
    Yes,
    No,
    ValueAdding,
    Necessary,
    Waste,
    Seconds,
    Minutes,
    StandardMinutes,
    Hours,
    Tmu,
    Centiminutes,
    Milliseconds,
    In,
    Factor,
    ManualTime,
    MachineTime,
    Walk,
    People,
    Side,
    Left,
    Right,
    Either,
    Both,
    Skill,
    Person,
    Efficiency,
    Absent,
    Present,
    Cannot,
    Notes,
    Deviation,
    Reading,
    Rating,
    Allowance,
    Observed,
    NormalTime,
    StandardTime,
    NonValueAdding,
    Subtotal,
    DoubtfulLink,
    Days,
    Level,
    OutlineNumber,
    Summary,
    FinishToStart,
    Overlap,
    StartToFinish,
    AllProducts,
    Missed
};

using Meanings = std::bitset<static_cast<std::size_t>(Word::Missed) + 1>;

/// A text as words, with what the vocabulary says of them.
class Phrase {
public:
    explicit Phrase(std::string_view text);

    int size() const { return static_cast<int>(m_words.size()); }
    /// The folded words from `first` up to `end`, with a blank between each two.
    std::string key(int first, int end) const;
    std::string key() const { return key(0, size()); }
    /// Those words as they were typed.
    std::string text(int first, int end) const;
    /// The last word as it was typed, with the signs after it: `m²`.
    std::string ending() const;

    bool is(Word word) const { return is(word, 0, size()); }
    bool is(Word word, int first, int end) const;
    bool contains(Word word) const;
    /// The most words in a row that have the meaning.
    int longest(Word word) const;
    /// Whether a word starts or ends with it, as in `Vorgängernummer`.
    bool hasCompoundOf(Word word) const;
    /// How many words at the start, or at the end, have the meaning; 0 for none.
    int leading(Word word) const;
    int trailing(Word word) const;
    /// The most words from `first` on that have the meaning.
    int lengthAt(Word word, int first) const;
    /// The usual label of the unit of time that the words from `first` on name, as "in seconds" does; else
    /// empty.
    std::string timeUnitFrom(int first) const;

private:
    /// Words in a row that the vocabulary knows.
    struct Match {
        int first;
        int end;
        Meanings meanings;

        bool means(Word word) const { return meanings[static_cast<std::size_t>(word)]; }
    };

    std::string m_text;
    std::vector<Token> m_words;
    std::vector<Match> m_matches;
};

bool means(std::string_view text, Word word);

/// The usual label of a unit of time, such as `min`; empty if the text is none.
std::string timeUnitOf(std::string_view text);

/// A blank, a dash, empty brackets, or a word such as "none". Not a zero, which may be an id.
bool meansNothing(std::string_view text);

} // namespace taktline::io
