#include "core/io/grid/Graphviz.h"

#include "core/io/text/Text.h"
#include "core/model/Diagnostic.h"

#include <algorithm>

namespace taktline::io {
namespace {

struct DotToken {
    enum class Kind { End, Name, QuotedName, Mark };

    Kind kind = Kind::End;
    std::string text;

    bool isName() const { return kind == Kind::Name || kind == Kind::QuotedName; }
    /// A mark or a keyword.
    bool is(std::string_view word) const { return kind != Kind::QuotedName && lowerCase(text) == word; }
};

class DotTokens {
public:
    explicit DotTokens(std::string_view text) : m_text(text) { take(); }

    const DotToken& next() const { return m_next; }
    int line() const { return 1 + static_cast<int>(std::ranges::count(m_text.substr(0, m_at), '\n')); }

    DotToken take() {
        DotToken taken = std::move(m_next);
        skipBlanksAndComments();
        m_next = read();
        return taken;
    }

    bool takeIf(std::string_view word) {
        const bool found = m_next.is(word);
        if (found)
            take();
        return found;
    }

private:
    std::string_view rest() const { return m_text.substr(m_at); }

    void skipPast(std::string_view end) {
        m_at = std::min(std::min(m_text.find(end, m_at), m_text.size()) + end.size(), m_text.size());
    }

    void skipBlanksAndComments() {
        for (;;) {
            m_at = std::min(m_text.find_first_not_of(" \t\n", m_at), m_text.size());
            if (rest().starts_with("/*"))
                skipPast("*/");
            else if (rest().starts_with("//") || rest().starts_with('#'))
                skipPast("\n");
            else
                return;
        }
    }

    DotToken read() {
        if (rest().empty())
            return {};
        if (rest().starts_with('"'))
            return readQuoted();
        const std::size_t start = m_at;
        if (rest().starts_with('<')) {
            for (int depth = 0; m_at < m_text.size() && (m_at == start || depth > 0); ++m_at)
                depth += m_text[m_at] == '<' ? 1 : m_text[m_at] == '>' ? -1 : 0;
            return {DotToken::Kind::QuotedName, std::string(m_text.substr(start, m_at - start))};
        }
        const auto isArrow = [&] { return rest().starts_with("->") || rest().starts_with("--"); };
        while (!rest().empty() && !isArrow() && rest().substr(0, 1).find_first_of(" \t\n{}[];,=:\"/") != 0)
            ++m_at;
        const bool isName = m_at > start;
        m_at += isName ? 0 : isArrow() ? 2 : 1;
        return {isName ? DotToken::Kind::Name : DotToken::Kind::Mark,
                std::string(m_text.substr(start, m_at - start))};
    }

    DotToken readQuoted() {
        DotToken token{DotToken::Kind::QuotedName};
        for (++m_at; m_at < m_text.size() && m_text[m_at] != '"'; ++m_at) {
            m_at += rest().starts_with("\\\"") ? 1 : 0;
            token.text += m_text[m_at];
        }
        m_at = std::min(m_at + 1, m_text.size());
        return token;
    }

    std::string_view m_text;
    std::size_t m_at = 0;
    DotToken m_next;
};

bool takeOpening(DotTokens& tokens) {
    tokens.takeIf("strict");
    if (!tokens.takeIf("digraph") && !tokens.takeIf("graph"))
        return false;
    if (tokens.next().isName())
        tokens.take();
    return tokens.takeIf("{");
}

class DotReader {
public:
    DotReader(std::string_view text, const std::string& fileName) : m_tokens(text), m_grid(fileName) {}

    Grid read() && {
        m_grid.beginSheet({}, false);
        addRow("From", "To");
        takeOpening(m_tokens);
        readBlock(0, {});
        Grid grid = std::move(m_grid).finish();
        grid.isDrawing = true;
        return grid;
    }

private:
    using Nodes = std::vector<std::string>;

    struct Style {
        bool isReversed = false;
        /// Such arrows only arrange the drawing.
        bool isInvisible = false;
    };

    [[noreturn]] void fail(const std::string& message) const {
        throw InputError(message, m_grid.fileName() + ':' + std::to_string(m_tokens.line()));
    }

    void addRow(const std::string& from, const std::string& to) {
        m_grid.set(++m_row, 0, {from});
        m_grid.set(m_row, 1, {to});
    }

    /// Up to the closing brace. Returns the nodes within.
    Nodes readBlock(int depth, Style style) {
        if (constexpr int deepest = 50; depth > deepest)
            fail("The graph nests its subgraphs more deeply than Taktline reads.");
        Nodes nodes;
        while (!m_tokens.takeIf("}")) {
            if (m_tokens.takeIf("edge"))
                style = readAttributes(style);
            else if (m_tokens.takeIf("node") || m_tokens.takeIf("graph"))
                readAttributes({});
            else if (!m_tokens.takeIf(";"))
                readChain(depth, style, nodes);
        }
        return nodes;
    }

    void readChain(int depth, Style style, Nodes& nodes) {
        std::vector<Nodes> chain{readEnd(depth, style)};
        if (m_tokens.takeIf("=")) {
            m_tokens.take();
            return;
        }
        while (m_tokens.takeIf("->"))
            chain.push_back(readEnd(depth, style));
        if (m_tokens.next().is("--"))
            fail("This link has no direction. Write it with an arrow, as in A -> B.");
        style = readAttributes(style);
        for (std::size_t i = 0; i < chain.size(); ++i) {
            nodes.insert(nodes.end(), chain[i].begin(), chain[i].end());
            for (const std::string& from : i > 0 && !style.isInvisible ? chain[i - 1] : Nodes())
                for (const std::string& to : chain[i])
                    addRow(style.isReversed ? to : from, style.isReversed ? from : to);
        }
    }

    Nodes readEnd(int depth, Style style) {
        if (m_tokens.takeIf("subgraph") && m_tokens.next().isName())
            m_tokens.take();
        if (m_tokens.takeIf("{"))
            return readBlock(depth + 1, style);
        Nodes nodes;
        do {
            if (!m_tokens.next().isName())
                fail("A task's id or a closing brace is missing here. Check that Graphviz draws the file.");
            nodes.push_back(m_tokens.take().text);
            while (m_tokens.takeIf(":"))
                m_tokens.take();
        } while (m_tokens.takeIf(","));
        return nodes;
    }

    Style readAttributes(Style style) {
        while (m_tokens.takeIf("[")) {
            while (!m_tokens.takeIf("]")) {
                const DotToken key = m_tokens.take();
                if (key.kind == DotToken::Kind::End)
                    fail("A bracket is never closed. The file may be cut short.");
                const std::string value = m_tokens.takeIf("=") ? m_tokens.take().text : "";
                if (key.text == "dir")
                    style.isReversed = value == "back";
                else if (key.text == "style")
                    style.isInvisible = value.starts_with("invis");
            }
        }
        return style;
    }

    DotTokens m_tokens;
    GridBuilder m_grid;
    int m_row = 0;
};

} // namespace

bool isGraphviz(std::string_view text) {
    DotTokens tokens(text.substr(0, 1 << 16));
    return takeOpening(tokens);
}

Grid readGraphviz(std::string_view text, const std::string& fileName) {
    return DotReader(text, fileName).read();
}

} // namespace taktline::io
