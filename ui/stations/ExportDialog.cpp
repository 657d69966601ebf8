#include "ui/stations/ExportDialog.h"

#include "ui/common/FileDialogs.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"

namespace taktline::ui {

QString ExportDialog::run(QWidget* window, const QString& suggestedName, const io::ExportedDesign& design) {
    QString path = askSavePath(window, tr("Export the design"), suggestedName,
                               {{tr("Excel workbook"), "xlsx"}, {tr("Comma-separated text"), "csv"}});
    if (path.isEmpty())
        return {};
    try {
        io::exportDesign(design, filePath(path));
    } catch (const std::exception& failure) {
        showError(window, tr("The design could not be exported."), QString::fromUtf8(failure.what()));
        return {};
    }
    return path;
}

} // namespace taktline::ui
