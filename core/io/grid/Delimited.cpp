#include "core/io/grid/Delimited.h"

#include "core/io/text/Text.h"
#include "core/model/Diagnostic.h"

#include <algorithm>
#include <optional>

namespace taktline::io {
namespace {

class Splitter {
public:
    Splitter(std::string_view text, char separator, const std::string& fileName, const Progress& progress)
        : m_text(text), m_separator(separator != ' '                            ? std::string(1, separator)
                                    : text.find("  ") == std::string_view::npos ? " "
                                                                                : "  "),
          m_grid(fileName, progress) {}

    Grid split() && {
        m_grid.beginSheet({}, false);
        for (; m_at < m_text.size(); ++m_row, ++m_at) {
            for (m_column = 0;; ++m_column, m_at += m_separator.size()) {
                std::string field = takeField();
                if (field.starts_with('\'') && needsFormulaGuard(field))
                    field.erase(0, 1);
                m_grid.set(m_row, m_column, {std::move(field)});
                if (m_at == m_text.size() || m_text[m_at] == '\n')
                    break;
            }
            m_grid.widen(m_row, std::min(m_column + 1, mostGridColumns));
            if (m_row % 4096 == 0)
                m_grid.report(m_at, m_text.size());
        }
        Grid grid = std::move(m_grid).finish();
        grid.separator = m_separator.front();
        return grid;
    }

private:
    bool endsField(std::size_t at) const {
        if (at == m_text.size() || m_text[at] == '\n')
            return true;
        // The blank in a list such as `2, 3`.
        const bool continuesList =
            m_separator == " " && at > 0 && (m_text[at - 1] == ',' || m_text[at - 1] == ';');
        return !continuesList && m_text.substr(at).starts_with(m_separator);
    }

    std::string takeField() {
        m_at = std::min(m_text.find_first_not_of(' ', m_at), m_text.size());
        // Excel's way to keep a field as text.
        if (m_text.substr(m_at).starts_with("=\""))
            if (std::optional<std::string> field = takeQuoted(m_at + 1))
                return std::move(*field);
        if (m_text.substr(m_at).starts_with('"'))
            if (std::optional<std::string> field = takeQuoted(m_at))
                return std::move(*field);
        const std::size_t start = m_at;
        while (!endsField(m_at))
            ++m_at;
        return std::string(m_text.substr(start, m_at - start));
    }

    /// Nothing if the quotes are part of the text, as in `"Big" bolt`.
    std::optional<std::string> takeQuoted(std::size_t opening) {
        std::string field;
        std::size_t at = opening + 1;
        for (; at < m_text.size() && (m_text[at] != '"' || m_text.substr(at).starts_with("\"\"")); ++at) {
            field += m_text[at];
            at += m_text[at] == '"' ? 1 : 0;
        }
        if (at == m_text.size())
            throw InputError("A quotation mark opens here and is never closed. The file may be cut short.",
                             m_grid.fileName() + ", cell " + columnName(m_column) + std::to_string(m_row));
        for (++at; !endsField(at); ++at)
            if (m_text[at] != ' ')
                return std::nullopt;
        m_at = at;
        return field;
    }

    std::string_view m_text;
    std::string m_separator;
    GridBuilder m_grid;
    std::size_t m_at = 0;
    int m_row = 1;
    int m_column = 0;
};

} // namespace

Grid readDelimited(std::string_view text, char separator, const std::string& fileName,
                   const Progress& progress) {
    return Splitter(text, separator, fileName, progress).split();
}

bool needsFormulaGuard(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of('\''), text.size()));
    return trimmed(text).find_first_of("=+-@") == 0 || text.find_first_of("\t\r") == 0;
}

} // namespace taktline::io
