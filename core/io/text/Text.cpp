#include "core/io/text/Text.h"

#include "core/io/text/Encoding.h"
#include "core/model/Wording.h"

#include <utf8proc.h>

#include <algorithm>
#include <numeric>

namespace taktline::io {
namespace {

/// Insertions, deletions, changes and swaps of neighbours.
std::size_t editDistance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> older(to.size() + 1);
    std::vector<std::size_t> previous(older.size());
    std::vector<std::size_t> row(older.size());
    std::iota(row.begin(), row.end(), 0);
    for (std::size_t i = 1; i <= from.size(); ++i) {
        older.swap(previous);
        previous.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            row[j] = std::min(
                {previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                row[j] = std::min(row[j], older[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower)
        if (letter >= 'A' && letter <= 'Z')
            letter = static_cast<char>(letter - 'A' + 'a');
    return lower;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t end = 0; (end = text.find(separator)) != std::string_view::npos;) {
        pieces.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    pieces.push_back(text);
    return pieces;
}

bool isDigits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

int displayWidth(std::string_view text) {
    int width = 0;
    while (!text.empty()) {
        const CodePoint next = firstCodePoint(text);
        width += next.length > 0 ? utf8proc_charwidth(static_cast<utf8proc_int32_t>(next.value)) : 1;
        text.remove_prefix(std::max<std::size_t>(next.length, 1));
    }
    return width;
}

std::string printable(std::string_view text) {
    constexpr std::string_view hex = "0123456789ABCDEF";
    std::string shown;
    while (!text.empty()) {
        const CodePoint next = firstCodePoint(text);
        const auto byte = static_cast<unsigned char>(text.front());
        const bool plain = next.length > 0 && !isControl(next.value);
        if (plain)
            shown += text.substr(0, next.length);
        else
            shown += {'\\', 'x', hex[byte / 16], hex[byte % 16]};
        text.remove_prefix(plain ? next.length : 1);
    }
    return shown;
}

std::string_view startWithin(std::string_view text, std::size_t mostBytes) {
    std::size_t length = std::min(text.size(), mostBytes);
    // Stray bytes are cut anywhere: a character has at most three after its first.
    for (int steps = 0; steps < 3 && length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80;
         ++steps)
        --length;
    return text.substr(0, length);
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 60;
    std::size_t end = 0;
    while (end < text.size() && end < longest)
        end += std::max<std::size_t>(firstCodePoint(text.substr(end)).length, 1);
    return '"' + printable(text.substr(0, end)) + (end < text.size() ? "...\"" : "\"");
}

std::string didYouMean(std::string_view word, std::span<const std::string_view> known) {
    constexpr std::size_t longestCompared = 64;
    const std::string lower = lowerCase(word.substr(0, longestCompared));
    std::size_t least = lower.size() < 6 ? 2 : 3;
    std::string hint;
    for (const std::string_view candidate : known) {
        if (const std::size_t distance = editDistance(lower, lowerCase(candidate)); distance < least) {
            least = distance;
            hint = " Did you mean " + excerpt(candidate) + '?';
        }
    }
    return hint;
}

std::string unknownObjective(std::string_view word) {
    return unknownObjective(word, {});
}

std::string unknownObjective(std::string_view word, const Metrics& metrics) {
    std::vector<std::string_view> keys;
    std::string all;
    for (const Objective objective : metrics.objectives())
        all.append(all.empty() ? "" : ", ").append(printable(keys.emplace_back(metrics[objective].key)));
    return excerpt(word) + " is not an objective. They are " + all + '.' + didYouMean(word, keys);
}

} // namespace taktline::io
