#include "core/model/Diagnostic.h"
#include "core/run/Solve.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace taktline;

namespace {

Study fewestStations(Decimal takt) {
    Study study{.minimize = {Objective::Stations}};
    study.limits[Objective::CycleTime] = takt;
    return study;
}

Line threeTasks() {
    return {.units = {.time = "s"},
            .tasks = {{.id = "16", .time = Decimal(30)},
                      {.id = "17", .time = Decimal(80), .after = {"16"}},
                      {.id = "18", .time = Decimal(50), .after = {"17"}}}};
}

QString reasonFor(const Line& line, const Study& study) {
    const Result result = solve(CheckedLine(line), study);
    return result.status == Status::Infeasible ? QString::fromStdString(result.reason) : "feasible";
}

/// Far too hard to close within a test.
CheckedLine hardLine() {
    engine::Random random(5);
    Line line = test::randomLine(random, 150);
    for (Task& task : line.tasks)
        task.time = Decimal(200 + random.below(600));
    return CheckedLine(line);
}

} // namespace

class AutoTest : public QObject {
    Q_OBJECT

private slots:
    void saysWhyAStudyCannotBeMet() {
        Line line = threeTasks();
        QCOMPARE(reasonFor(line, fewestStations(Decimal(60))),
                 "Task 17 takes 80 s, more than the takt of 60 s.");

        Study study = fewestStations(Decimal(90));
        study.limits[Objective::Stations] = Decimal(1);
        QCOMPARE(reasonFor(line, study), "The tasks take 160 s in all. At the takt of 90 s that needs at "
                                         "least 2 stations, more than the limit of 1.");
        study.limits[Objective::Stations] = Decimal(2);
        QVERIFY(reasonFor(line, study).contains("stations at most 2 and cycle time at most 90 s"));

        line.rules.together = {{"16", "18"}};
        QCOMPARE(reasonFor(line, fewestStations(Decimal(90))),
                 "These cannot all hold. Tasks 16 and 18 must share a station. Task 17 comes after 16. Task "
                 "18 comes after 17. "
                 "The takt is 90 s, and these tasks take 160 s in all. Drop or loosen one of them.");
        line.rules.apart = {{"16", "17"}};
        QVERIFY(reasonFor(line, defaultStudy()).contains("Tasks 16 and 17 must be in different stations."));
    }

    void decimalsAreExact() {
        const Line line{.tasks = {{.id = "A", .time = Decimal::fromTicks(1000)},
                                  {.id = "B", .time = Decimal::fromTicks(2000)}}};
        QCOMPARE(
            solve(CheckedLine(line), fewestStations(Decimal::fromTicks(3000))).front.at(0).values.stations,
            1);
        QCOMPARE(
            solve(CheckedLine(line), fewestStations(Decimal::fromTicks(2999))).front.at(0).values.stations,
            2);
    }

    void refusesAnUnknownMethodByName() {
        try {
            solve(CheckedLine(threeTasks()), {.method = "guess"});
            QFAIL("The study was accepted");
        } catch (const InputError& error) {
            QVERIFY(QString(error.what()).contains("guess"));
        }
    }

    void spreadsTheWorkOverALongLine() {
        Line line;
        for (int i = 0; i < 201; ++i)
            line.tasks.push_back({.id = std::to_string(i),
                                  .time = Decimal(1),
                                  .after = i == 0 ? TaskGroup() : TaskGroup{std::to_string(i - 1)}});
        const Result result =
            solve(CheckedLine(line), fewestStations(Decimal(20)), {.timeLimit = test::noHurry, .threads = 1});
        QCOMPARE(result.front.at(0).values.stations, 11);
        for (const Station& station : result.front[0].design->stations)
            QVERIFY(station.tasks.size() == 18 || station.tasks.size() == 19);
    }

