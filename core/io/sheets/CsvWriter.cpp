#include "core/io/grid/Delimited.h"
#include "core/io/sheets/Sheet.h"
#include "core/io/text/Files.h"

namespace taktline::io {
namespace {

struct FieldText {
    std::string operator()(std::monostate) const { return {}; }
    std::string operator()(Decimal number) const { return number.toString(); }
    std::string operator()(Share share) const {
        return Decimal::fromDouble(share.value).value_or(Decimal()).toString();
    }
    std::string operator()(Real number) const { return (*this)(Share{number.value}); }
    std::string operator()(const Formula& formula) const { return std::visit(*this, formula.value); }
    std::string operator()(const Bar& bar) const { return (*this)(bar.text); }
    std::string operator()(const std::string& text) const {
        // Quotes do not stop a spreadsheet from running a formula; a leading apostrophe does.
        std::string field = needsFormulaGuard(text) ? "'" : "";
        for (const char letter : text)
            field.append(letter == '"' ? 2 : 1, letter);
        return field.find_first_of(",;\"\t\r\n") == std::string::npos ? field : '"' + field + '"';
    }
};

} // namespace

void writeCsv(const Sheet& sheet, const std::filesystem::path& path) {
    // Excel needs the byte-order mark to read UTF-8.
    std::string text = "\xEF\xBB\xBF";
    for (const SheetRow& row : sheet.rows) {
        for (std::size_t i = 0; i < row.cells.size(); ++i)
            text.append(i > 0 ? "," : "").append(std::visit(FieldText(), row.cells[i]));
        text += "\r\n";
    }
    ReplacementFile(path).commit(text);
}

} // namespace taktline::io
