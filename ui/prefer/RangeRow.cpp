#include "ui/prefer/RangeRow.h"

#include "ui/common/NumberField.h"
#include "ui/common/Ticks.h"
#include "ui/common/Typing.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

namespace taktline::ui {
namespace {

/// What one step of the slider is worth.
double sliderStep(Objective objective, Extent extent) {
    return std::max(roundStep(std::max(extent.high - extent.low, 0.01) / 100),
                    isCount(objective) ? 1 : 0.0001);
}

} // namespace

RangeRow::RangeRow(Objective objective, const QString& name)
    : m_objective(objective), m_heading(makeLabel()), m_kind(new QComboBox),
      m_first(new NumberField(Words::displayFactor(objective))),
      m_second(new NumberField(Words::displayFactor(objective))), m_slider(new QSlider(Qt::Horizontal)) {
    m_kind->addItems({tr("any"), tr("at most"), tr("at least"), tr("exactly"), tr("between")});
    m_kind->setObjectName(name + "Kind");
    m_first->setObjectName(name + "Value");
    m_second->setObjectName(name + "UpperValue");
    m_slider->setObjectName(name + "Slider");
    m_heading->setMinimumWidth(1);
    leaveUndoToWindow(*m_first);
    leaveUndoToWindow(*m_second);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(0, 3);
    grid->setColumnStretch(1, 2);
    for (QWidget* part : std::initializer_list<QWidget*>{m_heading, m_first, m_second, m_slider})
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid->addWidget(m_heading, 0, 0);
    grid->addWidget(m_kind, 0, 1);
    grid->addWidget(m_slider, 1, 0);
    grid->addWidget(m_first, 1, 1);
    grid->addWidget(m_second, 2, 1);

    connect(m_kind, &QComboBox::activated, this, [this] {
        const Decimal first =
            m_first->value().value_or(valueAt((m_slider->minimum() + m_slider->maximum()) / 2));
        m_first->setValue(first);
        m_second->setValue(std::max(first, m_second->value().value_or(valueAt(m_slider->maximum()))));
        announce();
    });
    connect(m_slider, &QSlider::valueChanged, this, [this](int position) {
        m_first->setValue(valueAt(position));
        announce();
    });
    connect(m_first, &NumberField::typed, this, &RangeRow::announce);
    connect(m_second, &NumberField::typed, this, &RangeRow::announce);
}

RangeRow::Kind RangeRow::kindOf(const std::optional<Range>& range) const {
    if (range.value_or(Range()) == Range())
        return Any;
    if (!range->low || !range->high)
        return range->low ? AtLeast : AtMost;
    return range->low == range->high && m_kind->currentIndex() != Between ? Exactly : Between;
}

void RangeRow::setRange(const std::optional<Range>& range, Extent extent, const Metrics& metrics) {
    const Kind kind = kindOf(range);
    m_extent = extent;
    const QString name = Words::name(m_objective, metrics);
    for (QWidget* part : std::initializer_list<QWidget*>{m_kind, m_first, m_slider})
        part->setAccessibleName(name);
    m_second->setAccessibleName(tr("%1: upper end").arg(name));
    m_heading->setText(Words::heading(m_objective, metrics));
    m_kind->setCurrentIndex(kind);
    m_first->setValue(kind == Any ? std::nullopt : kind == AtMost ? range->high : range->low);
    m_second->setValue(kind == Between ? range->high : std::nullopt);
    m_first->setVisible(kind != Any);
    m_slider->setVisible(kind != Any);
    m_second->setVisible(kind == Between);

    const QSignalBlocker quiet(m_slider);
    const double step = sliderStep(m_objective, extent);
    const auto positionOf = [&](double value) { return qRound(std::clamp(value / step, 0.0, 1e9)); };
    m_slider->setRange(std::max(0, positionOf(extent.low) - 1), positionOf(extent.high) + 1);
    m_slider->setValue(positionOf(m_first->value().value_or(Decimal()).toDouble()));
}

Decimal RangeRow::valueAt(int position) const {
    return Decimal::fromDouble(position * sliderStep(m_objective, m_extent)).value_or(Decimal());
}

void RangeRow::announce() {
    const auto kind = static_cast<Kind>(m_kind->currentIndex());
    const std::optional<Decimal> first = m_first->value();
    if (kind == Any)
        emit edited(std::nullopt);
    else if (m_first->isValid() && first && (kind != Between || (m_second->isValid() && m_second->value())))
        emit edited(Range{kind == AtMost ? std::nullopt : first, kind == AtLeast   ? std::nullopt
                                                                 : kind == Between ? m_second->value()
                                                                                   : first});
}

} // namespace taktline::ui
