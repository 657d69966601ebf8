#pragma once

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
    Hours,
    Tmu,
    Centiminutes,
    Milliseconds,
    In
};

/// Full-width forms as ASCII, and any blank as a plain one.
std::string plainWidth(std::string_view text);

/// The same, in lower case and without accents.
std::string folded(std::string_view text);

/// A text as words. An East Asian character is a word, and so is each part of `durationSec`.
class Phrase {
public:
    explicit Phrase(std::string_view text);

    int size() const { return static_cast<int>(m_words.size()); }
    /// The folded words from `first` up to `end`, with a blank between each two.
    std::string key(int first, int end) const;
    std::string key() const { return key(0, size()); }
    /// Those words as they were typed.
    std::string text(int first, int end) const;

    bool is(Word word) const { return is(word, 0, size()); }
    bool is(Word word, int first, int end) const;
    bool contains(Word word) const;
    /// Whether a word starts or ends with it, as in `Vorgängernummer`.
    bool hasCompoundOf(Word word) const;
    /// How many words at the start, or at the end, have the meaning; 0 for none.
    int leading(Word word) const;
    int trailing(Word word) const;

private:
    struct Part {
        std::string key;
        std::size_t start;
        std::size_t end;
    };

    std::string m_text;
    std::vector<Part> m_words;
};

bool means(std::string_view text, Word word);

/// The usual label of a unit of time, such as `min`; empty if the text is none.
std::string timeUnitOf(std::string_view text);

/// A blank, a dash, empty brackets, or a word such as "none". Not a zero, which may be an id.
bool meansNothing(std::string_view text);

} // namespace taktline::io
