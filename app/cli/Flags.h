#pragma once

#include "core/model/Decimal.h"

#include <limits>

// Numbers as typed after a flag. Both throw `InputError`.

namespace taktline::cli {

inline constexpr std::uint64_t anyCount = std::numeric_limits<std::uint64_t>::max();

/// Not negative.
Decimal amountOf(const std::string& flag, const std::string& text);
std::uint64_t countOf(const std::string& flag, const std::string& text, std::uint64_t least,
                      std::uint64_t most);

} // namespace taktline::cli
