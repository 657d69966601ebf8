#include "core/io/grid/NumberFormats.h"
#include "core/io/grid/Package.h"
#include "core/io/grid/Workbooks.h"
#include "core/io/text/Encoding.h"
#include "core/io/text/Text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

namespace taktline::io {
namespace {

/// Excel spells a character that XML cannot hold like `_x000D_`.
std::string unescaped(std::string_view text) {
    if (text.find("_x") == std::string_view::npos)
        return std::string(text);
    std::string plain;
    while (!text.empty()) {
        std::uint32_t code = 0;
        if (text.size() > 6 && text.starts_with("_x") && text[6] == '_' &&
            std::from_chars(&text[2], &text[6], code, 16).ptr == &text[6] &&
            (code < 0xD800 || code > 0xDFFF)) {
            if (code != 0)
                appendUtf8(plain, code);
            text.remove_prefix(7);
        } else {
            plain += text.front();
            text.remove_prefix(1);
        }
    }
    return plain;
}

Spot addressOf(std::string_view reference) {
    const std::size_t digits = std::min(reference.find_first_of("0123456789"), reference.size());
    Spot address{0, columnNamed(reference.substr(0, digits))};
    std::from_chars(reference.data() + digits, reference.data() + reference.size(), address.row);
    return address;
}

std::string withoutPercentCodes(std::string_view text) {
    std::string plain;
    for (; !text.empty(); text.remove_prefix(1)) {
        unsigned code = 0;
        const bool isCode = text.size() > 2 && text[0] == '%' &&
                            std::from_chars(&text[1], &text[1] + 2, code, 16).ptr == &text[1] + 2;
        plain += isCode ? static_cast<char>(code) : text[0];
        text.remove_prefix(isCode ? 2 : 0);
    }
    return plain;
}

/// The part that a relationship of the part `source` points to.
std::string partAt(const Package& package, std::string_view source, std::string target) {
    std::ranges::replace(target, '\\', '/');
    const std::string path =
        target.starts_with('/') ? target : std::string(source.substr(0, source.rfind('/') + 1)) + target;
    std::string part;
    for (const std::string_view step : split(path, '/')) {
        if (step == "..")
            part.resize(part.find('/') == std::string::npos ? 0 : part.rfind('/'));
        else if (!step.empty() && step != ".")
            part.append(part.empty() ? "" : "/").append(step);
    }
    return part.find('%') == std::string::npos || package.has(part) ? part : withoutPercentCodes(part);
}

std::string relationshipsOf(std::string part) {
    return part.insert(part.rfind('/') + 1, "_rels/") + ".rels";
}

/// Gathers a value, or the runs of a text without their phonetic guides.
class ValueText {
public:
    void open(std::string_view name) {
        m_phonetic = m_phonetic || name == "rPh";
        // Inline text stands in place of any value before it.
        if (name == "is")
            m_text.clear();
        m_inside = (name == "t" || name == "v") && !m_phonetic;
    }
    void close(std::string_view name) {
        m_phonetic = m_phonetic && name != "rPh";
        m_inside = false;
    }
    void add(std::string_view text) { m_text += m_inside ? text : ""; }
    std::string take() { return unescaped(std::exchange(m_text, {})); }

private:
    std::string m_text;
    bool m_inside = false;
    bool m_phonetic = false;
};

class XlsxReader {
public:
    XlsxReader(Package& package, GridBuilder& grid) : m_package(package), m_grid(grid) {}

    void read() {
        std::map<std::string, std::string, std::less<>> sheetParts;
        std::string stringsPart;
        std::string stylesPart;
        const std::string main = mainPartOf(m_package);
        m_package.read(relationshipsOf(main), {[&](const XmlTag& tag) {
                           const std::string part = partAt(m_package, main, std::string(tag["Target"]));
                           m_grid.count(1, part.size());
                           if (tag["Type"].ends_with("/worksheet"))
                               sheetParts.emplace(tag["Id"], part);
                           else if (tag["Type"].ends_with("/sharedStrings"))
                               stringsPart = part;
                           else if (tag["Type"].ends_with("/styles"))
                               stylesPart = part;
                       }});
        if (m_package.has(stringsPart))
            readStrings(stringsPart);
        if (m_package.has(stylesPart))
            readStyles(stylesPart);
        m_package.read(main, {[&](const XmlTag& tag) {
                           if (tag.name == "calcPr" && tag.isTrue("fullCalcOnLoad"))
                               m_grid.noteRecalculation();
                           const auto part = sheetParts.find(tag["id"]);
                           if (tag.name != "sheet" || part == sheetParts.end())
                               return;
                           m_grid.beginSheet(unescaped(tag["name"]),
                                             !tag["state"].empty() && tag["state"] != "visible");
                           readSheet(part->second);
                       }});
    }

private:
    struct OpenCell {
        std::string type;
        int style = 0;
        bool hasFormula = false;
    };

