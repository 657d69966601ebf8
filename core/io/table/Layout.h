#pragma once

#include "core/io/table/Headings.h"
#include "core/model/Line.h"

namespace taktline::io {

/// A task table's headings, and what each column holds.
struct Layout {
    Header header;
    std::vector<Role> roles;
    /// The rows of one task are readings of its time.
    bool hasRowForEachReading = false;
    /// The user has said which columns hold the times.
    bool areTimesChosen = false;

    /// -1 if there is none.
    int column(Role role) const;
    std::vector<int> columns(Role role) const;
    /// The columns of the time and of the products' times, or without them, those that the time follows from.
    std::vector<int> timeColumns() const;
    std::vector<int> linkColumns() const;
    /// The heading in quotes, or else the column's letter.
    std::string title(int column) const;
    std::string titles(std::span<const int> columns) const;
    /// The same for `--column`: the letter wherever the heading would not do.
    std::string flagValue(int column) const;
    /// `--column part=B --column part=C`.
    std::string flags(Role role, std::span<const int> columns) const;
};

/// The listed product that a heading names; null if there is none.
const Product* productHeaded(const Heading& heading, std::span<const Product> products);

/// The kind of work in a heading such as "Waste (s)" or "VA time".
std::optional<Category> categoryHeaded(const Heading& heading);

/// `Unset` for a blank, and nothing for an unknown word.
std::optional<Category> categoryIn(std::string_view text);

/// Whether some of these words for kinds of work say "not value-adding" and others "waste", and none
/// "necessary". The first are then the necessary work.
bool hasThreeKindsOfWork(std::span<const std::string> words);

/// Whether a cell reads like `17`, `B` or `OP-010`, and not like a name.
bool looksLikeCode(std::string_view text);

} // namespace taktline::io
