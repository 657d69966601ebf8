#include "ui/document/TableExport.h"

#include "core/io/Convert.h"
#include "core/model/Wording.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Typing.h"
#include "ui/common/Waiting.h"
#include "ui/document/Document.h"

#include <QFileInfo>

namespace taktline::ui {

QString TableExport::exportLine(QWidget* window, const Document& document) {
    commitTyping(*window);
    const QString path = askSavePath(
        window, tr("Export the task list"), document.title(),
        {{tr("Excel workbook"), "xlsx"}, {tr("Comma-separated text"), "csv"}, {tr("Benchmark file"), "alb"}});
    if (path.isEmpty())
        return {};
    Project project{.line = document.line()};
    // A benchmark file takes its cycle time from the study.
    if (path.endsWith(".alb", Qt::CaseInsensitive))
        project.studies = {document.study()};
    std::vector<std::string> lost;
    if (!attempt(window, tr("The task list could not be exported."), [&] {
            waitFor(window, tr("Exporting…"), [&] { lost = io::saveAs(project, filePath(path)); });
        }))
        return {};
    const QString done = tr("Exported to %1.").arg(QFileInfo(path).fileName());
    return lost.empty() ? done
                        : tr("%1 This format has no place for the %2.").arg(done, qString(listed(lost)));
}

QString TableExport::saveTemplate(QWidget* window) {
    const QString path =
        askSavePath(window, tr("Save a blank template"), tr("Tasks"), {{tr("Excel workbook"), "xlsx"}});
    if (path.isEmpty() || !attempt(window, tr("The template could not be saved."), [&] {
            waitFor(window, tr("Saving…"), [&] { io::saveTemplate(filePath(path)); });
        }))
        return {};
    return tr("Fill in %1, and then import it.").arg(QFileInfo(path).fileName());
}

} // namespace taktline::ui
