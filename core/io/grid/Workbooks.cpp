#include "core/io/grid/Workbooks.h"

#include "core/io/grid/Package.h"
#include "core/io/text/Text.h"
#include "core/model/Diagnostic.h"

namespace taktline::io {
namespace {

bool isZip(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

void readPackage(Package& package, GridBuilder& grid) {
    const std::string main = mainPartOf(package);
    if (main.ends_with(".bin"))
        grid.fail("This is a binary workbook (.xlsb), which Taktline does not read. Save it as .xlsx.");
    else if (main.starts_with("word/") || main.starts_with("ppt/"))
        grid.fail(documentMessage);
    else if (!main.empty())
        readXlsx(package, grid);
    else if (package.has("content.xml"))
        readOds(package, grid);
    else if (package.has("encrypted-package"))
        grid.fail(passwordMessage);
    else if (package.has("Index/Document.iwa"))
        grid.fail("This is a file of Apple Numbers. Export it from there as .xlsx.");
    else
        grid.fail("This is a zip archive, not a workbook. Unpack it, and open the table within.");
}

} // namespace

void refuseOtherFormats(std::string_view bytes, const std::string& fileName) {
    const std::string start = lowerCase(trimmed(bytes).substr(0, 1 << 12));
    const auto holds = [&](const char* part) { return start.find(part) != std::string::npos; };
    const bool isMarkup =
        start.starts_with('<') && (start.starts_with("<!") || start.starts_with("<?xml") || holds("<html") ||
                                   holds("<table") || holds("<meta") || holds("<style"));
    const char* cause = nullptr;
    if (start.starts_with("<?xml") && !holds("<html"))
        cause = "This is XML, such as a flat spreadsheet or a web page. Open it in a spreadsheet program and "
                "save it as .xlsx.";
    else if (isMarkup || start.starts_with("mime-version:"))
        cause = "This is a web page, whatever its name says. Open it in a spreadsheet program and save it as "
                ".xlsx.";
    else if (start.starts_with("%pdf-"))
        cause = "This is a PDF. Copy its table into a spreadsheet, or import it from the clipboard.";
    else if (start.starts_with("{\\rtf"))
        cause = documentMessage;
    else if (bytes.size() > 4 && bytes[0] == '\x09' && bytes[1] <= '\x08' && bytes[1] % 2 == 0 &&
             bytes[2] >= 4 && bytes[2] <= 16 && bytes[3] == 0 && bytes[4] == 0)
        cause =
            "This workbook is in an early format of Excel, which Taktline does not read. Save it as .xlsx.";
    if (cause != nullptr)
        throw InputError(cause, fileName);
}

bool isWorkbook(std::string_view bytes) {
    return isZip(bytes) || bytes.starts_with("\xD0\xCF\x11\xE0");
}

Grid readWorkbook(std::string_view bytes, const std::string& fileName, const Progress& progress) {
    GridBuilder grid(fileName, progress);
    if (isZip(bytes)) {
        Package package(bytes, fileName);
        package.reportTo([&](std::size_t done, std::size_t all) { grid.report(done, all); });
        readPackage(package, grid);
    } else {
        readXls(bytes, grid);
    }
    return std::move(grid).finish();
}

} // namespace taktline::io
