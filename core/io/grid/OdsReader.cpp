#include "core/io/grid/NumberFormats.h"
#include "core/io/grid/Package.h"
#include "core/io/grid/Workbooks.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <set>

namespace taktline::io {
namespace {

/// The days in a duration such as `PT00H02M00.5S`; not a number if it is none.
double daysOf(std::string_view duration) {
    if (!duration.starts_with('P'))
        return std::nan("");
    double seconds = 0;
    const char* const end = duration.data() + duration.size();
    for (const char* at = duration.data() + 1; at != end; ++at) {
        if (*at == 'T')
            continue;
        double amount = 0;
        at = std::from_chars(at, end, amount).ptr;
        if (at == end)
            return std::nan("");
        seconds += amount * (*at == 'D' ? 86'400 : *at == 'H' ? 3600 : *at == 'M' ? 60 : 1);
    }
    return seconds / 86'400;
}

class OdsReader {
public:
    explicit OdsReader(GridBuilder& grid) : m_grid(grid) {}

    void open(const XmlTag& tag) {
        if (m_passedOver > 0 || tag.name == "annotation" || tag.name == "shapes" || tag.name == "frame" ||
            tag.name == "custom-shape" || tag.name == "tracked-changes")
            ++m_passedOver;
        else if (tag.name == "style")
            m_style = tag["name"];
        else if (tag.name == "table-properties" && tag["display"] == "false")
            m_hiddenStyles.insert(m_style);
        else if (tag.name == "table")
            openSheet(tag);
        else if (tag.name == "table-row")
            openRow(tag);
        else if (isCell(tag.name))
            openCell(tag);
        else if (tag.name == "p")
            m_shown += m_paragraphs++ > 0 ? "\n" : "";
        else if (tag.name == "s")
            m_shown.append(std::clamp(tag.number("c", 1), 0, 8), ' ');
        else if (tag.name == "line-break" || tag.name == "tab")
            m_shown += tag.name == "tab" ? '\t' : '\n';
        m_inParagraph = m_inParagraph || (m_passedOver == 0 && tag.name == "p");
    }

    void close(std::string_view name) {
        if (m_passedOver > 0)
            --m_passedOver;
        else if (name == "p")
            m_inParagraph = false;
        else if (isCell(name))
            closeCell();
        else if (name == "table-row")
            m_row = std::min(m_row + m_rowRepeats, mostGridRows + 1);
    }

    void text(std::string_view text) { m_shown += m_inParagraph && m_passedOver == 0 ? text : ""; }

private:
    static bool isCell(std::string_view name) { return name == "table-cell" || name == "covered-table-cell"; }

    static int countOf(const XmlTag& tag, std::string_view attribute) {
        return std::clamp(tag.number(attribute, 1), 1, mostGridRows);
    }

    void openSheet(const XmlTag& tag) {
        m_grid.beginSheet(std::string(tag["name"]), m_hiddenStyles.contains(tag["style-name"]));
        m_row = 1;
    }

    void openRow(const XmlTag& tag) {
        m_rowRepeats = countOf(tag, "number-rows-repeated");
        m_column = 0;
    }

    void openCell(const XmlTag& tag) {
        const std::string_view type = tag["value-type"];
        m_shown.clear();
        m_paragraphs = 0;
        m_columnRepeats = countOf(tag, "number-columns-repeated");
        m_isClock = type == "time";
        m_isFormula = !tag["formula"].empty();
        if (type == "float" || type == "percentage" || type == "currency")
            m_cell = numberCell(tag["value"], NumberLook::Plain);
        else if (m_isClock)
            m_cell = numberCell(daysOf(tag["time-value"]), NumberLook::Clock);
        else if (type == "date")
            m_cell = {std::string(tag["date-value"]), GridCell::Kind::Date};
        else if (type == "boolean")
            m_cell = {tag["boolean-value"] == "true" ? "TRUE" : "FALSE"};
        else
            m_cell = {};
        if (const int rows = countOf(tag, "number-rows-spanned"); rows > 1)
            m_grid.mergeDown(m_row, m_column, m_row + rows - 1);
    }

    void closeCell() {
        if (m_isFormula &&
            (m_shown.starts_with("Err:") || (m_shown.starts_with('#') && m_shown.size() > 3 &&
                                             m_shown.find_first_of("!?/") != std::string::npos)))
            m_cell = {m_shown, GridCell::Kind::Error};
        else if (m_cell.empty())
            m_cell.text = withoutBlanks(m_shown);
        else if (m_isClock && m_cell.text.ends_with(":00") && !m_shown.ends_with(":00") &&
                 std::ranges::count(m_shown, ':') == 1)
            m_cell.kind = GridCell::Kind::HoursAndMinutes;
        for (int row = 0; !m_cell.empty() && row < m_rowRepeats; ++row) {
            for (int column = 0; column < m_columnRepeats; ++column) {
                m_grid.count(row > 0 || column > 0 ? 1 : 0, 0);
                m_grid.set(m_row + row, m_column + column, m_cell);
            }
        }
        m_column = std::min(m_column + m_columnRepeats, mostGridColumns);
    }

    GridBuilder& m_grid;
    std::string m_style;
    std::set<std::string, std::less<>> m_hiddenStyles;
    /// The depth within a comment or a drawing.
    int m_passedOver = 0;
    int m_row = 1;
    int m_rowRepeats = 1;
    int m_column = 0;
    int m_columnRepeats = 1;
    GridCell m_cell;
    bool m_isClock = false;
    bool m_isFormula = false;
    std::string m_shown;
    int m_paragraphs = 0;
    bool m_inParagraph = false;
};

} // namespace

void readOds(Package& package, GridBuilder& grid) {
    OdsReader reader(grid);
    package.read("content.xml", {[&](const XmlTag& tag) { reader.open(tag); },
                                 [&](std::string_view name) { reader.close(name); },
                                 [&](std::string_view text) { reader.text(text); }});
}

} // namespace taktline::io
