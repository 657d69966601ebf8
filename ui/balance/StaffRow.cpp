#include "ui/balance/StaffRow.h"

#include "core/edit/StaffEdits.h"
#include "ui/balance/AbsenceDialog.h"
#include "ui/balance/CoverDialog.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"

#include <QAction>
#include <QCheckBox>
#include <QGridLayout>
#include <QPushButton>

namespace taktline::ui {

StaffRow::StaffRow(Document& document) : m_document(document), m_use(new QCheckBox) {
    m_use->setObjectName("useStaff");
    QAction* absence =
        addAction(tr("Somebody is &absent…"), [this] { AbsenceDialog::run(m_document, window()); });
    absence->setObjectName("somebodyAbsent");
    QAction* cover = addAction(tr("Co&ver…"), [this] { CoverDialog::run(m_document, window()); });
    cover->setObjectName("coverReport");
    cover->setToolTip(tr("Which tasks depend on one person, and what each absence would cost"));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(6);
    grid->setColumnStretch(0, 1);
    grid->addWidget(makeButton(absence), 0, 0, 1, 2);
    grid->addWidget(m_use, 1, 0);
    grid->addWidget(makeButton(cover), 1, 1);
    connect(m_use, &QCheckBox::clicked, this, [this](bool on) {
        m_document.editStudy(tr("change of question"), [&](Study& study) {
            study.staff = false;
            if (on)
                useStaff(study);
        });
    });
    connect(&document, &Document::studyChanged, this, &StaffRow::showStudy);
    showStudy();
}

void StaffRow::showStudy() {
    const std::vector<Person>& staff = m_document.line().staff;
    const Study& study = m_document.study();
    // Showing a widget that has no parent yet would make it a window.
    if (const bool isNeeded = !staff.empty() || study.staff; !isNeeded || parent() != nullptr)
        setVisible(isNeeded);
    m_use->setText(
        tr("Staff: %L1 of %L2").arg(std::ranges::count(staff, false, &Person::absent)).arg(staff.size()));
    m_use->setChecked(study.staff);
    m_use->setEnabled(study.staff || !isTimed(study.work));
    m_use->setToolTip(m_use->isEnabled()
                          ? tr("Each station gets one of the people who are present, and takes their times.")
                          : tr("Staff does not go with two sides, crews or parallel work."));
    for (QAction* action : actions()) {
        action->setVisible(!staff.empty());
        action->setEnabled(m_document.checkedLine() != nullptr);
    }
}

} // namespace taktline::ui
