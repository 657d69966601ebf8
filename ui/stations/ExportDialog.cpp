#include "ui/stations/ExportDialog.h"

#include "ui/common/FileDialogs.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Waiting.h"

namespace taktline::ui {

QString ExportDialog::run(QWidget* window, const QString& suggestedName, const io::ExportedDesign& design) {
    const QString path = askSavePath(window, tr("Export the design"), suggestedName,
                                     {{tr("Excel workbook"), "xlsx"}, {tr("Comma-separated text"), "csv"}});
    if (path.isEmpty())
        return {};
    const bool written = attempt(window, tr("The design could not be exported."), [&] {
        waitFor(window, tr("Exporting…"), [&] { io::exportDesign(design, filePath(path)); });
    });
    return written ? path : QString();
}

} // namespace taktline::ui
