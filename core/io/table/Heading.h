#pragma once

#include "core/io/table/Vocabulary.h"
#include "core/model/Line.h"

#include <optional>

namespace taktline::io {

/// What a column's heading says.
struct Heading {
    std::string text;
    /// Nothing if it holds no known word.
    std::optional<Word> word;
    /// It is that word and no more, units aside.
    bool exact = false;
    /// The label of a unit of time, or else what stands in brackets.
    std::string unit;
    bool hasTimeUnit = false;
    /// The "Sedan" of "Time Sedan (40 %)" and of "Model Sedan", and that 40.
    std::string qualifier;
    std::optional<Decimal> share;
    /// As typed, a unit of time that could as well be a product's name or its end: the "M" of "Time M".
    std::string doubtfulUnit;
    /// A unit of time in the row below that contradicts `unit`.
    std::string otherUnit;
    /// The "x10" of "Time x10 s", which makes the unit of time another.
    std::string factor;

    bool is(Word meaning) const { return exact && word == meaning; }
};

Heading readHeading(std::string_view text);
/// The same, but `name` is not taken for a unit.
Heading readHeadingNaming(std::string_view text, std::string_view name);
/// A heading with its unit in the cell below.
Heading readHeadingOver(const std::string& text, const std::string& unit);

/// A heading's words without its brackets and its unit.
Phrase wordsOfHeading(std::string_view text);
/// What "Obs 1" and "Obs 2" share, folded. Nothing for a heading without a number.
std::optional<std::string> seriesOf(std::string_view text);

/// The "Tool" of "Detail: Tool", which is kept as text whatever its words are.
std::optional<std::string> detailHeaded(std::string_view text);

/// "Load: strain (points)" is a load without being chosen as one.
bool isLoadHeading(std::string_view text);
/// The id and the unit in any heading.
Load loadHeaded(std::string_view text);

/// Whether the cell below a heading looks like its unit.
bool isUnitOf(std::string_view heading, std::string_view cell);

/// S, M and H are sizes and models as often as units.
inline bool isCapitalLetter(std::string_view word) {
    return word.size() == 1 && word[0] >= 'A' && word[0] <= 'Z';
}

} // namespace taktline::io
