#include "ui/compare/ComparisonChart.h"

#include "ui/common/ChartView.h"
#include "ui/common/Theme.h"

#include <QBarCategoryAxis>
#include <QBarSeries>
#include <QBarSet>
#include <QChartView>
#include <QCoreApplication>
#include <QGraphicsLayout>
#include <QValueAxis>

namespace taktline::ui {

QWidget* makeComparisonChart(const std::vector<Candidate>& candidates, const std::vector<FigureRow>& rows) {
    auto* series = new QBarSeries;
    series->setBarWidth(0.7);
    for (const Candidate& candidate : candidates) {
        // Qt Charts takes a label for markup.
        auto* bars = new QBarSet(candidate.name.toHtmlEscaped());
        bars->setColor(Theme::series(series->count()));
        bars->setPen(Qt::NoPen);
        series->append(bars);
    }
    auto* figures = new QBarCategoryAxis;
    figures->setGridLineVisible(false);
    for (const FigureRow& row : rows) {
        const auto ends = std::ranges::minmax(row.values);
        if (ends.min == ends.max)
            continue;
        figures->append(row.name.toHtmlEscaped());
        for (std::size_t i = 0; i < candidates.size(); ++i)
            series->barSets()[static_cast<qsizetype>(i)]->append(100 * row.values[i] / ends.max);
    }
    auto* shares = new QValueAxis;
    shares->setLabelFormat("%.0f");
    shares->setTitleText(QCoreApplication::translate("ComparisonChart", "% of the highest"));

    auto* chart = new QChart;
    chart->addSeries(series);
    chart->addAxis(figures, Qt::AlignBottom);
    chart->addAxis(shares, Qt::AlignLeft);
    series->attachAxis(figures);
    series->attachAxis(shares);
    shares->setRange(0, 100);
    shares->setTickCount(3);
    chart->legend()->setAlignment(Qt::AlignRight);
    auto* view =
        new ChartView("comparisonChart", QCoreApplication::translate("ComparisonChart", "Comparison"));
    view->present(chart);
    return view;
}

} // namespace taktline::ui
