#include "core/run/Solve.h"
#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "ui/common/Text.h"
#include "ui/document/Shortlisting.h"
#include "ui/stations/StationChart.h"

#include <QScopeGuard>
#include <QTableView>

#include <numeric>
#include <set>

namespace taktline::ui {

class PartsTest : public QObject {
    Q_OBJECT

    static FrontPoint point(int stations, int area) {
        return {.values = {.stations = stations, .area = Decimal(area)}};
    }

private slots:
    void numbersFollowTheLocale() {
        const auto restore = qScopeGuard([earlier = QLocale()] { QLocale::setDefault(earlier); });
        const Decimal value = Decimal::fromTicks(12'340'500);
        QCOMPARE(numberText(value), "1,234.05");
        QCOMPARE(readNumber("1,500"), std::nullopt);
        QCOMPARE(readNumber("0.00001"), std::nullopt);
        QLocale::setDefault(QLocale::German);
        QCOMPARE(numberText(value), "1.234,05");
        QCOMPARE(readNumber("1.500"), std::nullopt);
        for (const QLocale::Language language : {QLocale::German, QLocale::French, QLocale::Arabic}) {
            QLocale::setDefault(language);
            QCOMPARE(readNumber(editableText(value)), value);
        }
    }

    void theChoiceSurvivesABetterFront() {
        SolvedStudy answer{.study = {.minimize = {Objective::Stations, Objective::Area}}};
        answer.wanted = point(5, 8).values;
        answer.result.front = {point(3, 20), point(4, 9), point(5, 8)};
        QCOMPARE(answer.chosenIndex(), 2);
        answer.result.front = {point(4, 8), point(5, 2), point(20, 1)};
        QCOMPARE(answer.chosenIndex(), 1);
        answer.result.front = {point(2, 7), point(6, 6)};
        QCOMPARE(answer.chosenIndex(), 0);
    }

    void theShortlistTellsDesignsByMoreThanTheirTasks() {
        const NamedDesign plain{.stations = {NamedStation{.tasks = {"A"}}, NamedStation{.tasks = {"B"}}}};
        NamedDesign renamed = plain;
        renamed.stations[0].name = "Press";
        NamedDesign copied = plain;
        copied.stations[1].copies = 2;
        NamedDesign bent = plain;
        bent.shape = Shape::U;
        Project project;
        shortlistOnce(project, plain, "Plain");
        shortlistOnce(project, renamed, "Renamed");
        shortlistOnce(project, copied, "Copied");
        shortlistOnce(project, bent, "Bent");
        QCOMPARE(project.designs.size(), 3U);
        QCOMPARE(project.designs[1].name, "Copied");
    }

    void theChartReachesEachOf500Stations() {
        Line line;
        for (int i = 1; i <= 500; ++i)
            line.tasks.push_back({.id = std::to_string(i), .time = Decimal(10)});
        const auto checked = std::make_shared<const CheckedLine>(line);
        std::vector<int> stationOf(500);
        std::iota(stationOf.begin(), stationOf.end(), 1);
        StationChart chart;
        chart.resize(900, 300);
        chart.show();
        chart.setBars(stationBars(checked, {}, sequentialDesign(*checked, stationOf), Objective::CycleTime));
        chart.setSelectedTask("500");

        const StationLayout layout = chart.stationLayout();
        const QPointF last = layout.segments(499)[0].center();
        QVERIFY(layout.visibleBars().first > 400);
        QCOMPARE(layout.hitAt(last).value_or(StationHit()).task, 499);
        QCOMPARE(chart.viewport()->grab().toImage().pixelColor(last.toPoint() + QPoint(0, 40)),
                 Theme::current().accent);
    }

    void aLegendDropsNothingInSilence() {
        const QFontMetricsF metrics((QFont()));
        const double twoAndAHalf = 2.5 * (metrics.horizontalAdvance("Scenario 1") + 35);
        std::vector<LegendEntry> entries;
        for (int i = 1; i <= 7; ++i)
            entries.push_back({.text = QString("Scenario %1").arg(i), .essential = i == 7});
        const Legend roomy(entries, metrics, twoAndAHalf, 0, 9);
        QVERIFY(roomy.rowCount() == 4 && roomy.entryCount() == 7 && roomy.leftOut().isEmpty());
        const Legend tight(entries, metrics, twoAndAHalf, 0, 3);
        QCOMPARE(tight.entryCount(), 5);
        QCOMPARE(tight.leftOut(), "Scenario 5\nScenario 6");
    }

    void aNarrowChartNamesEveryProduct() {
        Line line{.tasks = {{.id = "A"}}};
        for (int i = 1; i <= 6; ++i) {
            const std::string id = "Machine for the office " + std::to_string(i);
            line.products.push_back({.id = id, .share = Decimal(1)});
            line.tasks[0].times[id] = Decimal(10);
        }
        const auto checked = std::make_shared<const CheckedLine>(line);
        const StationBars bars =
            stationBars(checked, {}, sequentialDesign(*checked, std::vector{1}), Objective::CycleTime);
        const QFontMetricsF metrics((QFont()));
        const StationLayout narrow(bars, {0, 0, 600, 500}, metrics);
        QVERIFY(narrow.legend().entryCount() >= 7);
        QVERIFY(narrow.plot().top() > StationLayout(bars, {0, 0, 3000, 500}, metrics).plot().top());
    }

    void tasksSortAsPeopleCount() {
        Driver user;
        user.open(user.write("ids.yaml", "taktline: 1\ntasks: [{id: T10, time: 9}, {id: T2, time: 10}]\n"));
        auto* table = user.find<QTableView>("taskTable");
        table->sortByColumn(0, Qt::AscendingOrder);
        QCOMPARE(table->model()->index(0, 0).data().toString(), "T2");
        table->sortByColumn(2, Qt::AscendingOrder);
        QCOMPARE(table->model()->index(0, 0).data().toString(), "T10");
    }

    void everyMethodHasItsOwnColour() {
        std::set<QRgb> colours;
        for (int method = 0; method < std::ssize(methods()); ++method)
            colours.insert(Theme::series(method).rgb());
        QCOMPARE(colours.size(), methods().size());
    }

    void thePlotFollowsTheAppearance() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.solve();
        const auto background = [&] {
            return user.find<QWidget>("frontPlot")->grab().toImage().pixelColor(1, 1);
        };
        user.find<QAction>("darkAppearance")->trigger();
        QTRY_COMPARE(background(), Theme::dark().surface);
        user.find<QAction>("lightAppearance")->trigger();
        QTRY_COMPARE(background(), Theme::light().surface);
    }
};

const bool partsRegistered = test::registerSuite<PartsTest>();

} // namespace taktline::ui

#include "PartsTest.moc"