    void oneThreadASeedAndAWorkLimitRepeatExactly() {
        const CheckedLine line = hardLine();
        const RunOptions options{
            .timeLimit = test::noHurry, .threads = 1, .seed = 9, .workLimit = 40'000'000};
        const Result first = solve(line, defaultStudy(), options);
        const Result second = solve(line, defaultStudy(), options, {}, [](const Result&) {});
        QCOMPARE(first.status, Status::Feasible);
        QCOMPARE(first.work, second.work);
        QCOMPARE(first.front.size(), second.front.size());
        for (std::size_t i = 0; i < first.front.size(); ++i)
            QVERIFY(*first.front[i].design == *second.front[i].design &&
                    first.front[i].proven == second.front[i].proven);
    }

    /// Levelling joins only in hard questions, and cannot lower a load.
    void aHardFrontOfALoadEndsAtItsWorkLimit() {
        engine::Random random(1);
        Line data{.loads = {{.id = "strain"}}};
        for (int place = 0; place < 60; ++place) {
            Task task{.id = std::to_string(place), .time = Decimal(100 + random.below(800))};
            task.area = Decimal(1000) - task.time;
            task.loads["strain"] = Decimal(1 + random.below(90));
            if (place >= 8)
                task.after = {std::to_string(place - 1 - random.below(8))};
            data.tasks.push_back(std::move(task));
        }
        const CheckedLine line(data);
        Study study{.minimize = {line.demandObjectives().back(), Objective::CycleTime}};
        study.limits[Objective::Stations] = Decimal(12);
        study.limits[Objective::Area] = Decimal(2600);
        const Result result =
            solve(line, study, {.timeLimit = test::noHurry, .threads = 1, .workLimit = 60'000'000});
        QVERIFY(result.front.size() > 1);
        QVERIFY(result.work < 61'000'000);
    }

    void aScenarioSteersTheEffort() {
        const CheckedLine line = hardLine();
        const auto gapFrom50To55 = [&](std::vector<Scenario> scenarios) {
            double gap = 0;
            for (const FrontPoint& point : solve(line, defaultStudy(),
                                                 {.timeLimit = test::noHurry,
                                                 .threads = 1,
                                                 .workLimit = 100'000'000,
                                                 .scenarios = std::move(scenarios)})
                                               .front)
                if (StationWindow{50, 55}.contains(point.values.stations))
                    gap += point.values.cycleTime.toDouble() - point.bounds[Objective::CycleTime].value_or(0);
            return gap;
        };
        Scenario scenario;
        scenario.bounds[Objective::Stations] = Range{Decimal(50), Decimal(55)};
        QVERIFY(gapFrom50To55({scenario}) < gapFrom50To55({}));
    }

    void aStopKeepsWhatWasShown() {
        std::stop_source stop;
        Result shown;
        const Result result = solve(hardLine(), defaultStudy(), {.timeLimit = test::noHurry},
                                    stop.get_token(), [&](const Result& sofar) {
                                        shown = sofar;
                                        if (!shown.front.empty())
                                            stop.request_stop();
                                    });
        QCOMPARE(result.status, Status::Feasible);
        for (const FrontPoint& seen : shown.front)
            QVERIFY(std::ranges::any_of(result.front, [&](const FrontPoint& kept) {
                return kept.values.stations <= seen.values.stations &&
                       kept.values.cycleTime <= seen.values.cycleTime;
            }));
    }

    void aTinyMemoryBudgetNarrowsTheRun() {
        const Result result =
            solve(hardLine(), defaultStudy(),
                  {.timeLimit = test::noHurry, .threads = 1, .workLimit = 20'000'000, .memoryBudget = 1024});
        QCOMPARE(result.status, Status::Feasible);
        QVERIFY(result.front.size() >= 8 && result.front.size() <= 24);
    }

    void anErrorInTheObserverEndsTheRun() {
        const Observer failing = [](const Result&) { throw std::runtime_error("closed"); };
        QVERIFY_THROWS_EXCEPTION(
            std::runtime_error, solve(hardLine(), defaultStudy(), {.timeLimit = test::noHurry}, {}, failing));
    }
};

const bool hasAutoTest = test::registerSuite<AutoTest>();

#include "AutoTest.moc"
