#include "core/io/grid/NumberFormats.h"
#include "core/io/grid/Package.h"
#include "core/io/grid/Workbooks.h"
#include "core/io/text/Encoding.h"

#include <algorithm>
#include <charconv>
#include <utility>

namespace taktline::io {
namespace {

/// Excel spells a character that XML cannot hold like `_x000D_`.
std::string unescaped(std::string_view text) {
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

struct Address {
    int row = 0;
    int column = -1;
};

Address addressOf(std::string_view reference) {
    const std::size_t digits = std::min(reference.find_first_of("0123456789"), reference.size());
    Address address{0, columnNamed(reference.substr(0, digits))};
    std::from_chars(reference.data() + digits, reference.data() + reference.size(), address.row);
    return address;
}

/// Gathers a value, or the runs of a text without their phonetic guides.
class ValueText {
public:
    void open(std::string_view name) {
        m_phonetic = m_phonetic || name == "rPh";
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
        m_package.read("xl/_rels/workbook.xml.rels", {[&](const XmlTag& tag) {
                           const std::string target(tag["Target"]);
                           const std::string part =
                               target.starts_with('/') ? target.substr(1) : "xl/" + target;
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
        m_package.read("xl/workbook.xml", {[&](const XmlTag& tag) {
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
        Address at;
        OpenCell cell;
        const auto open = [&](const XmlTag& tag) {
            value.open(tag.name);
            if (tag.name == "c") {
                at = tag["r"].empty() ? Address{at.row, at.column + 1} : addressOf(tag["r"]);
                cell = {std::string(tag["t"]), tag.number("s", 0)};
            } else if (tag.name == "row") {
                at = {tag.number("r", std::min(at.row, mostGridRows) + 1), -1};
            } else if (tag.name == "f") {
                cell.hasFormula = true;
            } else if (tag.name == "mergeCell") {
                const std::string_view range = tag["ref"];
                const Address first = addressOf(range.substr(0, range.find(':')));
                m_grid.mergeDown(first.row, first.column, addressOf(range.substr(range.find(':') + 1)).row);
            }
        };
        const auto close = [&](std::string_view name) {
            value.close(name);
            if (name == "c")
                m_grid.set(at.row, at.column, cellOf(cell, value.take()));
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
        if (cell.type == "e" || cell.type == "d")
            return {value, cell.type == "e" ? Kind::Error : Kind::Date};
        return numberCell(value, m_formats.lookOf(cell.style));
    }

    Package& m_package;
    GridBuilder& m_grid;
    std::vector<std::string> m_strings;
    NumberFormats m_formats;
};

} // namespace

void readXlsx(Package& package, GridBuilder& grid) {
    XlsxReader(package, grid).read();
}

} // namespace taktline::io
