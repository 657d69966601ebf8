#include "core/io/yaml/Parser.h"

#include "core/io/text/Encoding.h"
#include "core/io/text/Text.h"
#include "core/io/yaml/Masking.h"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <optional>
#include <set>
#include <sstream>

namespace taktline::io::yaml {
namespace {

constexpr std::size_t deepestNesting = 64;
constexpr std::ptrdiff_t mostMarks = 2'000'000;
/// What anchors and aliases may copy in all, in bytes of memory.
constexpr std::size_t mostCopied = std::size_t{128} << 20;

/// yaml-cpp turns the escapes `\_` and `\N` into single Latin-1 bytes.
std::string repaired(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const CodePoint next = firstCodePoint(text);
        appendUtf8(result, next.length > 0 ? next.value : static_cast<unsigned char>(text.front()));
        text.remove_prefix(std::max<std::size_t>(next.length, 1));
    }
    return result;
}

/// Builds the tree from events, because yaml-cpp's own forgets how a null was spelt and checks no alias.
class TreeBuilder : public YAML::EventHandler {
public:
    TreeBuilder(std::string_view source, bool isMasked, const Places& places)
        : m_source(source), m_isMasked(isMasked), m_places(places) {}

    Node takeRoot() { return std::move(m_root); }
    int documentLine() const { return m_documentLine; }
    /// The line of the innermost list or map that is still open.
    int openLine() const { return m_open.empty() ? 0 : m_open.back().node.line; }

    void OnDocumentStart(const YAML::Mark& mark) override {
        m_documentLine = mark.line + 1;
        m_anchors.clear();
    }
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        add({.text = nullSpelling(mark), .line = mark.line + 1}, anchor);
    }
    void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  const std::string& value) override {
        const std::optional<std::string> meant = m_isMasked ? unmasked(value) : value;
        if (!meant)
            fail(mark.line + 1,
                 "An escape from \\uD800 to \\uDFFF is only half a character. Type the character itself.");
        add({.text = isUtf8(*meant) ? *meant : repaired(*meant), .plain = tag == "?", .line = mark.line + 1},
            anchor);
    }
    void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        const auto found = m_anchors.find(anchor);
        if (found == m_anchors.end())
            fail(mark.line + 1, "This alias refers to a value that it is part of.");
        charge(found->second, m_open.size(), mark.line + 1);
        Node copy = found->second;
        copy.line = mark.line + 1;
        add(std::move(copy), YAML::NullAnchor);
    }
    void OnSequenceStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value) override {
        open(Node::Kind::List, mark, anchor);
    }
    void OnMapStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value) override {
        open(Node::Kind::Map, mark, anchor);
    }
    void OnSequenceEnd() override { close(); }
    void OnMapEnd() override { close(); }

private:
    struct Open {
        Node node;
        YAML::anchor_t anchor = YAML::NullAnchor;
        std::optional<Node> key;
        std::set<std::string> keys;
        /// The maps after `<<`.
        std::vector<Node> merged;
    };

    [[noreturn]] void fail(int line, std::string message) const {
        throw InputError(std::move(message), m_places.at(line));
    }

    bool expectsKey() const { return !m_open.empty() && m_open.back().node.isMap() && !m_open.back().key; }

    /// The mark of a blank value is on whatever follows it, which may be a key that is spelt like a null.
    std::string nullSpelling(const YAML::Mark& mark) const {
        const auto skip = [](std::string_view& text, std::size_t count) {
            text.remove_prefix(std::min(count, text.size()));
        };
        std::string_view rest = m_source;
        skip(rest, static_cast<std::size_t>(mark.pos));
        if (rest.starts_with('&')) {
            skip(rest, rest.find_first_of(" \t\n,]}"));
            skip(rest, rest.find_first_not_of(" \t"));
        }
        for (const std::string_view spelling : {"~", "null", "Null", "NULL"}) {
            if (!rest.starts_with(spelling))
                continue;
            skip(rest, spelling.size());
            skip(rest, rest.find_first_not_of(" \t"));
            return expectsKey() || rest.find_first_of("\n#,]}") == 0 ? std::string(spelling) : "";
        }
        return {};
    }

    void checkDepth(std::size_t depth, int line) const {
        if (depth > deepestNesting)
            fail(line, "Lists and mappings are nested more than " + std::to_string(deepestNesting) +
                           " deep, which is the limit.");
    }

    void charge(const Node& node, std::size_t depth, int line) {
        checkDepth(depth, line);
        m_copied += sizeof(Node) + node.text.size() + node.key.size();
        if (m_copied > mostCopied)
            fail(line, "The aliases repeat more than " + std::to_string(mostCopied >> 20) +
                           " MiB of data, which is the limit.");
        for (const Node& item : node.items)
            charge(item, depth + 1, line);
    }

    void open(Node::Kind kind, const YAML::Mark& mark, YAML::anchor_t anchor) {
        checkDepth(m_open.size() + 1, mark.line + 1);
        m_open.push_back({{.kind = kind, .line = mark.line + 1}, anchor});
    }

    void close() {
        Open closed = std::move(m_open.back());
        m_open.pop_back();
        for (Node& source : closed.merged) {
            if (!source.isMap())
                fail(source.line, "Only mappings can be merged with <<.");
            for (Node& entry : source.items)
                if (closed.keys.insert(entry.key).second)
                    closed.node.items.push_back(std::move(entry));
        }
        add(std::move(closed.node), closed.anchor);
    }

    void add(Node node, YAML::anchor_t anchor) {
        if (anchor != YAML::NullAnchor) {
            charge(node, m_open.size(), node.line);
            m_anchors[anchor] = node;
        }
        if (m_open.empty())
            m_root = std::move(node);
        else if (m_open.back().node.isList())
            m_open.back().node.items.push_back(std::move(node));
        else if (expectsKey())
            addKey(m_open.back(), std::move(node));
        else
            addValue(m_open.back(), std::move(node));
    }

    void addKey(Open& map, Node key) const {
        if (!key.isScalar())
            fail(key.line, "A key must be text, not a list or a mapping.");
        if (!map.keys.insert(key.text).second)
            fail(key.line, "The key " + excerpt(key.text) + " is repeated. Keep one.");
        map.key = std::move(key);
    }

    static void addValue(Open& map, Node value) {
        const Node& key = *map.key;
        if (value.isBlank())
            value.line = key.line;
        if (!key.plain || key.text != "<<")
            map.node.add(key.text, std::move(value)).keyLine = key.line;
        else if (value.isList())
            map.merged = std::move(value.items);
        else
            map.merged.push_back(std::move(value));
        map.key.reset();
    }

    std::string_view m_source;
    bool m_isMasked;
    const Places& m_places;
    std::vector<Open> m_open;
    std::map<YAML::anchor_t, Node> m_anchors;
    std::size_t m_copied = 0;
    int m_documentLine = 0;
    Node m_root;
};

