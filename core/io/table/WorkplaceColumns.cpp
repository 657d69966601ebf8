#include "core/io/table/WorkplaceColumns.h"

#include "core/io/text/Text.h"
#include "core/model/Statement.h"
#include "core/model/Validation.h"

namespace taktline::io {
namespace {

void readSideColumn(Line& line, int column, std::span<const GridRow* const> rows, const Findings& findings) {
    const auto firstWith = [&](auto test) {
        return std::ranges::find_if(rows, [&](const GridRow* row) { return test((*row)[column].text); });
    };
    const auto hasLetter = [&](std::string_view letter) {
        return firstWith([&](const std::string& text) { return folded(text) == letter; }) != rows.end();
    };
    // Beside "direita" and no other letter for left, E is "esquerda".
    const bool isPortuguese =
        hasLetter("d") && !std::ranges::any_of(std::array{"l", "r", "g", "i", "s"}, hasLetter);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::string& text = (*rows[i])[column].text;
        if (const std::optional<Side> side = isPortuguese && folded(text) == "e" ? Side::Left : sideIn(text))
            line.tasks[i].side = *side;
        else
            findings.error(
                {rows[i]->number, column},
                filled("%1 is not a side. Use L for left, R for right or E for either.", {excerpt(text)})
                    .text,
                filled("Use --column position=%1 if the column holds positions.", {columnName(column)}).text);
    }
    if (isPortuguese && hasLetter("e"))
        findings.warn({0, column}, "Beside D for the right side, E is read as the left side.");
    if (const auto both = firstWith([](const std::string& text) { return means(text, Word::Both); });
        both != rows.end())
        findings.warn(
            {(*both)->number, column},
            filled("%1 is read as either side. If the task needs an operator on each side at once, give "
                   "it 2 in a column headed People.",
                   {excerpt((**both)[column].text)})
                .text);
}

/// Where every entry is left or right and no other column gives positions, parallel work goes by the sides.
void takeSidesAsPositions(Line& line, int column, std::span<const GridRow* const> rows) {
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (line.tasks[i].side == Side::Either && !meansNothing((*rows[i])[column].text))
            return;
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (line.tasks[i].side != Side::Either)
            line.tasks[i].position = (*rows[i])[column].text;
}

} // namespace

bool isHeaded(const Heading& heading, Word word) {
    const Phrase phrase(heading.text.substr(0, heading.text.find_first_of("([")));
    const int length = phrase.leading(word);
    return length > 0 && (length == phrase.size() || !phrase.timeUnitFrom(length).empty());
}

std::optional<Side> sideIn(std::string_view text) {
    const Phrase phrase(text);
    if (phrase.is(Word::Left) || phrase.is(Word::Right))
        return phrase.is(Word::Left) ? Side::Left : Side::Right;
    if (phrase.is(Word::Either) || phrase.is(Word::Both) || meansNothing(text))
        return Side::Either;
    return std::nullopt;
}

std::optional<int> peopleIn(std::string_view text) {
    if (text.empty() || text == "-")
        return 1;
    const ParsedDecimal number = parseDecimal(text);
    if (number.reading != DecimalReading::Exact || !number.value.isWhole() || number.value < Decimal(1) ||
        number.value > Decimal(mostInCrew))
        return std::nullopt;
    return static_cast<int>(number.value.wholePart());
}

void readSidesAndPeople(Line& line, const Layout& layout, std::span<const GridRow* const> rows,
                        const Findings& findings) {
    if (const int column = layout.column(Role::Side); column >= 0) {
        readSideColumn(line, column, rows, findings);
        if (layout.column(Role::Position) < 0)
            takeSidesAsPositions(line, column, rows);
    }
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (const std::string& skill = (*rows[i])[layout.column(Role::Skill)].text; !meansNothing(skill))
            line.tasks[i].skill = skill;
    const int column = layout.column(Role::People);
    for (std::size_t i = 0; column >= 0 && i < rows.size(); ++i) {
        const std::string& text = (*rows[i])[column].text;
        if (const std::optional<int> people = peopleIn(text))
            line.tasks[i].people = *people;
        else
            findings.error({rows[i]->number, column},
                           filled("%1 is not a number of people. Type a whole number from 1 to %2.",
                                  {excerpt(text), std::to_string(mostInCrew)})
                               .text);
    }
}

} // namespace taktline::io
