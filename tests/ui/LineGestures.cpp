#include "tests/ui/LineGestures.h"

#include "ui/line/LineChart.h"
#include "ui/line/TaskTray.h"

namespace taktline::ui {
namespace {

struct Spot {
    QWidget* widget;
    QPoint at;
};

Spot spotOf(const Driver& user, const TaskId& id) {
    QCoreApplication::processEvents();
    const auto* chart = user.find<LineChart>("lineChart");
    if (!chart->isVisible())
        throw std::runtime_error("The Line page shows no design");
    const TaskIndex task = chart->bars().line->indexOf(id).value();
    for (const StationBar& bar : chart->bars().bars)
        if (const auto found = std::ranges::find(bar.tasks, task); found != bar.tasks.end())
            return {chart->viewport(), chart->stationLayout()
                                           .segments(bar.number - 1)[found - bar.tasks.begin()]
                                           .center()
                                           .toPoint()};
    auto* tray = user.find<TaskTray>("taskTray");
    tray->scrollToItem(tray->itemOf(task));
    return {tray->viewport(), tray->visualItemRect(tray->itemOf(task)).center()};
}

} // namespace

void clickTask(const Driver& user, const TaskId& task) {
    const Spot spot = spotOf(user, task);
    QTest::mouseClick(spot.widget, Qt::LeftButton, {}, spot.at);
}

std::function<void()> carryTask(const Driver& user, const TaskId& task, int station, double height) {
    const Spot from = spotOf(user, task);
    QTest::mousePress(from.widget, Qt::LeftButton, {}, from.at);
    const auto* chart = user.find<LineChart>("lineChart");
    const QRectF column = chart->stationLayout().column(station - 1);
    const QPointF target(column.center().x(), column.bottom() - height * column.height());
    const QPoint to = from.widget->mapFromGlobal(chart->viewport()->mapToGlobal(target)).toPoint();
    QTest::mouseMove(from.widget, from.at + QPoint(20, 0));
    QTest::mouseMove(from.widget, to);
    return [from, to] { QTest::mouseRelease(from.widget, Qt::LeftButton, {}, to); };
}

void dragTask(const Driver& user, const TaskId& task, int station, double height) {
    carryTask(user, task, station, height)();
}

QString stationsShown(const Driver& user) {
    const StationBars& chart = user.find<LineChart>("lineChart")->bars();
    QStringList words;
    for (const StationBar& bar : chart.bars) {
        if (bar.number > 1)
            words << "|";
        for (const TaskIndex task : bar.tasks)
            words << QString::fromStdString(chart.line->task(task).id);
    }
    return words.join(u' ');
}

} // namespace taktline::ui
