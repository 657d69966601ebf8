#include "ui/stations/StationLegend.h"

#include "core/model/Mix.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/stations/ProductBars.h"
#include "ui/stations/StationSymbols.h"

#include <QPainter>

namespace taktline::ui {
namespace {

bool showsElapsedTime(const StationBars& chart) {
    return chart.quantity == Objective::CycleTime && !chart.parallel;
}

/// With the line's share of each.
void addKinds(std::vector<LegendEntry>& entries, const CheckedLine& line) {
    const WorkKinds whole = workKindsOf(line, line.order());
    for (const Category category : allCategories)
        if (whole.time(category) > Decimal())
            entries.push_back({.text = Words::name(category) + u' ' + percentText(whole.share(category)),
                               .paintSymbol =
                                   [category](QPainter& painter, const QRectF& box, const Theme& theme) {
                                       painter.fillRect(box, symbols::colourOf(category, theme));
                                   },
                               .essential = true});
}

} // namespace

QString StationLegend::title(const StationBars& chart) {
    if (chart.byKind)
        return tr("Value-adding share");
    QString title = chart.hasCopies()
                        ? tr("%1 for each operator").arg(Words::name(chart.quantity, chart.line->metrics()))
                        : tr("%1 by station").arg(Words::name(chart.quantity, chart.line->metrics()));
    if (showsElapsedTime(chart))
        title = chart.hasCopies() ? tr("Time for each unit: work ÷ copies") : tr("Time by station");
    else if (chart.quantity == Objective::CycleTime)
        title = tr("Work by station, all teams together");
    return headingWithUnit(title, qString(chart.unit()));
}

std::vector<LegendEntry> StationLegend::entries(const StationBars& chart) {
    const bool time = showsElapsedTime(chart);
    const QString line = chart.limit ? (time ? tr("Takt %1") : tr("Limit %1"))
                                     : (time ? tr("Cycle time %1") : tr("Largest %1"));
    std::vector<LegendEntry> entries{
        {line.arg(withUnit(numberText(chart.takt()), qString(chart.unit()))), symbols::paintTakt, 20}};
    if (chart.hasCopies())
        entries.push_back({.text = tr("Copies side by side"),
                           .paintSymbol =
                               [](QPainter& painter, const QRectF& box, const Theme& theme) {
                                   painter.fillRect(box.adjusted(0, 0, -6, 0), theme.segment);
                                   for (const double left : {box.right() - 5, box.right() - 2})
                                       painter.fillRect(QRectF(left, box.top(), 2, box.height()),
                                                        theme.accent);
                               },
                           .essential = true});
    if (std::ranges::any_of(chart.bars, &StationBar::waitsForMachine))
        entries.push_back(
            {.text = tr("Waits for a machine"), .paintSymbol = symbols::paintMachineWait, .essential = true});
    if (!chart.movedTasks.empty())
        entries.push_back(
            {.text = tr("Moved"),
             .paintSymbol =
                 [byKind = chart.byKind](QPainter& painter, const QRectF& box, const Theme& theme) {
                     painter.fillRect(box, byKind ? theme.grid : symbols::movedColour(theme));
                     symbols::paintMoved(painter, box, theme);
                 },
             .essential = true});
    if (chart.byKind)
        addKinds(entries, *chart.line);
    std::ranges::move(productLegend(chart), std::back_inserter(entries));
    entries.push_back({time ? tr("Idle") : tr("Spare"), symbols::paintIdle});
    entries.push_back({time ? tr("Bottleneck") : tr("Fullest"), symbols::paintBadge, 18});
    if (std::ranges::any_of(chart.line->order(), [&](TaskIndex task) { return chart.isPinned(task); }))
        entries.push_back({tr("Pinned"),
                           [](QPainter& painter, const QRectF& box, const Theme& theme) {
                               symbols::paintPin(painter, box.center(), theme.text);
                           },
                           8});
    if (!chart.faultyTasks.empty())
        entries.push_back({tr("Breaks a rule"), [](QPainter& painter, const QRectF& box, const Theme& theme) {
                               painter.fillRect(box, theme.error);
                           }});
    return entries;
}

} // namespace taktline::ui
