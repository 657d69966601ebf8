#include "core/io/grid/NumberFormats.h"
#include "core/io/grid/Package.h"
#include "core/io/grid/Workbooks.h"
#include "core/io/text/Text.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace taktline::io {
namespace {

/// How a time is formatted, going by what the sheet shows for it.
NumberFormat clockShownAs(std::string_view shown, double days) {
    const std::vector<std::string_view> parts = split(shown.substr(0, shown.find(' ')), ':');
    if (parts.size() < 2 || !isDigits(parts[0]))
        return {NumberLook::Clock};
    const double first = parseDecimal(parts[0]).value.toDouble();
    const double minutes = std::floor(days * 1440 + 1e-6);
    const double hours = std::floor(minutes / 60);
    const bool countsOn = first == hours || first == minutes;
    const bool startsWithHours = (first == hours || first == std::fmod(hours, 24)) &&
                                 parseDecimal(parts[1]).value.toDouble() == std::fmod(minutes, 60);
    return {parts.size() == 2 && startsWithHours && minutes > 0 ? NumberLook::HoursAndMinutes
                                                                : NumberLook::Clock,
            !countsOn};
}

/// Whether the format has added more to a number than the marks of the locale.
bool isDressed(std::string_view shown) {
    return shown.find_first_not_of("0123456789.,' -+E#\u00A0\u202F") != std::string_view::npos ||
           (shown.size() > 1 && shown[0] == '0' && isDigits(shown));
}

class OdsReader {
public:
    explicit OdsReader(GridBuilder& grid) : m_grid(grid) {}

    void open(const XmlTag& tag) {
        // Within a cell, anything but its own paragraphs is a comment or a drawing.
        const bool isForeign =
            m_inCell && !m_inParagraph && tag.name != "p" && tag.name != "h" && !tag.name.starts_with("list");
        if (m_passedOver > 0 || isForeign || tag.name == "annotation" || tag.name == "shapes" ||
            tag.name == "frame" || tag.name == "custom-shape" || tag.name == "tracked-changes" ||
            tag.name == "ruby-text" || tag.name == "dde-links")
            ++m_passedOver;
        else if (tag.name == "style")
            m_style = tag["name"];
        else if (tag.name == "table-properties" && tag["display"] == "false")
            m_hiddenStyles.insert(m_style);
        else if (tag.name == "table")
            openSheet(tag);
        else if (tag.name == "table-column")
            openColumn(tag);
        else if (tag.name == "table-row")
            openRow(tag);
        else if (isCell(tag.name))
            openCell(tag);
        else if (tag.name == "p" || tag.name == "h")
            openParagraph();
        else if (tag.name == "s")
            m_shown.append(std::clamp(tag.number("c", 1), 0, 8), ' ');
        else if (tag.name == "line-break" || tag.name == "tab")
            m_shown += tag.name == "tab" ? '\t' : '\n';
    }

    void close(std::string_view name) {
        if (m_passedOver > 0)
            --m_passedOver;
        else if (name == "p" || name == "h")
            m_inParagraph = false;
        else if (isCell(name))
            closeCell();
        else if (name == "table-row")
            m_row = std::min(m_row + m_rowRepeats, mostGridRows + 1);
    }

    void text(std::string_view text) { m_shown += m_inParagraph && m_passedOver == 0 ? text : ""; }

private:
    struct OpenCell {
        std::string type;
        std::string value;
        bool isFormula = false;
        bool isError = false;
        /// By a merged cell, which hides whatever it still holds.
        bool isCovered = false;
    };

    static bool isCell(std::string_view name) { return name == "table-cell" || name == "covered-table-cell"; }
    static bool isHidden(const XmlTag& tag) {
        return tag["visibility"] == "collapse" || tag["visibility"] == "filter";
    }

    static int countOf(const XmlTag& tag, std::string_view attribute) {
        return std::clamp(tag.number(attribute, 1), 1, mostGridRows);
    }

    void openSheet(const XmlTag& tag) {
        m_grid.beginSheet(std::string(tag["name"]), m_hiddenStyles.contains(tag["style-name"]));
        m_row = 1;
        m_column = 0;
    }

    void openColumn(const XmlTag& tag) {
        const int end = std::min(m_column + countOf(tag, "number-columns-repeated"), mostGridColumns);
        if (isHidden(tag))
            m_grid.hideColumns(m_column, end - 1);
        m_column = end;
    }

