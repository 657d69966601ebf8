#include "core/io/table/LinkPairs.h"

#include "core/io/text/Text.h"
#include "core/model/Validation.h"

#include <algorithm>
#include <array>

namespace taktline::io {
namespace {

constexpr std::size_t longestPairs = 2000;

/// With `>` for every arrow, and for the sign that says "precedes".
std::string withPlainArrows(std::string text) {
    static constexpr auto arrows = std::to_array<std::string_view>(
        {"-->", "->", "=>", "\u2192", "\u21D2", "\u27F6", "\u2794", "\u227A"});
    for (const std::string_view arrow : arrows)
        for (std::size_t at = 0; (at = text.find(arrow, at)) != std::string::npos;)
            text.replace(at, arrow.size(), ">");
    if (text.find("<-") == std::string::npos && text.find('>') == std::string::npos)
        std::ranges::replace(text, '<', '>');
    return text;
}

std::optional<std::vector<Link>> chainIn(std::string_view text, const References& tasks) {
    std::vector<Link> links;
    std::vector<int> earlier;
    for (const std::string_view step : split(text, '>')) {
        const References::List list = tasks.list({std::string(trimmed(step))}, -1);
        if (!list.isWhole() || list.tasks.empty())
            return std::nullopt;
        for (const int first : earlier)
            for (const int second : list.tasks)
                links.emplace_back(first, second);
        earlier = list.tasks;
    }
    return links.empty() ? std::nullopt : std::optional(links);
}

std::optional<std::vector<Link>> pairIn(std::string_view text, const References& tasks) {
    constexpr std::string_view around = " ,;()[]{}";
    text.remove_prefix(std::min(text.find_first_not_of(around), text.size()));
    text = text.substr(0, text.find_last_not_of(around) + 1);
    for (std::size_t at = 0;
         text.size() < 200 && (at = text.find_first_of(",;-/| ", at)) != std::string_view::npos; ++at) {
        const std::optional<int> first = tasks.find(trimmed(text.substr(0, at)));
        const std::optional<int> second = tasks.find(trimmed(text.substr(at + 1)));
        if (first && second)
            return std::vector<Link>{{*first, *second}};
    }
    return std::nullopt;
}

/// Several in one cell, or else one.
template <typename Read>
std::optional<std::vector<Link>> linksIn(std::string_view text, std::string_view separators,
                                         const References& tasks, Read read) {
    for (const char separator : separators) {
        std::vector<Link> links;
        const std::vector<std::string_view> pieces = split(text, separator);
        const bool areWhole = pieces.size() > 1 && std::ranges::all_of(pieces, [&](std::string_view piece) {
                                  const std::optional<std::vector<Link>> own = read(piece, tasks);
                                  if (own)
                                      links.insert(links.end(), own->begin(), own->end());
                                  return own || hasOnlyMarks(piece);
                              });
        if (areWhole && !links.empty())
            return links;
    }
    return read(text, tasks);
}

} // namespace

LinkPairs linkPairsIn(std::span<const GridRow> rows, int column, const References& tasks) {
    constexpr std::size_t mostStrays = 50;
    LinkPairs pairs;
    for (const GridRow& row : rows) {
        const GridCell& cell = row[column];
        if (meansNothing(cell.text) || cell.text == "0" || cell.text == "-1,-1")
            continue;
        const std::string text =
            withPlainArrows(plainWidth(std::string_view(cell.text).substr(0, longestPairs)));
        const bool hasArrow = text.find('>') != std::string::npos;
        std::optional<std::vector<Link>> links =
            hasArrow ? linksIn(text, "\n;,", tasks, chainIn) : linksIn(text, ")\n; ,", tasks, pairIn);
        if (cell.kind == GridCell::Kind::Number)
            if (const References::List list = tasks.list(cell, -1); list.wasDecimal)
                links = {{list.tasks[0], list.tasks[1]}};
        ++pairs.cells;
        if (links && cell.text.size() <= longestPairs) {
            pairs.links.insert(pairs.links.end(), links->begin(), links->end());
            pairs.hasArrows = pairs.hasArrows || hasArrow;
        } else {
            pairs.strayRows.push_back(row.number);
        }
        if (pairs.strayRows.size() > mostStrays || pairs.links.size() > mostLinks)
            break;
    }
    return pairs;
}

std::vector<Link> takeLinkPairs(LinkPairs pairs, int column, const Findings& findings) {
    for (const int row : pairs.strayRows)
        findings.error({row, column}, "This cell is no pair of tasks like the others in its column. Write it "
                                      "like 1 -> 2, with the tasks' ids.");
    const bool areReversed =
        !pairs.hasArrows && pairs.links.size() > 2 &&
        std::ranges::all_of(pairs.links, [](const Link& link) { return link.first > link.second; });
    for (Link& link : pairs.links)
        if (areReversed)
            std::swap(link.first, link.second);
    if (!pairs.hasArrows)
        findings.warn({0, column}, areReversed
                                       ? "Each cell is read as a pair of tasks with the later one first, "
                                         "which suits the order of the tasks."
                                       : "Each cell is read as a pair of tasks with the earlier one first.");
    return std::move(pairs.links);
}

} // namespace taktline::io
