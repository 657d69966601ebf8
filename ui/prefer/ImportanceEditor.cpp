#include "ui/prefer/ImportanceEditor.h"

#include "core/prefer/Selection.h"
#include "ui/common/NumberField.h"
#include "ui/common/Ticks.h"
#include "ui/common/Typing.h"
#include "ui/common/Words.h"

#include <QComboBox>
#include <QGridLayout>
#include <QSlider>

namespace taktline::ui {
namespace {

constexpr int middlePosition = 50;
constexpr double positionsPerDecade = 30;

} // namespace

ImportanceEditor::ImportanceEditor() {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 1);
    for (int i = 0; i < 2; ++i) {
        Side& side = m_sides[i];
        Side& other = m_sides[1 - i];
        side.choice = new QComboBox;
        side.field = new NumberField;
        side.field->setObjectName(QStringLiteral("importance%1").arg(i + 1));
        side.field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        leaveUndoToWindow(*side.field);
        side.slider = new QSlider(Qt::Horizontal);
        side.slider->setObjectName(side.field->objectName() + "Slider");
        side.slider->setRange(0, 2 * middlePosition);
        grid->addWidget(side.choice, 2 * i, 0);
        grid->addWidget(side.field, 2 * i, 1);
        grid->addWidget(side.slider, 2 * i + 1, 0, 1, 2);
        connect(side.choice, &QComboBox::activated, this, [this, &side, &other](int index) {
            if (other.objective == m_objectives[index])
                other.objective = side.objective;
            side.objective = m_objectives[index];
            announce();
        });
        connect(side.field, &NumberField::typed, this, &ImportanceEditor::announce);
        connect(side.slider, &QSlider::valueChanged, this,
                [this, &side, &other](int position) { slide(side, other, position); });
    }
}

void ImportanceEditor::setImportance(const Scenario& scenario, const Study& study,
                                     const PerObjective<Extent>& extents, const Metrics& metrics) {
    const auto pair =
        tradedObjectives(scenario, study).value_or(std::pair(Objective::Stations, Objective::Area));
    m_sides[0].objective = pair.first;
    m_sides[1].objective = pair.second;
    m_objectives.clear();
    std::ranges::copy_if(metrics.objectives(), std::back_inserter(m_objectives), [&](Objective each) {
        return study.minimizes(each) || each == pair.first || each == pair.second;
    });
    const auto width = [&](const Side& side) {
        return std::max(extents[side.objective].high - extents[side.objective].low, 0.01);
    };
    for (int i = 0; i < 2; ++i) {
        Side& side = m_sides[i];
        const QString caption = tr("Importance of %1");
        side.choice->clear();
        for (const Objective objective : m_objectives)
            side.choice->addItem(Words::name(objective, metrics));
        side.choice->setCurrentText(Words::name(side.objective, metrics));
        side.field->setAccessibleName(caption.arg(Words::name(side.objective, metrics)));
        side.slider->setAccessibleName(side.field->accessibleName());
        side.middle = width(m_sides[1 - i]) / width(side);
        const Decimal value = scenario.importance[side.objective].value_or(Decimal());
        if (side.field->value().value_or(Decimal()) != value || !side.field->hasFocus())
            side.field->setValue(value);
        // A rounded value would pull a slider back from under the keys or the mouse.
        if (valueAt(side, side.slider->value()) == value)
            continue;
        const QSignalBlocker quiet(side.slider);
        side.slider->setValue(
            value > Decimal()
                ? middlePosition + qRound(positionsPerDecade * std::log10(value.toDouble() / side.middle))
                : 0);
    }
}

Decimal ImportanceEditor::valueAt(const Side& side, int position) {
    const double exact = side.middle * std::pow(10.0, (position - middlePosition) / positionsPerDecade);
    const double step = roundStep(exact / 100);
    return position == 0 ? Decimal()
                         : Decimal::fromDouble(std::round(exact / step) * step).value_or(Decimal());
}

void ImportanceEditor::slide(Side& side, Side& other, int position) {
    const Decimal value = valueAt(side, position);
    side.field->setValue(value);
    // The product may not pass 1, so the other gives way.
    if (value > Decimal()) {
        const Decimal most =
            Decimal::fromTicks(Decimal::ticksPerUnit * Decimal::ticksPerUnit / value.ticks());
        other.field->setValue(std::min(most, other.field->value().value_or(Decimal())));
    }
    announce();
}

void ImportanceEditor::announce() {
    Importance importance;
    for (const Side& side : m_sides) {
        if (!side.field->isValid())
            return;
        importance[side.objective] = side.field->value().value_or(Decimal());
    }
    emit edited(importance);
}

} // namespace taktline::ui
