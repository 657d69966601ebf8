#include "ui/improve/SimulationCharts.h"

#include "core/model/KeyFigures.h"
#include "ui/common/ChartView.h"
#include "ui/common/Text.h"
#include "ui/common/Theme.h"

#include <QAreaSeries>
#include <QChart>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

namespace taktline::ui {

QChart* SimulationCharts::shares(const Simulated& run) {
    const Theme& theme = Theme::current();
    auto* chart = new QChart;
    // Areas, because a bar chart cannot thin out the numbers of sixty stations.
    const auto add = [&](const QString& name, const QColor& colour, auto heightOf) {
        constexpr double halfWidth = 0.4;
        auto* outline = new QLineSeries(chart);
        QList<QPointF> corners;
        for (const SimulatedStation& station : run.stations) {
            const double top = 100 * heightOf(station);
            corners << QPointF(station.number - halfWidth, 0) << QPointF(station.number - halfWidth, top)
                    << QPointF(station.number + halfWidth, top) << QPointF(station.number + halfWidth, 0);
        }
        outline->replace(corners);
        auto* area = new QAreaSeries(outline);
        area->setName(name);
        chart->addSeries(area);
        area->setBrush(colour);
        area->setPen(Qt::NoPen);
    };
    add(tr("Starved: waits for a unit"), theme.border, [](const SimulatedStation&) { return 1.0; });
    add(tr("Blocked: cannot pass it on"), theme.attention,
        [](const SimulatedStation& station) { return station.busy + station.blocked; });
    add(tr("Busy"), theme.accent, [](const SimulatedStation& station) { return station.busy; });
    const double first = run.stations.front().number;
    const double last = run.stations.back().number;
    QValueAxis* across = axisFor({first, last}, tr("Station"), true);
    across->setRange(first - 0.6, last + 0.6);
    across->setGridLineVisible(false);
    QValueAxis* up = axisFor({0, 100}, tr("Time (%)"), true);
    up->setRange(0, 100);
    up->setTickInterval(25);
    attach(*chart, across, up);
    return chart;
}

QChart* SimulationCharts::buffers(const Units& units, std::span<const Simulated> runs, int inUse) {
    const Theme& theme = Theme::current();
    const bool knowsHours = outputAnHour(runs.front().cycleTime.mean, units).has_value();
    const double planned = runs.front().planned.toDouble();
    std::vector<double> heights;
    const auto pointOf = [&](int buffer, double cycleTime) {
        heights.push_back(knowsHours      ? outputAnHour(cycleTime, units).value_or(0)
                          : cycleTime > 0 ? 100 * planned / cycleTime
                                          : 100);
        return QPointF(buffer, heights.back());
    };
    auto* chart = new QChart;
    auto* mean = new QLineSeries;
    auto* high = new QLineSeries(chart);
    auto* low = new QLineSeries(chart);
    auto* plan = new QLineSeries;
    auto* mark = new QScatterSeries;
    for (const Simulated& run : runs) {
        mean->append(pointOf(run.options.buffer, run.cycleTime.mean));
        high->append(pointOf(run.options.buffer, run.cycleTime.low));
        low->append(pointOf(run.options.buffer, run.cycleTime.high));
        plan->append(pointOf(run.options.buffer, planned));
        if (run.options.buffer == inUse)
            mark->append(pointOf(inUse, run.cycleTime.mean));
    }
    auto* band = new QAreaSeries(high, low);
    for (QAbstractSeries* series : std::initializer_list<QAbstractSeries*>{band, mean, plan, mark})
        chart->addSeries(series);
    band->setBrush(translucent(theme.accent, 60));
    band->setPen(Qt::NoPen);
    chart->legend()->markers(band).first()->setVisible(false);
    mean->setName(tr("Simulated"));
    mean->setPen(QPen(theme.accent, 2));
    mean->setPointsVisible();
    plan->setName(tr("Planned"));
    plan->setPen(QPen(theme.mutedText, 1.5, Qt::DashLine));
    mark->setName(tr("Your buffer"));
    mark->setBrush(theme.attention);
    mark->setPen(Qt::NoPen);
    mark->setMarkerSize(12);
    chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    attach(*chart,
           axisFor({0, static_cast<double>(runs.back().options.buffer)},
                   tr("Units that can wait between two stations"), true),
           axisFor(heights, knowsHours ? tr("Units an hour") : tr("% of planned"), false));
    return chart;
}

} // namespace taktline::ui
