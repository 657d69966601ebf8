#pragma once

#include "core/io/table/Headings.h"
#include "core/model/Line.h"

namespace taktline::io {

/// A task table's headings, and what each column holds.
struct Layout {
    Header header;
    std::vector<Role> roles;

    /// -1 if there is none.
    int column(Role role) const;
    std::vector<int> columns(Role role) const;
    /// The columns of the time and of the products' times.
    std::vector<int> timeColumns() const;
    /// The heading in quotes, or else the column's letter.
    std::string title(int column) const;
};

/// The listed product that a heading names; null if there is none.
const Product* productHeaded(const Heading& heading, std::span<const Product> products);

/// `Unset` for a blank, and nothing for an unknown word.
std::optional<Category> categoryIn(std::string_view text);

/// Whether a cell reads like `17`, `B` or `OP-010`, and not like a name.
bool looksLikeCode(std::string_view text);

} // namespace taktline::io
