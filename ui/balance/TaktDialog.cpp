#include "ui/balance/TaktDialog.h"

#include "core/model/Diagnostic.h"
#include "core/model/KeyFigures.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace taktline::ui {

TaktDialog::TaktDialog(const std::string& timeUnit, QWidget* parent)
    : QDialog(parent), m_unit(new QComboBox), m_result(makeLabel({}, TextRole::Figure)),
      m_note(makeParagraph({}, TextRole::Muted)) {
    setWindowTitle(tr("Takt calculator"));
    m_unit->setObjectName("taktUnit");
    m_result->setObjectName("taktResult");
    m_note->setObjectName("taktNote");
    m_note->setMinimumSize(fontMetrics().averageCharWidth() * 50, fontMetrics().lineSpacing() * 2);
    m_note->setAlignment(Qt::AlignTop);

    QFrame* card = makeCard();
    auto* form = new QFormLayout(card);
    addField(form, "demand", tr("&Demand, units a day"), &WorkingDay::demand);
    addField(form, "shifts", tr("&Shifts a day"), &WorkingDay::shifts);
    addField(form, "shiftHours", tr("&Hours a shift"), &WorkingDay::shiftHours);
    addField(form, "breakMinutes", tr("&Breaks, minutes a shift"), &WorkingDay::breakMinutes);
    addField(form, "availability", tr("&Availability, %"), &WorkingDay::availabilityPercent);
    m_unit->addItems(secondsPerUnit(timeUnit) ? QStringList{qString(timeUnit)}
                                              : QStringList{"s", "min", "h"});
    form->addRow(tr("&Task times are in"), m_unit);
    form->setRowVisible(m_unit, m_unit->count() > 1);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_use = buttons->addButton(tr("&Use this takt"), QDialogButtonBox::AcceptRole);
    m_use->setObjectName("useTakt");
    m_use->setDefault(true);
    auto* column = new QVBoxLayout(this);
    column->addWidget(card);
    column->addWidget(m_result);
    column->addWidget(m_note);
    column->addWidget(buttons);

    connect(m_unit, &QComboBox::currentIndexChanged, this, &TaktDialog::calculate);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, &TaktDialog::remember);
    calculate();
}

void TaktDialog::addField(QFormLayout* form, const QString& name, const QString& caption,
                          Decimal WorkingDay::*value) {
    const ParsedDecimal stored = parseDecimal(QSettings().value("takt/" + name).toString().toStdString());
    const bool isBlank = !stored.ok() && value == &WorkingDay::demand;
    auto* edit = new QLineEdit(isBlank ? QString() : editableText(stored.ok() ? stored.value : m_day.*value));
    edit->setObjectName(name);
    edit->setProperty("field", true);
    form->addRow(caption, edit);
    connect(edit, &QLineEdit::textChanged, this, &TaktDialog::calculate);
    m_fields.push_back({edit, value});
}

void TaktDialog::calculate() {
    QString complaint;
    for (const Field& field : m_fields) {
        const std::optional<Decimal> typed = readNumber(field.edit->text());
        setStyleFlag(field.edit, "invalid", !typed && !field.edit->text().isEmpty());
        if (typed)
            m_day.*field.value = *typed;
        else
            complaint = tr("Type a number such as %1 in each field, without thousands separators.")
                            .arg(numberText(7.5));
    }
    try {
        if (complaint.isEmpty())
            m_takt = taktFor(m_day, m_unit->currentText().toStdString());
    } catch (const InputError& error) {
        complaint = qString(error.what());
    }
    const bool known = complaint.isEmpty();
    m_use->setEnabled(known);
    m_result->setText(known ? tr("Takt: %1").arg(withUnit(numberText(m_takt), m_unit->currentText()))
                            : tr("Takt: –"));
    m_note->setText(known ? tr("Working time without breaks × availability ÷ demand, rounded down.")
                          : complaint);
}

Decimal TaktDialog::availableTime() const {
    return availableTimeOf(m_day, m_unit->currentText().toStdString());
}

void TaktDialog::remember() const {
    for (const Field& field : m_fields)
        QSettings().setValue("takt/" + field.edit->objectName(), qString((m_day.*field.value).toString()));
}

} // namespace taktline::ui
