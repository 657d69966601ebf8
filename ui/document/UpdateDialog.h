#pragma once

#include "core/edit/SheetUpdate.h"
#include "core/io/ProjectFile.h"

#include <QDialog>

namespace taktline::ui {

class Document;

/// Shows what a sheet would add to the open project, remove from it and change in it.
class UpdateDialog : public QDialog {
    Q_OBJECT

public:
    /// True if the user has had the project updated, which is one undo step. Throws `InputError` for a sheet
    /// with errors.
    static bool run(Document& document, io::LoadedProject sheet, const SheetCoverage& coverage,
                    const QString& name, QWidget* parent);

private:
    UpdateDialog(const SheetUpdate& update, bool changesProject, QWidget* parent);
};

} // namespace taktline::ui
