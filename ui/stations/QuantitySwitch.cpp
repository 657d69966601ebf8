#include "ui/stations/QuantitySwitch.h"

#include "core/model/Mix.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

namespace taktline::ui {

QuantitySwitch::QuantitySwitch(const QString& areaButtonName) : m_loads(new QComboBox) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    m_time = addButton(tr("Time"), {});
    m_area = addButton(Words::name(Objective::Area, {}), areaButtonName);
    m_kinds = addButton(tr("Kind of work"), areaButtonName + "Kinds");
    m_loads->setObjectName(areaButtonName + "Load");
    m_loads->setAccessibleName(tr("The load that the bars show"));
    m_load = addButton({}, areaButtonName + "Loads");
    row->addWidget(m_loads);
    m_time->setChecked(true);
    connect(m_loads, &QComboBox::activated, this, &QuantitySwitch::switched);
}

QToolButton* QuantitySwitch::addButton(const QString& text, const QString& name) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setObjectName(name);
    button->setProperty("quiet", true);
    button->setCheckable(true);
    button->setAutoExclusive(true);
    button->setToolTip(tr("What the bars show"));
    layout()->addWidget(button);
    connect(button, &QToolButton::clicked, this, &QuantitySwitch::switched);
    return button;
}

void QuantitySwitch::offerFor(const CheckedLine& line) {
    const int loads = static_cast<int>(line.data().loads.size());
    const int chosen = m_loads->currentIndex();
    m_loads->clear();
    for (int load = 0; load < loads; ++load)
        m_loads->addItem(
            fontMetrics().elidedText(Words::name(objectiveOfLoad(load), line.metrics()).simplified(),
                                     Qt::ElideRight, 24 * fontMetrics().averageCharWidth()));
    m_loads->setCurrentIndex(std::min(std::max(chosen, 0), loads - 1));
    m_load->setText(loads == 1 ? withoutMnemonic(m_loads->itemText(0)) : tr("Load"));
    m_load->setVisible(loads > 0);
    m_loads->setVisible(loads > 1 && m_load->isChecked());
    m_area->setVisible(line.totalArea() > Decimal());
    m_kinds->setVisible(hasCategories(line.data()));
    setVisible(!m_area->isHidden() || !m_kinds->isHidden() || loads > 0);
    if (quantity() == Objective::CycleTime && !showsKinds())
        m_time->setChecked(true);
}

Objective QuantitySwitch::quantity() const {
    if (m_loads->count() > 0 && m_load->isChecked())
        return objectiveOfLoad(m_loads->currentIndex());
    return !m_area->isHidden() && m_area->isChecked() ? Objective::Area : Objective::CycleTime;
}

bool QuantitySwitch::showsKinds() const {
    return !m_kinds->isHidden() && m_kinds->isChecked();
}

} // namespace taktline::ui
