#include "ui/improve/SimulationForm.h"

#include "ui/common/Widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSpinBox>

namespace taktline::ui {

SimulationForm::SimulationForm(const Line& line, const SimulationOptions& options) {
    constexpr int mostUnits = 10'000'000;
    constexpr int lastSeed = 999'999;
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    m_variation =
        addField("simulationVariation", tr("Times &vary by"),
                 tr("The standard deviation as a share of the time, for the tasks that have no Deviation "
                    "of their own."),
                 {0, 100 * SimulationOptions::mostVariation}, qRound(100 * options.variation));
    m_variation->setSuffix(tr(" %"));
    m_variation->setSingleStep(5);
    m_variation->setEnabled(
        std::ranges::any_of(line.tasks, [](const Task& task) { return !task.deviation; }));
    m_buffer =
        addField("simulationBuffer", tr("&Buffer"), tr("How many units can wait between two stations."),
                 {0, SimulationOptions::mostBuffer}, options.buffer);
    m_units =
        addField("simulationUnits", tr("&Units"), tr("More units take longer, and narrow the interval."),
                 {1000, mostUnits}, static_cast<int>(options.units));
    m_units->setGroupSeparatorShown(true);
    m_units->setStepType(QSpinBox::AdaptiveDecimalStepType);
    m_seed = addField("simulationSeed", tr("See&d"), tr("The same seed repeats a run exactly."),
                      {1, lastSeed}, static_cast<int>(options.seed));
    row->addStretch();
}

QSpinBox* SimulationForm::addField(const char* name, const QString& label, const QString& help,
                                   std::pair<int, int> range, int value) {
    auto* field = new QSpinBox;
    field->setObjectName(name);
    field->setToolTip(help);
    field->setRange(range.first, range.second);
    field->setValue(value);
    field->setKeyboardTracking(false);
    QLabel* caption = makeLabel(label);
    caption->setBuddy(field);
    layout()->addWidget(caption);
    layout()->addWidget(field);
    layout()->addItem(new QSpacerItem(12, 0, QSizePolicy::Fixed));
    connect(field, &QSpinBox::valueChanged, this, &SimulationForm::changed);
    return field;
}

SimulationOptions SimulationForm::options() const {
    return {m_buffer->value(), m_variation->value() / 100.0, m_units->value(),
            static_cast<std::uint64_t>(m_seed->value())};
}

} // namespace taktline::ui
