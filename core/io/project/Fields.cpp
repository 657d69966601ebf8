#include "core/io/project/Fields.h"

#include "core/io/text/Text.h"
#include "core/io/yaml/Emitter.h"

#include <algorithm>
#include <utility>

namespace taktline::io {

using yaml::Node;

Fields::Fields(Reading& reading, const Node& node, std::string owner, Subject subject)
    : m_reading(reading), m_node(node), m_owner(std::move(owner)), m_subject(subject) {
    if (!node.isMap() && !node.isNull())
        error(node, "Expected keys and values, like {key: value}, for " + m_owner + ", but found " +
                        excerpt(node.isScalar() ? node.text : yaml::flowText(node)) + '.');
}

void Fields::error(const Node& at, std::string message) const {
    m_reading.error(at.line, std::move(message), m_subject);
}

const Node* Fields::entry(std::string_view key) {
    m_known.push_back(key);
    const auto found = std::ranges::find(m_node.items, key, &Node::key);
    return m_node.isMap() && found != m_node.items.end() ? &*found : nullptr;
}

const Node* Fields::find(std::string_view key) {
    const Node* value = entry(key);
    return value && !value->isNull() ? value : nullptr;
}

std::string Fields::id(std::string_view key) {
    const Node* value = entry(key);
    return value && checkScalar(*value, key) ? value->text : std::string();
}

std::string Fields::text(std::string_view key) {
    const Node* value = find(key);
    return value && checkScalar(*value, key) ? value->text : std::string();
}

std::optional<Decimal> Fields::decimal(std::string_view key) {
    const Node* value = find(key);
    return value ? decimalOf(*value, key) : std::nullopt;
}

std::optional<bool> Fields::flag(std::string_view key) {
    const Node* value = find(key);
    if (!value || !checkScalar(*value, key))
        return std::nullopt;
    const std::string word = lowerCase(value->text);
    if (word == "true" || word == "yes" || word == "on")
        return true;
    if (word != "false" && word != "no" && word != "off")
        error(*value, describe(key) + " must be true or false, not " + excerpt(value->text) + '.');
    return false;
}

std::span<const Node> Fields::list(std::string_view key) {
    const Node* value = find(key);
    if (!value)
        return {};
    return value->isList() ? std::span(value->items) : std::span(value, 1);
}

std::vector<std::string> Fields::ids(std::string_view key) {
    return idsOf(list(key), key);
}

Fields Fields::inner(std::string_view key) {
    static const Node missing;
    const Node* value = find(key);
    return {m_reading, value ? *value : missing, excerpt(key) + " of " + m_owner, m_subject};
}

std::vector<std::string> Fields::idsOf(std::span<const Node> items, std::string_view key) const {
    std::vector<std::string> ids;
    for (const Node& item : items) {
        if (item.isScalar() && !item.isBlank())
            ids.push_back(item.text);
        else
            error(item, describe(key) + " must be a list like [A, B], but holds " +
                            (item.isBlank() ? "an empty entry" : excerpt(yaml::flowText(item))) + '.');
    }
    return ids;
}

std::optional<Decimal> Fields::decimalOf(const Node& value, std::string_view key) const {
    if (value.isNull() || !checkScalar(value, key))
        return std::nullopt;
    return m_reading.decimal(value.line, value.text, describe(key), m_subject);
}

void Fields::keepUnknown(UnknownKeys& kept, std::string_view within) const {
    const Node* previous = nullptr;
    for (const Node& value : m_node.items) {
        const Node* before = std::exchange(previous, &value);
        if (isKnown(value))
            continue;
        // Between braces, `area:2` is a key without a value, and so is the 5 of `time: 12,5`.
        if (value.isBlank() && value.key.find(':') != std::string::npos) {
            error(value,
                  "Put an ordinary space after the colon of " + excerpt(value.key) + " in " + m_owner + '.');
        } else if (value.isBlank() && before && before->isScalar() && before->line == value.line) {
            error(value,
                  describe(before->key) + " is cut off by a comma before " + excerpt(value.key) +
                      ". Write numbers with a point, lists in [brackets], and text with commas in quotes.");
        } else {
            m_reading.warn(value.keyLine,
                           "The key " + excerpt(value.key) + " in " + m_owner +
                               " is unknown and has no effect." + didYouMean(value.key, m_known),
                           m_subject);
            kept.push_back({std::string(within), value.key, yaml::flowText(value)});
        }
    }
}

void Fields::refuseUnknown() const {
    for (const Node& value : m_node.items)
        if (!isKnown(value))
            error(value, "The key " + excerpt(value.key) + " in " + m_owner + " is unknown." +
                             didYouMean(value.key, m_known));
}

bool Fields::checkScalar(const Node& value, std::string_view key) const {
    if (!value.isScalar())
        error(value, describe(key) + " must be a single value, not " + excerpt(yaml::flowText(value)) + '.');
    return value.isScalar();
}

bool Fields::isKnown(const Node& value) const {
    return !m_node.isMap() || std::ranges::find(m_known, value.key) != m_known.end();
}

std::string Fields::describe(std::string_view key) const {
    return "The value of " + excerpt(key) + " in " + m_owner;
}

} // namespace taktline::io
