#include "ui/balance/AbsenceDialog.h"

#include "core/edit/InstalledEquipment.h"
#include "core/edit/NamedDesigns.h"
#include "core/edit/StaffEdits.h"
#include "core/model/Staff.h"
#include "core/model/Validation.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QEventLoop>
#include <QLabel>
#include <QListWidget>
#include <QMouseEvent>
#include <QPushButton>

namespace taktline::ui {

void AbsenceDialog::run(Document& document, QWidget* parent) {
    AbsenceDialog dialog(document, parent);
    if (dialog.exec() != Accepted)
        return;
    if (document.isSolving()) {
        QEventLoop untilStopped;
        connect(&document, &Document::solvingChanged, &untilStopped, &QEventLoop::quit);
        document.stop();
        untilStopped.exec(QEventLoop::ExcludeUserInputEvents);
    }
    int study = 0;
    document.edit(tr("absence"), [&](Project& project) { study = dialog.applyTo(project); });
    document.setStudyIndex(study);
    document.solve();
}

AbsenceDialog::AbsenceDialog(const Document& document, QWidget* parent)
    : QDialog(parent), m_project{.line = document.line(), .studies = document.project().studies},
      m_base(document.study()), m_people(new QListWidget), m_complaint(makeParagraph({}, TextRole::Error)) {
    setWindowTitle(tr("Somebody is absent"));
    setMinimumSize(60 * fontMetrics().averageCharWidth(), 28 * fontMetrics().height());
    const CheckedLine& line = *document.checkedLine();
    if (const auto answer = document.answer();
        line.currentStationCount() == 0 && answer && answer->chosen() && answer->study.staff)
        m_shown = namedDesign(*answer->line, answer->study, *answer->chosen()->design);
    m_people->setObjectName("absentPeople");
    m_people->setAccessibleName(tr("People who are absent"));
    m_people->viewport()->installEventFilter(this);
    for (PersonIndex person = 0; person < line.personCount(); ++person) {
        const QString name = qString(nameOf(line.person(person))).simplified();
        const int place = line.currentPlace(person);
        auto* item = new QListWidgetItem(
            place == 0 ? name : tr("%1 · station %2").arg(name, QString::number(place)), m_people);
        // Otherwise the rows grow under the pointer at the first tick.
        item->setSizeHint({0, fontMetrics().height() + 10});
        item->setCheckState(line.person(person).absent ? Qt::Checked : Qt::Unchecked);
    }
    m_complaint->setObjectName("absenceComplaint");

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_solve = buttons->addButton(tr("Make a new plan"), QDialogButtonBox::AcceptRole);
    m_solve->setObjectName("solveAbsence");
    m_solve->setProperty("primary", true);
    m_solve->setDefault(true);
    auto* column = new QVBoxLayout(this);
    column->addWidget(makeLabel(tr("Tick everybody who is away today"), TextRole::Strong));
    column->addWidget(m_people, 1);
    column->addWidget(makeParagraph(
        m_shown ? tr("The design on the Balance page becomes the current line. The new plans weigh output "
                     "against the tasks that move.")
        : line.currentStationCount() > 0
            ? tr("The new plans start from the current line, and weigh output against the tasks that move.")
            : tr("The new plan has the most output. There is no current line to compare it with."),
        TextRole::Note));
    column->addWidget(m_complaint);
    column->addWidget(buttons);
    connect(m_people, &QListWidget::itemChanged, this, &AbsenceDialog::check);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    check();
}

/// A click anywhere on a row ticks it.
bool AbsenceDialog::eventFilter(QObject* watched, QEvent* event) {
    QListWidgetItem* item = event->type() == QEvent::MouseButtonRelease
                                ? m_people->itemAt(static_cast<QMouseEvent*>(event)->pos())
                                : nullptr;
    if (item == nullptr)
        return QDialog::eventFilter(watched, event);
    item->setCheckState(item->checkState() == Qt::Checked ? Qt::Unchecked : Qt::Checked);
    return true;
}

int AbsenceDialog::applyTo(Project& project) const {
    std::set<int> absent;
    for (int row = 0; row < m_people->count(); ++row)
        if (m_people->item(row)->checkState() == Qt::Checked)
            absent.insert(row);
    if (m_shown)
        project.line.currentLine = asCurrentLine(project.line, *m_shown);
    return planAbsence(project, absent, m_base, tr("Absence").toStdString());
}

void AbsenceDialog::check() {
    Project trial = m_project;
    const int place = applyTo(trial);
    QStringList complaints;
    for (const Diagnostic& diagnostic : validate(trial.line, trial.studies[place]))
        complaints << qString(diagnostic.message);
    setOrHide(m_complaint, complaints.mid(0, 3).join(u'\n'));
    m_solve->setEnabled(complaints.isEmpty());
}

} // namespace taktline::ui
