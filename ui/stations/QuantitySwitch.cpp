#include "ui/stations/QuantitySwitch.h"

#include "core/model/Mix.h"
#include "ui/common/Words.h"

#include <QBoxLayout>
#include <QToolButton>

namespace taktline::ui {

QuantitySwitch::QuantitySwitch(const QString& areaButtonName)
    : m_time(new QToolButton), m_area(new QToolButton), m_kinds(new QToolButton) {
    m_time->setText(tr("Time"));
    m_kinds->setText(tr("Kind of work"));
    m_kinds->setObjectName(areaButtonName + "Kinds");
    m_area->setText(Words::name(Objective::Area));
    m_area->setObjectName(areaButtonName);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (QToolButton* button : {m_time, m_area, m_kinds}) {
        button->setProperty("quiet", true);
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setToolTip(tr("What the bars show"));
        row->addWidget(button);
    }
    m_time->setChecked(true);
    for (QToolButton* button : {m_time, m_area, m_kinds})
        connect(button, &QToolButton::clicked, this, &QuantitySwitch::switched);
}

void QuantitySwitch::offerFor(const CheckedLine& line) {
    m_area->setVisible(line.totalArea() > Decimal());
    m_kinds->setVisible(hasCategories(line.data()));
    setVisible(!m_area->isHidden() || !m_kinds->isHidden());
    if (quantity() == BarQuantity::Time && !showsKinds())
        m_time->setChecked(true);
}

BarQuantity QuantitySwitch::quantity() const {
    return !m_area->isHidden() && m_area->isChecked() ? BarQuantity::Area : BarQuantity::Time;
}

bool QuantitySwitch::showsKinds() const {
    return !m_kinds->isHidden() && m_kinds->isChecked();
}

} // namespace taktline::ui
