#include "core/io/grid/Workbooks.h"

#include "core/io/grid/Package.h"

namespace taktline::io {
namespace {

bool isZip(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

} // namespace

bool isWorkbook(std::string_view bytes) {
    return isZip(bytes) || bytes.starts_with("\xD0\xCF\x11\xE0");
}

Grid readWorkbook(std::string_view bytes, const std::string& fileName) {
    GridBuilder grid(fileName);
    if (!isZip(bytes))
        readXls(bytes, grid);
    else if (Package package(bytes, fileName); package.has("xl/workbook.xml"))
        readXlsx(package, grid);
    else if (package.has("content.xml"))
        readOds(package, grid);
    else
        grid.fail("This is not a workbook that Taktline reads. Save it as .xlsx, .ods, .xls or .csv.");
    return std::move(grid).finish();
}

} // namespace taktline::io
