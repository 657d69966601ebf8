#include "ui/document/UpdateDialog.h"

#include "core/present/UpdateTable.h"
#include "ui/common/Text.h"
#include "ui/common/TextTable.h"
#include "ui/common/Waiting.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/document/Document.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTableView>

namespace taktline::ui {

bool UpdateDialog::run(Document& document, io::LoadedProject sheet, const SheetCoverage& coverage,
                       const QString& name, QWidget* parent) {
    throwOnErrors(sheet.diagnostics);
    SheetUpdate update{document.project()};
    waitFor(parent, tr("Comparing…"), [&] {
        update = updatedFromSheet(std::move(update.project), std::move(sheet.project.line), coverage);
    });
    UpdateDialog dialog(update, update.project != document.project(), parent);
    dialog.setWindowTitle(tr("Update from %1").arg(name));
    if (dialog.exec() != Accepted)
        return false;
    document.edit(tr("update from the sheet"), [&](Project& project) { project = update.project; });
    return true;
}

UpdateDialog::UpdateDialog(const SheetUpdate& update, bool changesProject, QWidget* parent)
    : QDialog(parent) {
    auto* column = new QVBoxLayout(this);
    QLabel* summary = makeLabel(qString(present::updateSummary(update, windowLanguage())), TextRole::Heading);
    summary->setObjectName("updateSummary");
    column->addWidget(summary);
    column->addWidget(makeParagraph(tr("Rules, studies, staff, designs, the graph's layout and the current "
                                       "line stay. So does whatever the sheet has no column for."),
                                    TextRole::Muted));
    if (!update.changes.empty()) {
        QTableView* table = makeTable();
        table->setObjectName("updateChanges");
        table->setAccessibleName(tr("The changes"));
        showTable(*table, textTable(present::updateTable(update, windowLanguage())));
        column->addWidget(table, 1);
        resize(820, 560);
    }
    for (const std::string& note : update.notes)
        column->addWidget(makeParagraph(qString(note), TextRole::Note));
    auto* buttons = new QDialogButtonBox(changesProject ? QDialogButtonBox::Cancel : QDialogButtonBox::Close);
    if (changesProject) {
        QPushButton* apply = buttons->addButton(tr("Update"), QDialogButtonBox::AcceptRole);
        apply->setObjectName("updateButton");
        apply->setProperty("primary", true);
        apply->setDefault(true);
    }
    column->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

} // namespace taktline::ui
