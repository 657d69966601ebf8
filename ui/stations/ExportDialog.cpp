#include "ui/stations/ExportDialog.h"

#include "ui/common/FileDialogs.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Waiting.h"

#include <QMessageBox>
#include <QPushButton>

namespace taktline::ui {

std::optional<io::PersonalData> ExportDialog::askAboutPeople(QWidget* window, const Line& line) {
    if (line.staff.empty())
        return io::PersonalData::Included;
    QMessageBox box(QMessageBox::Question, tr("Personal data"),
                    tr("Should the file name the people and show their paces?"), QMessageBox::Cancel, window);
    box.setInformativeText(tr("Without them it shows the stations, their tasks and their times."));
    QPushButton* with = box.addButton(tr("&With people"), QMessageBox::YesRole);
    QPushButton* without = box.addButton(tr("&Leave them out"), QMessageBox::NoRole);
    with->setObjectName("withPersonalData");
    without->setObjectName("withoutPersonalData");
    box.setDefaultButton(with);
    box.exec();
    if (box.clickedButton() != with && box.clickedButton() != without)
        return std::nullopt;
    return box.clickedButton() == with ? io::PersonalData::Included : io::PersonalData::LeftOut;
}

QString ExportDialog::run(QWidget* window, const QString& suggestedName, io::ExportedDesign design) {
    const std::optional<io::PersonalData> personalData = askAboutPeople(window, design.line.data());
    if (!personalData)
        return {};
    design.personalData = *personalData;
    return saveWhereAsked(window,
                          {tr("Export the design"),
                           suggestedName,
                           {{tr("Excel workbook"), "xlsx"}, {tr("Comma-separated text"), "csv"}}},
                          tr("The design could not be exported."), [&](const QString& path) {
                              waitFor(window, tr("Exporting…"),
                                      [&] { io::exportDesign(design, filePath(path)); });
                          });
}

} // namespace taktline::ui
