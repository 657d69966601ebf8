#include "core/io/yaml/Comments.h"

#include "core/io/yaml/Parser.h"

#include <algorithm>

namespace taktline::io::yaml {
namespace {

std::ptrdiff_t hashMarksIn(const Node& node) {
    std::ptrdiff_t count = std::ranges::count(node.key, '#') + std::ranges::count(node.text, '#');
    for (const Node& item : node.items)
        count += hashMarksIn(item);
    return count;
}

} // namespace

std::string_view headingOf(std::string_view text) {
    std::size_t end = 0;
    while (text.substr(end).starts_with('#') && text.find('\n', end) != std::string_view::npos)
        end = text.find('\n', end) + 1;
    return text.substr(0, end);
}

bool hasInnerComments(std::string_view text) {
    // The parser reports no comments, so they show as marks that no value accounts for.
    const std::ptrdiff_t marks = std::ranges::count(text.substr(headingOf(text).size()), '#');
    return marks > 0 && marks > hashMarksIn(parse(text, {}));
}

} // namespace taktline::io::yaml
