#include "ui/line/RecoveryDialog.h"

#include "core/model/Validation.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace taktline::ui {

bool RecoveryDialog::run(Document& document, QWidget* parent) {
    RecoveryDialog dialog(document.project(), parent);
    if (dialog.exec() != Accepted)
        return false;
    int study = 0;
    document.edit(tr("recovery"),
                  [&](Project& project) { study = planRecovery(project, dialog.recovery(), studyName()); });
    document.setStudyIndex(study);
    document.solve();
    return true;
}

RecoveryDialog::RecoveryDialog(const Project& project, QWidget* parent)
    : QDialog(parent), m_project{.line = project.line, .studies = project.studies},
      m_stations(new QListWidget), m_extra(new QSpinBox), m_takt(new QLineEdit),
      m_moves(new QCheckBox(tr("Also move as few tasks as possible"))),
      m_sentence(makeParagraph({}, TextRole::Note)), m_complaint(makeParagraph({}, TextRole::Error)) {
    setWindowTitle(tr("Recover or rebalance"));
    setMinimumWidth(66 * fontMetrics().averageCharWidth());
    listStations();
    m_extra->setObjectName("extraStations");
    m_takt->setObjectName("recoveryTakt");
    m_takt->setPlaceholderText(tr("no limit"));
    m_moves->setObjectName("fewestMoves");
    m_complaint->setObjectName("recoveryComplaint");
    const auto earlier = std::ranges::find(project.studies, studyName(), &Study::name);
    const Study study = earlier == project.studies.end() ? Study() : *earlier;
    if (const std::optional<Decimal>& takt = study.limits[Objective::CycleTime])
        m_takt->setText(editableText(*takt));
    m_moves->setChecked(study.minimizes(Objective::Moves) || project.line.equipment.empty());

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_solve = buttons->addButton(tr("Solve"), QDialogButtonBox::AcceptRole);
    m_solve->setObjectName("solveRecovery");
    m_solve->setProperty("primary", true);
    m_solve->setDefault(true);
    auto* form = new QFormLayout(this);
    form->setVerticalSpacing(10);
    form->addRow(makeLabel(tr("Tick the stations that are down, if any"), TextRole::Strong));
    form->addRow(m_stations);
    form->addRow(tr("Empty stations to add at the end"), m_extra);
    form->addRow(makeLabel(headingWithUnit(tr("Takt to reach"), qString(project.line.units.time))), m_takt);
    form->addRow(m_moves);
    form->addRow(m_sentence);
    form->addRow(m_complaint);
    form->addRow(buttons);

    connect(m_stations, &QListWidget::itemChanged, this, &RecoveryDialog::check);
    connect(m_extra, &QSpinBox::valueChanged, this, &RecoveryDialog::check);
    connect(m_takt, &QLineEdit::textChanged, this, &RecoveryDialog::check);
    connect(m_moves, &QCheckBox::toggled, this, &RecoveryDialog::check);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    check();
}

void RecoveryDialog::listStations() {
    m_stations->setObjectName("downStations");
    m_stations->setAccessibleName(tr("Stations that are down"));
    for (const CurrentStation& station : m_project.line.currentLine) {
        const QString number = tr("Station %1").arg(m_stations->count() + 1);
        auto* item = new QListWidgetItem(
            station.name.empty() ? number : tr("%1 · %2").arg(number, qString(station.name).simplified()),
            m_stations);
        item->setSizeHint({0, fontMetrics().height() + 10});
        item->setCheckState(station.down ? Qt::Checked : Qt::Unchecked);
    }
}

Recovery RecoveryDialog::recovery() const {
    Recovery wanted{.extraStations = m_extra->value(),
                    .takt = readNumber(m_takt->text()),
                    .fewestMoves = m_moves->isChecked()};
    // Whoever names a takt wants it met with the least upheaval, not undercut.
    wanted.shortestCycle = !wanted.takt;
    for (int row = 0; row < m_stations->count(); ++row)
        if (m_stations->item(row)->checkState() == Qt::Checked)
            wanted.down.insert(row + 1);
    return wanted;
}

void RecoveryDialog::check() {
    Project trial = m_project;
    const int place = planRecovery(trial, recovery(), studyName());
    QStringList complaints;
    if (!m_takt->text().trimmed().isEmpty() && !recovery().takt)
        complaints << tr("Type a takt such as %1, or nothing for no limit.").arg(numberText(12.5));
    for (const Diagnostic& diagnostic : validate(trial.line, trial.studies[place]))
        complaints << qString(diagnostic.message);
    m_sentence->setText(Words::question(trial.studies[place], trial.line));
    setOrHide(m_complaint, complaints.mid(0, 3).join(u'\n'));
    m_solve->setEnabled(complaints.isEmpty());
}

} // namespace taktline::ui
