#include "ui/improve/GoalChooser.h"

#include "core/model/KeyFigures.h"
#include "ui/common/NumberField.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QRadioButton>

namespace taktline::ui {
namespace {

/// The study's own if the design misses it, and else the next below its cycle time that the times can tell.
Decimal nextTakt(const Line& line, const Study& study, Decimal cycleTime) {
    if (const std::optional<Decimal> takt = study.fixedTakt(); takt && *takt < cycleTime)
        return *takt;
    const std::int64_t step = timeStepOf(line).ticks();
    return Decimal::fromTicks(std::max<std::int64_t>(1, (cycleTime.ticks() - 1) / step) * step);
}

} // namespace

GoalChooser::GoalChooser(const Line& line, Study study, Values values)
    : m_study(std::move(study)), m_values(std::move(values)),
      m_takt(nextTakt(line, m_study, m_values.cycleTime)), m_station(new QRadioButton(tr("Save a s&tation"))),
      m_operator(new QRadioButton(tr("Save an &operator"))),
      m_shorter(new QRadioButton(tr("&Reach a takt of"))), m_field(new NumberField) {
    m_station->setObjectName("saveStation");
    m_operator->setObjectName("saveOperator");
    m_shorter->setObjectName("reachTakt");
    m_field->setObjectName("wantedTakt");
    m_field->setAccessibleName(tr("The takt to reach"));
    m_field->setValue(m_takt);
    m_field->setFixedWidth(12 * fontMetrics().averageCharWidth());
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QRadioButton* choice : {m_station, m_operator, m_shorter}) {
        row->addWidget(choice);
        row->addSpacing(choice == m_shorter ? 0 : 16);
    }
    row->addWidget(m_field);
    row->addWidget(makeLabel(qString(line.units.time), TextRole::Muted), 1);

    const bool missesTakt = m_study.fixedTakt() && m_values.cycleTime > *m_study.fixedTakt();
    const bool hasTeams = countsPeople(m_study) && m_values.operators > 1;
    m_station->setEnabled(m_values.stations > 1);
    m_operator->setHidden(!hasTeams);
    if (!missesTakt && hasTeams && m_study.minimizes(operatorsObjective))
        m_operator->setChecked(true);
    else
        (missesTakt || !m_station->isEnabled() ? m_shorter : m_station)->setChecked(true);

    for (QRadioButton* choice : {m_station, m_operator, m_shorter})
        connect(choice, &QRadioButton::toggled, this, [this](bool on) {
            if (on)
                emit changed();
        });
    m_typing.setSingleShot(true);
    m_typing.setInterval(400);
    connect(m_field, &NumberField::typed, &m_typing, qOverload<>(&QTimer::start));
    connect(&m_typing, &QTimer::timeout, this, [this] {
        if (!m_field->isValid() || m_field->value() <= Decimal())
            return;
        m_takt = *m_field->value();
        if (m_shorter->isChecked())
            emit changed();
        m_shorter->setChecked(true);
    });
}

Target GoalChooser::target() const {
    if (m_station->isChecked())
        return targetBeyond(m_study, m_values, Objective::Stations, Decimal(m_values.stations - 1));
    if (m_operator->isChecked())
        return targetBeyond(m_study, m_values, operatorsObjective, Decimal(m_values.operators - 1));
    return targetBeyond(m_study, m_values, Objective::CycleTime, m_takt);
}

} // namespace taktline::ui
