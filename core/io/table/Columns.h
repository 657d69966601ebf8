#pragma once

#include "core/io/table/Findings.h"
#include "core/io/table/Layout.h"

namespace taktline::io {

/// Guesses by the headings, checks each guess against the cells, and reports what only the user can settle.
/// `products` are those that the file lists elsewhere.
Layout layOut(const Header& header, const ImportOptions& options, std::span<const Product> products,
              const Findings& findings);

} // namespace taktline::io
