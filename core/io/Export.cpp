#include "core/io/Export.h"

#include "core/io/sheets/DesignSheets.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/model/Diagnostic.h"

namespace taktline::io {

void checkExportPath(const std::filesystem::path& path) {
    if (extensionOf(path) != ".xlsx" && extensionOf(path) != ".csv")
        throw InputError("A design is exported as .xlsx or .csv. End the file's name in one of them.",
                         printable(toUtf8(path)));
}

void exportDesign(const ExportedDesign& design, const std::filesystem::path& path) {
    checkExportPath(path);
    if (extensionOf(path) == ".csv")
        writeCsv(flatDesignSheet(design), path);
    else
        writeWorkbook(designSheets(design), path);
}

} // namespace taktline::io