std::string likelyCause(std::string_view line) {
    constexpr auto none = std::string_view::npos;
    const std::size_t colon = line.find(':');
    if (line.find('\t') < line.find_first_not_of(" \t"))
        return " Indent with spaces, not tabs.";
    if (line.find("\xC2\xA0") != none)
        return " It holds a no-break space; type an ordinary one.";
    if (colon != none && colon + 1 < line.size() && line[colon + 1] != ' ')
        return " Put a space after the colon.";
    if (colon != none && line.find(": ", colon + 1) != none && line.find('{') == none)
        return " Put text that holds a colon in quotes.";
    return {};
}

InputError syntaxError(const YAML::Exception& error, int openLine, std::string_view text,
                       const Places& places) {
    if (error.msg == YAML::ErrorMsg::DOC_IN_SCALAR)
        return InputError("A quote that opens on or after this line is never closed.", places.at(openLine));
    const std::vector<std::string_view> lines = split(text, '\n');
    const int line = std::clamp(error.mark.line + 1, 1, static_cast<int>(lines.size()));
    if (error.msg == YAML::ErrorMsg::END_OF_MAP_FLOW || error.msg == YAML::ErrorMsg::END_OF_SEQ_FLOW)
        return InputError("This is not valid YAML: a bracket that opens here is not closed, or a comma or "
                          "quotes are missing by line " +
                              std::to_string(line) + '.',
                          places.at(openLine));
    // A key without a space after its colon runs on as text, and fails only on the next line.
    const bool runsOn = line > 1 && likelyCause(lines[line - 1]).empty() &&
                        !likelyCause(lines[line - 2]).empty() && error.msg == YAML::ErrorMsg::MAP_VALUE;
    const int faulty = runsOn ? line - 1 : line;
    const std::string_view content = trimmed(lines[faulty - 1]);
    return InputError("This is not valid YAML (" + printable(error.msg) + ")" +
                          (content.empty() ? "" : ": " + excerpt(content)) + '.' +
                          likelyCause(lines[faulty - 1]),
                      places.at(faulty));
}

} // namespace

Node parse(std::string_view text, const Places& places) {
    // Counted first, because yaml-cpp holds a whole list in brackets before it reports any of it.
    const auto isMark = [](char each) { return each == ',' || each == '\n' || each == '[' || each == '{'; };
    if (std::ranges::count_if(text, isMark) > mostMarks)
        throw InputError("The file has more than " + std::to_string(mostMarks) +
                             " values and lines, which is the limit.",
                         places.at(0));
    const std::optional<std::string> stoodIn = masked(text);
    // Without an end mark, yaml-cpp lets an unclosed quote swallow the rest of the file.
    const std::string source =
        (stoodIn ? *stoodIn : std::string(text)) + (text.ends_with('\n') ? "...\n" : "\n...\n");
    std::istringstream stream(source);
    TreeBuilder builder(source, stoodIn.has_value(), places);
    try {
        YAML::Parser parser(stream);
        parser.HandleNextDocument(builder);
        Node root = builder.takeRoot();
        // A stray comma yields blank documents without end.
        for (int blanks = 0; parser.HandleNextDocument(builder); ++blanks)
            if (!builder.takeRoot().isBlank() || blanks > 2)
                throw InputError("More follows the end of the project here. A file holds one YAML document.",
                                 places.at(builder.documentLine()));
        return root;
    } catch (const YAML::Exception& error) {
        throw syntaxError(error, builder.openLine(), text, places);
    }
}

} // namespace taktline::io::yaml
