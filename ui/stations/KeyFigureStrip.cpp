#include "ui/stations/KeyFigureStrip.h"

#include "core/present/Figures.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/WindowLanguage.h"
#include "ui/common/Words.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>

#include <numeric>

namespace taktline::ui {

namespace {

using Kind = present::Figure::Kind;

QString noteOn(const present::Figure& figure, std::span<const present::Figure> all) {
    if (figure.kind == Kind::EfficiencyAtTakt || figure.kind == Kind::IdleAtTakt) {
        const Kind twin = figure.kind == Kind::IdleAtTakt ? Kind::IdleTime : Kind::Efficiency;
        const present::Value& value = std::ranges::find(all, twin, &present::Figure::kind)->value;
        return KeyFigureStrip::tr("%1 at longest").arg(qString(windowLanguage().text(value, figure.unit)));
    }
    const bool isChange = figure.kind == Kind::Metric && (figure.objective == Objective::Moves ||
                                                          figure.objective == Objective::EquipmentCost);
    const QString today = qString(windowLanguage().text(figure.today, figure.unit));
    return today.isEmpty() || isChange || today == qString(windowLanguage().text(figure.value, figure.unit))
               ? QString()
               : KeyFigureStrip::tr("today %1").arg(today);
}

} // namespace

KeyFigureStrip::KeyFigureStrip() : m_grid(new QGridLayout(this)) {
    setObjectName("keyFigures");
    setAccessibleName(tr("Key figures"));
    setMinimumWidth(1);
    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(22);
    m_grid->setVerticalSpacing(4);
    m_grid->setAlignment(Qt::AlignLeft);
}

void KeyFigureStrip::setFigures(const CheckedLine& line, const Study& study, const Evaluation& evaluation) {
    const std::vector<present::Figure> all = present::figuresOf(line, study, evaluation, windowLanguage());
    std::vector<present::Figure> figures = all;
    std::erase_if(figures, [&](const present::Figure& figure) {
        return (study.fixedTakt() && (figure.kind == Kind::Efficiency || figure.kind == Kind::IdleTime)) ||
               std::holds_alternative<std::monostate>(figure.value);
    });
    while (m_cells.size() < figures.size())
        addCell();
    for (std::size_t i = 0; i < m_cells.size(); ++i)
        m_cells[i].widget->setVisible(i < figures.size());
    for (std::size_t i = 0; i < figures.size(); ++i) {
        const present::Figure& figure = figures[i];
        m_cells[i].caption->setText(qString(figure.name));
        m_cells[i].value->setText(qString(windowLanguage().text(figure.value, figure.unit)));
        m_cells[i].note->setText(noteOn(figure, all));
        // The row keeps its height while the notes come and go.
        m_cells[i].note->setVisible(study.fixedTakt() || line.currentStationCount() > 0);
        m_cells[i].widget->setToolTip(plainToolTip(figure.kind == Kind::Metric
                                                       ? Words::meaning(figure.objective, line.metrics())
                                                       : qString(figure.meaning)));
    }
    m_shownCount = static_cast<int>(figures.size());
    arrange();
}

void KeyFigureStrip::resizeEvent(QResizeEvent*) {
    arrange();
}

/// In as many columns as fit, so that no caption is cut.
void KeyFigureStrip::arrange() {
    const auto widthIn = [&](int columns) {
        std::vector<int> widths(columns);
        for (int i = 0; i < m_shownCount; ++i)
            widths[i % columns] = std::max(widths[i % columns], m_cells[i].widget->sizeHint().width());
        return std::reduce(widths.begin(), widths.end(), (columns - 1) * m_grid->horizontalSpacing());
    };
    int columns = std::max(1, m_shownCount);
    while (2 * (columns - 1) >= m_shownCount && columns > 1 && widthIn(columns) > width())
        --columns;
    for (int i = 0; i < std::ssize(m_cells); ++i) {
        m_grid->removeWidget(m_cells[i].widget);
        if (i < m_shownCount)
            m_grid->addWidget(m_cells[i].widget, i / columns, i % columns);
    }
}

void KeyFigureStrip::addCell() {
    const Cell cell{new QWidget, makeLabel({}, TextRole::Muted), makeLabel({}, TextRole::Figure),
                    makeLabel({}, TextRole::Muted)};
    auto* column = new QVBoxLayout(cell.widget);
    column->setContentsMargins({});
    column->setSpacing(1);
    column->addWidget(cell.caption);
    column->addWidget(cell.value);
    column->addWidget(cell.note);
    column->addStretch();
    cell.widget->setParent(this);
    m_cells.push_back(cell);
}

} // namespace taktline::ui