    void readStrings(const std::string& part) {
        ValueText value;
        m_package.read(part, {[&](const XmlTag& tag) { value.open(tag.name); },
                              [&](std::string_view name) {
                                  value.close(name);
                                  if (name == "si")
                                      m_grid.count(1, m_strings.emplace_back(value.take()).size());
                              },
                              [&](std::string_view text) { value.add(text); }});
    }

    void readStyles(const std::string& part) {
        std::string list;
        m_package.read(part, {[&](const XmlTag& tag) {
                           if (tag.name == "numFmts" || tag.name.ends_with("Xfs") || tag.name == "dxfs")
                               list = tag.name;
                           else if (tag.name == "numFmt" && list == "numFmts")
                               m_formats.define(tag.number("numFmtId", 0), tag["formatCode"]);
                           else if (tag.name == "xf" && list == "cellXfs")
                               m_formats.addStyle(tag.number("numFmtId", 0));
                       }});
    }

    void readSheet(const std::string& part) {
        ValueText value;
        Spot at;
        OpenCell cell;
        const auto open = [&](const XmlTag& tag) {
            value.open(tag.name);
            if (tag.name == "c") {
                at = tag["r"].empty() ? Spot{at.row, at.column + 1} : addressOf(tag["r"]);
                cell = {std::string(tag["t"]), tag.number("s", 0)};
            } else if (tag.name == "row") {
                at = {tag.number("r", std::min(at.row, mostGridRows) + 1), -1};
                if (tag.isTrue("hidden") || tag["ht"] == "0")
                    m_grid.hideRows(at.row, at.row);
            } else if (tag.name == "col" && tag.isTrue("hidden")) {
                m_grid.hideColumns(std::max(tag.number("min", 1), 1) - 1,
                                   std::max(tag.number("max", 1), 1) - 1);
            } else if (tag.name == "f") {
                cell.hasFormula = true;
            } else if (tag.name == "mergeCell") {
                const std::string_view range = tag["ref"];
                m_grid.merge(addressOf(range.substr(0, range.find(':'))),
                             addressOf(range.substr(range.find(':') + 1)));
            }
        };
        const auto close = [&](std::string_view name) {
            value.close(name);
            if (name != "c")
                return;
            GridCell read = cellOf(cell, value.take());
            if (cell.hasFormula)
                m_grid.noteFormula(at, read);
            m_grid.set(at.row, at.column, std::move(read));
        };
        m_package.read(part, {open, close, [&](std::string_view text) { value.add(text); }});
    }

    GridCell cellOf(const OpenCell& cell, const std::string& value) const {
        using Kind = GridCell::Kind;
        if (cell.type == "str" || cell.type == "inlineStr")
            return {value};
        if (value.empty())
            return cell.hasFormula ? GridCell{"a formula without a stored value", Kind::Error} : GridCell();
        if (cell.type == "s") {
            std::size_t index = m_strings.size();
            std::from_chars(value.data(), value.data() + value.size(), index);
            return index < m_strings.size() ? GridCell{m_strings[index]} : GridCell{"#REF!", Kind::Error};
        }
        if (cell.type == "b")
            return {value == "0" ? "FALSE" : "TRUE"};
        if (cell.type == "e")
            return {value, Kind::Error};
        const NumberFormat format = m_formats.formatOf(cell.style);
        return cell.type == "d" ? isoCell(value, format) : formattedCell(value, format);
    }

    static GridCell isoCell(const std::string& value, const NumberFormat& format) {
        const bool showsClock =
            format.look == NumberLook::Clock || format.look == NumberLook::HoursAndMinutes;
        const bool hasDate = value.find('-') != std::string::npos && !value.starts_with("1899-12-3");
        if (std::isnan(daysIn(value)) || (hasDate && !(showsClock && format.wrapsDays)))
            return {value, GridCell::Kind::Date};
        return formattedCell(daysIn(value) + (hasDate ? 1 : 0),
                             showsClock ? format : NumberFormat{NumberLook::Clock});
    }

    Package& m_package;
    GridBuilder& m_grid;
    std::vector<std::string> m_strings;
    NumberFormats m_formats;
};

} // namespace

std::string mainPartOf(Package& package) {
    std::string main;
    if (package.has("_rels/.rels"))
        package.read("_rels/.rels", {[&](const XmlTag& tag) {
                         if (tag["Type"].ends_with("/officeDocument"))
                             main = partAt(package, {}, std::string(tag["Target"]));
                     }});
    return main.empty() && package.has("xl/workbook.xml") ? "xl/workbook.xml" : main;
}

void readXlsx(Package& package, GridBuilder& grid) {
    XlsxReader(package, grid).read();
}

} // namespace taktline::io
