#include "ui/compare/MethodCharts.h"

#include "core/front/Statistics.h"
#include "ui/common/ChartView.h"
#include "ui/common/Text.h"
#include "ui/common/Theme.h"
#include "ui/common/Words.h"

#include <QBarCategoryAxis>
#include <QBoxPlotSeries>
#include <QChart>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

#include <set>

namespace taktline::ui {
namespace {

class Overlay {
public:
    Overlay(const Comparison& comparison, const Assessment& assessment, OverlayAxes axes)
        : m_axes(axes), m_across(comparison.objectives[axes.across]), m_up(comparison.objectives[axes.up]),
          m_reference(indicators::attainmentSurface({&assessment.reference(), 1}, 1, axes.across, axes.up)) {}

    void add(const QString& name, const std::vector<indicators::Front>& runs, int level, int number) {
        constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};
        QColor colour = Theme::series(number);
        auto* line = new QLineSeries;
        line->setName(name);
        line->setPen(QPen(colour, 2, dashes[number % dashes.size()]));
        for (const indicators::Point& point :
             indicators::attainmentSurface(runs, level, m_axes.across, m_axes.up)) {
            const QPointF place = placeOf(point[0], point[1]);
            if (line->count() > 0 && !m_axes.gaps)
                line->append(place.x(), line->at(line->count() - 1).y());
            line->append(place);
        }
        // Each is an item of the scene, so equal points are drawn once.
        std::set<std::pair<double, double>> distinct;
        for (const indicators::Front& run : runs)
            for (const indicators::Point& point : run)
                distinct.emplace(point[m_axes.across], point[m_axes.up]);
        QList<QPointF> places;
        for (const auto& [x, y] : distinct)
            places << placeOf(x, y);
        auto* points = new QScatterSeries;
        colour.setAlpha(150);
        points->setMarkerSize(7);
        points->setBrush(colour);
        points->setPen(Qt::NoPen);
        points->replace(places);
        m_chart->addSeries(line);
        m_chart->addSeries(points);
        m_chart->legend()->markers(points).first()->setVisible(false);
    }

    QChart* finish(const Metrics& metrics) {
        const QString up = m_axes.gaps ? QCoreApplication::translate("MethodCharts", "%1 above the reference")
                                             .arg(Words::heading(m_up, metrics))
                                       : Words::heading(m_up, metrics);
        attach(*m_chart, axisFor(m_xs, Words::heading(m_across, metrics), isCount(m_across)),
               axisFor(m_ys, up, isCount(m_up)));
        m_chart->legend()->setAlignment(Qt::AlignRight);
        m_chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
        return m_chart.release();
    }

private:
    QPointF placeOf(double x, double y) {
        double best = m_reference.empty() ? 0 : m_reference.front()[1];
        for (const indicators::Point& point : m_reference)
            best = point[0] <= x ? point[1] : best;
        return {m_xs.emplace_back(x * Words::displayFactor(m_across)),
                m_ys.emplace_back((y - (m_axes.gaps ? best : 0)) * Words::displayFactor(m_up))};
    }

    OverlayAxes m_axes;
    Objective m_across;
    Objective m_up;
    indicators::Front m_reference;
    std::unique_ptr<QChart> m_chart = std::make_unique<QChart>();
    std::vector<double> m_xs;
    std::vector<double> m_ys;
};

} // namespace

QChart* overlayChart(const Comparison& comparison, const Assessment& assessment, const Metrics& metrics,
                     OverlayAxes axes, Attainment attainment) {
    const int level = attainment == Attainment::Best    ? 1
                      : attainment == Attainment::Worst ? comparison.seeds()
                                                        : (comparison.seeds() + 1) / 2;
    Overlay overlay(comparison, assessment, axes);
    for (std::size_t method = 0; method < comparison.methods.size(); ++method)
        overlay.add(qString(comparison.methods[method]), comparison.frontsOf(method), level,
                    static_cast<int>(method));
    return overlay.finish(metrics);
}

QChart* boxChart(const Comparison& comparison, const Assessment& assessment, Indicator indicator) {
    auto* series = new QBoxPlotSeries;
    auto* names = new QBarCategoryAxis;
    std::vector<double> all;
    for (std::size_t method = 0; method < comparison.methods.size(); ++method) {
        std::vector<double> values = assessment.values(method, indicator);
        std::erase_if(values, [](double value) { return !std::isfinite(value); });
        if (values.empty())
            continue;
        all.insert(all.end(), values.begin(), values.end());
        auto* box =
            new QBoxSet(quantile(values, 0), quantile(values, 0.25), quantile(values, 0.5),
                        quantile(values, 0.75), quantile(values, 1), qString(comparison.methods[method]));
        QColor colour = Theme::series(static_cast<int>(method));
        box->setPen(QPen(colour, 2));
        colour.setAlpha(70);
        box->setBrush(colour);
        series->append(box);
        names->append(box->label());
    }
    names->setGridLineVisible(false);
    names->setTruncateLabels(false);
    // Qt Charts centres a slanted label under its box, and drops one that would overlap its neighbour.
    names->setLabelsAngle(names->count() > 2 ? -90 : 0);
    auto* chart = new QChart;
    chart->addSeries(series);
    chart->legend()->hide();
    attach(*chart, names, axisFor(all, {}, false));
    return chart;
}

} // namespace taktline::ui
