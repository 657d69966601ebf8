#include "app/cli/Flags.h"

#include "app/cli/Console.h"
#include "core/io/text/Text.h"

#include <charconv>

namespace taktline::cli {

Decimal amountOf(const std::string& flag, const std::string& text) {
    const ParsedDecimal parsed = parseDecimal(text);
    if (!parsed.ok() || parsed.value < Decimal())
        throw InputError("Expected a number from 0 to " + std::to_string(Decimal::largestWhole) +
                             ", such as 12.5, but found " + io::excerpt(text) + '.',
                         flag);
    if (parsed.reading == DecimalReading::Rounded)
        printWarning(flag + ": " + text + " has more than four decimal places and is rounded to " +
                     parsed.value.toString() + '.');
    return parsed.value;
}

std::uint64_t countOf(const std::string& flag, const std::string& text, std::uint64_t least,
                      std::uint64_t most) {
    std::uint64_t count = 0;
    if (!io::isDigits(text) ||
        std::from_chars(text.data(), text.data() + text.size(), count).ec != std::errc() || count < least ||
        count > most)
        throw InputError("Expected a whole number from " + std::to_string(least) +
                             (most == anyCount ? "" : " to " + std::to_string(most)) + ", but found " +
                             io::excerpt(text) + '.',
                         flag);
    return count;
}

} // namespace taktline::cli
