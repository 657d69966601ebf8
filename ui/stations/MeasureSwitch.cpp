#include "ui/stations/MeasureSwitch.h"

#include "ui/common/Words.h"

#include <QBoxLayout>
#include <QToolButton>

namespace taktline::ui {

MeasureSwitch::MeasureSwitch(const QString& areaButtonName) : m_area(new QToolButton) {
    auto* time = new QToolButton;
    time->setText(tr("Time"));
    m_area->setText(Words::name(Objective::Area));
    m_area->setObjectName(areaButtonName);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    for (QToolButton* button : {time, m_area}) {
        button->setProperty("quiet", true);
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setToolTip(tr("What the bars show"));
        row->addWidget(button);
    }
    time->setChecked(true);
    connect(m_area, &QToolButton::toggled, this, &MeasureSwitch::switched);
}

void MeasureSwitch::offerFor(const CheckedLine& line) {
    setVisible(line.totalArea() > Decimal());
}

Measure MeasureSwitch::measure() const {
    return !isHidden() && m_area->isChecked() ? Measure::Area : Measure::Time;
}

} // namespace taktline::ui
