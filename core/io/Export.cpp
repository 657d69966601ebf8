#include "core/io/Export.h"

#include "core/edit/StaffEdits.h"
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
    // Messages about a design name its people too.
    const std::optional<CheckedLine> nameless =
        design.personalData == PersonalData::LeftOut
            ? std::optional<CheckedLine>(withNamelessStaff(design.line.data()))
            : std::nullopt;
    const ExportedDesign shown{nameless ? *nameless : design.line, design.study, design.chosen, design.front,
                               design.personalData};
    if (extensionOf(path) == ".csv")
        writeCsv(flatDesignSheet(shown), path);
    else
        writeWorkbook(designSheets(shown), path);
}

} // namespace taktline::io