    void openRow(const XmlTag& tag) {
        m_rowRepeats = countOf(tag, "number-rows-repeated");
        m_column = 0;
        if (isHidden(tag))
            m_grid.hideRows(m_row, m_row + m_rowRepeats - 1);
    }

    void openParagraph() {
        m_shown += m_paragraphs++ > 0 ? "\n" : "";
        m_inParagraph = true;
    }

    void openCell(const XmlTag& tag) {
        const std::string type(tag["value-type"]);
        const bool isNumber = type == "float" || type == "percentage" || type == "currency";
        m_cell = {isNumber ? "float" : type, std::string(isNumber ? tag["value"] : tag[type + "-value"]),
                  !tag["formula"].empty(), tag.qualified("calcext:value-type") == "error",
                  tag.name != "table-cell"};
        m_inCell = true;
        m_shown.clear();
        m_paragraphs = 0;
        m_columnRepeats = countOf(tag, "number-columns-repeated");
        const Spot last{m_row + countOf(tag, "number-rows-spanned") - 1,
                        m_column + countOf(tag, "number-columns-spanned") - 1};
        if (last != Spot{m_row, m_column})
            m_grid.merge({m_row, m_column}, last);
    }

    bool showsError() const {
        return m_cell.isError || (m_cell.isFormula && (m_shown.starts_with("Err:") ||
                                                       (m_shown.starts_with('#') && m_shown.size() > 3 &&
                                                        m_shown.find_first_of("!?/") != std::string::npos)));
    }

    GridCell readCell() const {
        using Kind = GridCell::Kind;
        const std::string shown(withoutBlanks(m_shown));
        if (showsError())
            return {shown.empty() ? "an error value" : shown, Kind::Error};
        if (m_cell.isFormula && m_cell.type.empty() && m_paragraphs == 0)
            return {"a formula without a stored value", Kind::Error};
        if (m_cell.value.empty() || m_cell.type == "string")
            return {m_cell.value.empty() ? shown : m_cell.value};
        if (m_cell.type == "boolean")
            return {m_cell.value == "true" ? "TRUE" : "FALSE"};
        const bool showsClock = shown.find(':') != std::string::npos &&
                                shown.find_first_not_of("0123456789:.,") == std::string::npos;
        if (m_cell.type == "time" || (m_cell.type == "date" && showsClock))
            return formattedCell(daysIn(m_cell.value), clockShownAs(shown, daysIn(m_cell.value)));
        if (m_cell.type == "date")
            return {m_cell.value, Kind::Date};
        GridCell number = numberCell(m_cell.value, NumberLook::Plain);
        if (number.kind == Kind::Number && isDressed(shown))
            number.dressed = std::make_shared<const std::string>(shown);
        return number;
    }

    void closeCell() {
        const GridCell cell = m_cell.isCovered ? GridCell() : readCell();
        if (m_cell.isFormula)
            m_grid.noteFormula({m_row, m_column}, cell);
        for (int row = 0; !withoutBlanks(cell.text).empty() && row < m_rowRepeats; ++row) {
            for (int column = 0; column < m_columnRepeats; ++column) {
                m_grid.count(row > 0 || column > 0 ? 1 : 0, 0);
                m_grid.set(m_row + row, m_column + column, cell);
            }
        }
        m_column = std::min(m_column + m_columnRepeats, mostGridColumns);
        m_inCell = false;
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
    OpenCell m_cell;
    bool m_inCell = false;
    std::string m_shown;
    int m_paragraphs = 0;
    bool m_inParagraph = false;
};

} // namespace

void readOds(Package& package, GridBuilder& grid) {
    if (package.has("META-INF/manifest.xml"))
        package.read("META-INF/manifest.xml", {[&](const XmlTag& tag) {
                         if (tag.name == "encryption-data")
                             grid.fail(passwordMessage);
                     }});
    OdsReader reader(grid);
    bool opensBody = false;
    package.read("content.xml",
                 {[&](const XmlTag& tag) {
                      if (std::exchange(opensBody, tag.name == "body") && tag.name != "spreadsheet")
                          grid.fail(documentMessage);
                      reader.open(tag);
                  },
                  [&](std::string_view name) { reader.close(name); },
                  [&](std::string_view text) { reader.text(text); }});
}

} // namespace taktline::io
