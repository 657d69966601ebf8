#include "ui/common/ChartView.h"

#include "ui/common/Pictures.h"
#include "ui/common/Theme.h"
#include "ui/common/Ticks.h"

#include <QAbstractAxis>
#include <QGraphicsLayout>
#include <QValueAxis>

namespace taktline::ui {
namespace {

void dress(QChart& chart, const Theme& theme) {
    chart.setBackgroundBrush(theme.surface);
    chart.legend()->setLabelColor(theme.text);
    for (QAbstractAxis* axis : chart.axes()) {
        axis->setLabelsColor(axis->orientation() == Qt::Horizontal ? theme.text : theme.mutedText);
        axis->setTitleBrush(theme.mutedText);
        axis->setGridLineColor(theme.grid);
        axis->setLinePenColor(theme.border);
    }
}

} // namespace

QValueAxis* axisFor(const std::vector<double>& values, const QString& title, bool whole) {
    auto* axis = new QValueAxis;
    // Qt Charts takes a title for markup.
    axis->setTitleText(title.toHtmlEscaped());
    if (values.empty())
        return axis;
    const auto ends = std::ranges::minmax(values);
    const double range = ends.max > ends.min ? ends.max - ends.min : std::max(std::abs(ends.max) / 10, 0.1);
    const double step = roundStep(std::max(range / 7, whole ? 1 : 1e-9));
    axis->setRange(ends.min - range * 0.05, ends.max + range * 0.05);
    axis->setTickType(QValueAxis::TicksDynamic);
    axis->setTickAnchor(0);
    axis->setTickInterval(step);
    axis->setLabelFormat(
        QStringLiteral("%.%1f").arg(std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)))));
    return axis;
}

void attach(QChart& chart, QAbstractAxis* across, QAbstractAxis* up) {
    chart.setLocalizeNumbers(true);
    chart.addAxis(across, Qt::AlignBottom);
    auto* values = static_cast<QValueAxis*>(up);
    const std::pair range(values->min(), values->max());
    chart.addAxis(up, Qt::AlignLeft);
    for (QAbstractSeries* series : chart.series()) {
        series->attachAxis(across);
        series->attachAxis(up);
    }
    // A box plot sets the range anew as it is attached.
    values->setRange(range.first, range.second);
}

ChartView::ChartView(const QString& objectName, const QString& title) {
    setObjectName(objectName);
    setAccessibleName(title);
    setFrameShape(NoFrame);
    setRenderHint(QPainter::Antialiasing);
    offerPicture(this, title, [this] {
        return Picture{size(), [this](QPainter& painter) {
                           dress(*chart(), Theme::light());
                           render(&painter, QRectF({}, size()));
                           dress(*chart(), Theme::current());
                       }};
    });
}

void ChartView::present(QChart* next) {
    next->setBackgroundRoundness(0);
    next->setMargins({0, 4, 8, 0});
    next->layout()->setContentsMargins(0, 0, 0, 0);
    for (QAbstractAxis* axis : next->axes())
        axis->setTitleFont(font());
    dress(*next, Theme::current());
    const QChart* last = chart();
    setChart(next);
    delete last;
}

} // namespace taktline::ui
