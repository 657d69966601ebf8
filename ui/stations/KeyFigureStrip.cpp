#include "ui/stations/KeyFigureStrip.h"

#include "core/model/KeyFigures.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLocale>

namespace taktline::ui {

KeyFigureStrip::KeyFigureStrip() : m_row(new QHBoxLayout(this)) {
    setObjectName("keyFigures");
    setAccessibleName(tr("Key figures"));
    setMinimumWidth(1);
    m_row->setContentsMargins({});
    m_row->setSpacing(22);
    m_row->addStretch();
}

void KeyFigureStrip::setFigures(const CheckedLine& line, const Evaluation& evaluation) {
    const std::vector<Figure> figures = figuresOf(line, evaluation);
    while (m_cells.size() < figures.size())
        addCell();
    for (std::size_t i = 0; i < m_cells.size(); ++i)
        m_cells[i].widget->setVisible(i < figures.size());
    for (std::size_t i = 0; i < figures.size(); ++i) {
        m_cells[i].caption->setText(figures[i].caption);
        m_cells[i].value->setText(figures[i].value);
        m_cells[i].widget->setToolTip(plainToolTip(figures[i].meaning));
    }
}

std::vector<KeyFigureStrip::Figure> KeyFigureStrip::figuresOf(const CheckedLine& line,
                                                              const Evaluation& evaluation) {
    const Units& units = line.data().units;
    const KeyFigures key = keyFigures(evaluation, units);
    const auto valueOf = [&](Objective objective) {
        return Figure{Words::name(objective),
                      Words::amount(objective, evaluation.values.number(objective), units),
                      Words::meaning(objective)};
    };
    std::vector<Figure> figures{valueOf(Objective::Stations), valueOf(Objective::CycleTime)};
    if (line.totalArea() > Decimal())
        figures.push_back(valueOf(Objective::Area));
    if (key.unitsPerHour)
        figures.push_back({tr("Units an hour"), numberText(*key.unitsPerHour, *key.unitsPerHour < 10 ? 2 : 1),
                           tr("The output at this cycle time, without breaks or stops.")});
    figures.push_back({tr("Efficiency"), withUnit(numberText(key.efficiency * 100, 1), QLocale().percent()),
                       tr("The share of the stations' time that is spent working, at this cycle time.")});
    figures.push_back({tr("Idle time"), withUnit(numberText(key.idleTime), qString(units.time)),
                       tr("How long all stations together wait for the slowest in each cycle.")});
    figures.push_back({tr("Smoothness"), numberText(key.smoothness, key.smoothness < 10 ? 2 : 1),
                       tr("The root of the summed squares of the idle times. 0 is perfectly even.")});
    if (!line.units().empty())
        figures.push_back(valueOf(Objective::EquipmentCost));
    return figures;
}

void KeyFigureStrip::addCell() {
    const Cell cell{new QWidget, makeLabel({}, TextRole::Muted), makeLabel({}, TextRole::Figure)};
    auto* column = new QVBoxLayout(cell.widget);
    column->setContentsMargins({});
    column->setSpacing(1);
    column->addWidget(cell.caption);
    column->addWidget(cell.value);
    m_row->insertWidget(static_cast<int>(m_cells.size()), cell.widget);
    m_cells.push_back(cell);
}

} // namespace taktline::ui
