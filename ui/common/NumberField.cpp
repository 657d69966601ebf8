#include "ui/common/NumberField.h"

#include "ui/common/Text.h"
#include "ui/common/Widgets.h"

namespace taktline::ui {

NumberField::NumberField(int displayFactor) : m_factor(displayFactor) {
    setProperty("field", true);
    setAcceptDrops(false);
    connect(this, &QLineEdit::textEdited, this, &NumberField::read);
}

void NumberField::setValue(const std::optional<Decimal>& value) {
    if (m_valid && value == m_value)
        return;
    m_value = value;
    setText(value ? editableText(*value * m_factor) : QString());
    setValid(true);
}

void NumberField::read() {
    const std::optional<Decimal> number = readNumber(text());
    setValid(text().trimmed().isEmpty() ||
             (number && *number >= Decimal() && number->ticks() % m_factor == 0));
    if (m_valid)
        m_value = number ? std::optional(Decimal::fromTicks(number->ticks() / m_factor)) : std::nullopt;
    emit typed();
}

void NumberField::setValid(bool valid) {
    m_valid = valid;
    setStyleFlag(this, "invalid", !valid);
    setToolTip(valid ? QString()
                     : tr("Type a number such as %1, without thousands separators.").arg(numberText(12.5)));
}

} // namespace taktline::ui
