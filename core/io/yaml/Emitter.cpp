#include "core/io/yaml/Emitter.h"

#include "core/io/text/Encoding.h"
#include "core/io/text/Text.h"

#include <algorithm>
#include <array>

// yaml-cpp's emitter is not used: it replaces some characters, and leaves `no` and `010` without quotes.

namespace taktline::io::yaml {
namespace {

bool needsEscape(char32_t value) {
    return isControl(value) || value == 0x2028 || value == 0x2029 || value == 0xFEFF || value == 0xFFFE ||
           value == 0xFFFF;
}

std::string inQuotes(std::string_view text) {
    std::string result = "\"";
    while (!text.empty()) {
        const CodePoint next = firstCodePoint(text);
        const std::size_t length = std::max<std::size_t>(next.length, 1);
        if (next.value == '\n') {
            result += "\\n";
        } else if (next.length > 0 && needsEscape(next.value)) {
            result += "\\u";
            for (int shift = 12; shift >= 0; shift -= 4)
                result += "0123456789ABCDEF"[next.value >> shift & 0xF];
        } else {
            result.append(next.value == '"' || next.value == '\\' ? "\\" : "").append(text.substr(0, length));
        }
        text.remove_prefix(length);
    }
    return result + '"';
}

/// Whether the text reads back the same without quotes, even between brackets.
bool canStandPlain(std::string_view text) {
    constexpr auto none = std::string_view::npos;
    return !text.empty() && trimmed(text) == text && text.find_first_of(",[]{}#?") == none &&
           text.find_first_of("&*!|>'%@`:") != 0 && text.find(": ") == none && !text.ends_with(':') &&
           text != "-" && !text.starts_with("- ") && !text.starts_with("---") && !text.starts_with("...") &&
           inQuotes(text).size() == text.size() + 2;
}

bool looksLikeText(std::string_view text) {
    constexpr auto words =
        std::to_array<std::string_view>({"null", "true", "false", "yes", "no", "on", "off", "y", "n"});
    return text.find_first_of("0123456789+-.~<=") != 0 && text.find(':') == std::string_view::npos &&
           std::ranges::find(words, lowerCase(text)) == words.end();
}

bool hasRows(const Node& node) {
    if (node.isMap())
        return std::ranges::any_of(node.items, [](const Node& item) { return !item.isScalar(); });
    return !node.items.empty() && std::ranges::none_of(node.items, &Node::isScalar);
}

std::string keyText(const Node& entry) {
    return flowText(textNode(entry.key)) + ':';
}

} // namespace

Node textNode(std::string_view text) {
    return {.text = std::string(text), .plain = !text.empty() && looksLikeText(text)};
}

std::string flowText(const Node& node) {
    if (node.isBlank())
        return "null";
    if (node.isScalar())
        return node.plain && canStandPlain(node.text) ? node.text : inQuotes(node.text);
    std::string text = node.isMap() ? "{" : "[";
    for (const Node& item : node.items) {
        if (text.size() > 1)
            text += ", ";
        if (node.isMap())
            text.append(keyText(item)).append(" ");
        text += flowText(item);
    }
    return text + (node.isMap() ? '}' : ']');
}

std::string documentText(const Node& map) {
    std::string text;
    for (const Node& entry : map.items) {
        text += keyText(entry);
        if (!hasRows(entry))
            text.append(" ").append(flowText(entry));
        else
            for (const Node& row : entry.items)
                text.append("\n  ")
                    .append(entry.isMap() ? keyText(row) : "-")
                    .append(" ")
                    .append(flowText(row));
        text += '\n';
    }
    return text;
}

} // namespace taktline::io::yaml
