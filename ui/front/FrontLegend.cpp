#include "ui/front/FrontLegend.h"

#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/front/FrontSymbols.h"

namespace taktline::ui {
namespace {

class FrontLegend {
    Q_DECLARE_TR_FUNCTIONS(FrontLegend)

public:
    explicit FrontLegend(const FrontScene& scene) : m_scene(scene) {}

    std::vector<LegendEntry> entries() const {
        const auto any = [&](const auto& holds) { return std::ranges::any_of(m_scene.marks, holds); };
        std::vector<LegendEntry> entries;
        if (m_scene.axes.colour && !m_scene.outOfDate && !m_scene.marks.empty())
            entries.push_back(colourScale(*m_scene.axes.colour));
        if (any([](const FrontMark& mark) { return mark.proven; }))
            entries.push_back(dot(tr("Proven optimal"), true));
        if (any([](const FrontMark& mark) { return !mark.proven; }))
            entries.push_back(dot(tr("Best found"), false));
        if (any([](const FrontMark& mark) { return mark.bound != mark.at; }))
            entries.push_back(band());
        for (const ScenarioVerdict& verdict : m_scene.scenarios)
            entries.push_back(collar(verdict));
        return entries;
    }

private:
    LegendEntry colourScale(Objective objective) const {
        const auto paint = [](QPainter& painter, const QRectF& box, const Theme& /*theme*/) {
            QLinearGradient gradient(box.topLeft(), box.topRight());
            for (int i = 0; i <= 6; ++i)
                gradient.setColorAt(i / 6.0, Theme::shade(i / 6.0));
            painter.setPen(Qt::NoPen);
            painter.setBrush(gradient);
            painter.drawRoundedRect(box.adjusted(0, 2, 0, -2), 3, 3);
        };
        return {tr("%1 %2 to %3")
                    .arg(Words::name(objective, m_scene.metrics),
                         Words::number(objective, m_scene.lowestShade),
                         Words::amount(objective, m_scene.highestShade, m_scene.metrics)),
                paint, 44};
    }

    LegendEntry dot(const QString& text, bool filled) const {
        const bool grey = m_scene.axes.colour || m_scene.outOfDate;
        const auto paint = [grey, filled](QPainter& painter, const QRectF& box, const Theme& theme) {
            const QColor ink = grey ? theme.mutedText : theme.accent;
            symbols::paintDot(painter, box.center(), 4.5, ink, filled ? ink : theme.surface);
        };
        return {.text = text, .paintSymbol = paint, .essential = true};
    }

    LegendEntry band() const {
        const auto paint = [outOfDate = m_scene.outOfDate](QPainter& painter, const QRectF& box,
                                                           const Theme& theme) {
            painter.fillRect(box, symbols::bandColour(outOfDate, theme));
        };
        return {tr("Room to improve"), paint};
    }

    static LegendEntry collar(const ScenarioVerdict& verdict) {
        const auto paint = [index = verdict.index](QPainter& painter, const QRectF& box,
                                                   const Theme& /*theme*/) {
            painter.setPen(QPen(Theme::series(index), 3));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(box.center(), 4.5, 4.5);
        };
        return {.text = qString(verdict.scenario.name).simplified(), .paintSymbol = paint, .essential = true};
    }

    const FrontScene& m_scene;
};

} // namespace

std::vector<LegendEntry> frontLegend(const FrontScene& scene) {
    return FrontLegend(scene).entries();
}

} // namespace taktline::ui
