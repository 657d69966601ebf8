#include "core/run/Solve.h"
#include "tests/engine/RandomLine.h"
#include "tests/engine/WorkplaceOracle.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace taktline;

namespace {

/// Two operators at each station are busy for the whole cycle. Links follow that timetable.
Line plantedCrews(engine::Random& random, int stations, int cycle) {
    Line line;
    std::vector<int> ends;
    for (int start = 0; start < stations * cycle; start += cycle) {
        for (const Side side : {Side::Left, Side::Right}) {
            for (int clock = start; clock < start + cycle; clock = ends.back()) {
                const int time = std::min(start + cycle - clock, 1 + random.below(cycle * 2 / 3));
                Task task{.id = std::to_string(ends.size()),
                          .time = Decimal(time),
                          .side = random.below(2) == 0 ? side : Side::Either};
                for (std::size_t before = 0; before < ends.size(); ++before)
                    if (ends[before] <= clock && clock - ends[before] < cycle && random.below(3) == 0)
                        task.after.push_back(std::to_string(before));
                line.tasks.push_back(std::move(task));
                ends.push_back(clock + time);
            }
        }
    }
    return line;
}

} // namespace

/// Lines beyond brute force, on which the bounds and the dominance rules start to act.
class WorkplaceProperties : public QObject {
    Q_OBJECT

    static Result solved(const CheckedLine& line, const Study& study) {
        return solve(line, study, {.timeLimit = test::noHurry, .threads = 1, .workLimit = 200'000'000});
    }

private slots:
    void aUHasTheStationsOfAProgramOverSets() {
        int better = 0;
        for (int seed = 1; seed <= 400 * test::thoroughness(); ++seed) {
            engine::Random random(seed);
            Line data = test::randomLine(random, 8 + random.below(6));
            // A rule that binds nothing sends the line to the general search.
            if (seed % 4 == 0)
                data.rules.stations = {{data.tasks.front().id, 1, 99}};
            const CheckedLine line(data);
            const Decimal takt = std::max(std::ranges::max(data.tasks, {}, &Task::time).time,
                                          sharedAmong(line.totalTime(), 3 + random.below(4)));
            Study study{.minimize = {Objective::Stations}, .shape = Shape::U};
            study.limits[Objective::CycleTime] = takt;
            const Result result = solved(line, study);
            QVERIFY2(result.status == Status::Optimal &&
                         result.front.front().values.stations == test::fewestStationsOfU(line, takt),
                     qPrintable(QString("Seed %1").arg(seed)));
            study.shape = Shape::Straight;
            better +=
                solved(line, study).front.front().values.stations - result.front.front().values.stations;
        }
        QVERIFY(better > 10);
    }

    void aPlantedTimetableIsFound() {
        for (int seed = 1; seed <= 60 * test::thoroughness(); ++seed) {
            engine::Random random(seed);
            const int stations = 2 + random.below(3);
            const int cycle = 10 + random.below(30);
            const CheckedLine line(plantedCrews(random, stations, cycle));
            Study study{.minimize = {Objective::Stations, operatorsObjective},
                        .work = seed % 2 == 0 ? Work::TwoSided : Work::Crew};
            study.limits[Objective::CycleTime] = Decimal(cycle);
            const Result result = solved(line, study);
            QVERIFY2(result.status == Status::Optimal && result.front.size() == 1 &&
                         result.front.front().values.stations == stations &&
                         result.front.front().values.operators == 2 * stations,
                     qPrintable(QString("Seed %1").arg(seed)));
        }
    }

    void aCrewOfOneIsAStraightLine() {
        for (int seed = 1; seed <= 60 * test::thoroughness(); ++seed) {
            engine::Random random(seed);
            const CheckedLine line(test::randomLine(random, 6 + random.below(3)));
            const Result straight = solved(line, defaultStudy());
            const Result crews =
                solved(line, {.minimize = defaultStudy().minimize, .work = Work::Crew, .crewSize = 1});
            const auto pointOf = [](const FrontPoint& point) {
                return std::pair(point.values.stations, point.values.cycleTime);
            };
            QVERIFY2(crews.status == Status::Optimal &&
                         std::ranges::equal(crews.front, straight.front, {}, pointOf, pointOf),
                     qPrintable(QString("Seed %1").arg(seed)));
        }
    }
};

const bool hasWorkplaceProperties = test::registerSuite<WorkplaceProperties>();

#include "WorkplaceProperties.moc"
