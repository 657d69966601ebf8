#pragma once

#include "core/io/Export.h"

#include <QCoreApplication>

class QWidget;

namespace taktline::ui {

class ExportDialog {
    Q_DECLARE_TR_FUNCTIONS(ExportDialog)

public:
    /// Asks for a file and writes the design to it. Returns the path; empty if the user cancels or has been
    /// told of a failure. What `design` refers to must not change until then.
    static QString run(QWidget* window, const QString& suggestedName, io::ExportedDesign design);

private:
    /// Asks only if the line has staff. Nothing if the user cancels.
    static std::optional<io::PersonalData> askAboutPeople(QWidget* window, const Line& line);
};

} // namespace taktline::ui
