#pragma once

#include "core/io/table/Findings.h"
#include "core/io/table/Layout.h"

// The columns of cells, two-sided lines and crews: manual, machine and walking time, side and people.
namespace taktline::io {

/// Whether the heading is that word, units aside.
bool isHeaded(const Heading& heading, Word word);

/// A blank is either side, and an unknown word nothing.
std::optional<Side> sideIn(std::string_view text);
/// A blank is 1. Nothing unless it is a whole number that a crew can have.
std::optional<int> peopleIn(std::string_view text);

/// Gives each task, in the order of the rows, its side and its people.
void readSidesAndPeople(Line& line, const Layout& layout, std::span<const GridRow* const> rows,
                        const Findings& findings);

} // namespace taktline::io
