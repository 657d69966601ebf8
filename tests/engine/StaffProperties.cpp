#include "core/engine/staff/StaffModel.h"
#include "core/front/Keeping.h"
#include "core/model/Matching.h"
#include "core/model/Staff.h"
#include "core/model/Validation.h"
#include "core/run/CoverRun.h"
#include "core/run/Solve.h"
#include "tests/engine/RandomLine.h"
#include "tests/engine/StaffOracle.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace taktline;

class StaffProperties : public QObject {
    Q_OBJECT

    static constexpr std::uint64_t enoughWork = 2'000'000'000;

    static Result solved(const CheckedLine& line, const Study& study, std::uint64_t work = enoughWork) {
        return solve(line, study, {.timeLimit = test::noHurry, .threads = 1, .workLimit = work});
    }

    static Line staffedLine(engine::Random& random, int tasks, int people) {
        Line line = test::randomLine(random, tasks);
        test::addRandomStaff(random, line, people);
        return line;
    }

    static Study mixedQuestion(engine::Random& random, Line& line) {
        Study study{.maxCopies = std::max(1, random.below(4)),
                    .shape = random.below(4) == 0 ? Shape::U : Shape::Straight,
                    .staff = true};
        test::addRandomEquipment(random, line);
        test::addRandomLoad(random, line);
        if (random.below(3) == 0)
            test::addRandomRules(random, line);
        if (random.below(6) == 0)
            test::addRandomOnlyAtRules(random, line);
        if (random.below(6) == 0)
            test::addRandomProducts(random, line);
        if (random.below(4) == 0)
            line.tasks.back().machineTime = Decimal(1 + random.below(40));
        std::vector choices{
            Objective::Stations,  Objective::CycleTime,     Objective::CycleTime,
            Objective::Area,      Objective::EquipmentCost, operatorsObjective,
            extraCopiesObjective, objectiveOfLoad(0),       *objectiveWithKey("equipment_kinds")};
        if (random.below(3) == 0) {
            test::addRandomCurrentLine(random, line);
            line.currentLine.back().staff = {line.staff.front().id};
            study.rebalance = true;
            choices.insert(choices.end(), 2, Objective::Moves);
        }
        for (int count = 1 + random.below(3); count > 0; --count)
            if (const Objective drawn = choices[random.below(static_cast<int>(choices.size()))];
                !study.minimizes(drawn))
                study.minimize.push_back(drawn);
        if (!study.minimizes(Objective::CycleTime))
            study.limits[Objective::CycleTime] =
                sharedAmong(CheckedLine(line).totalTime(), 1 + random.below(3));
        return study;
    }

private slots:
    void theFrontIsThatOfEveryPlaceForEveryTaskAndPerson() {
        int points = 0;
        for (int seed = 1; seed <= 400 * test::thoroughness(); ++seed) {
            engine::Random random(seed);
            const int tasks = 3 + random.below(3);
            Line data = staffedLine(random, tasks, 2 + random.below(tasks < 5 ? 3 : 2));
            const Study study = mixedQuestion(random, data);
            if (hasErrors(validate(data, study)))
                continue;
            const CheckedLine line(data);
            const Result result = solved(line, study);
            const Archive truth = test::staffFront(line, study);
            const auto isSame = [&](const FrontPoint& point, const VettedDesign& best) {
                return std::ranges::all_of(study.minimize, [&](Objective each) {
                    return point.values.score(each) == best.scores()[each];
                });
            };
            QVERIFY2(result.status == (truth.designs().empty() ? Status::Infeasible : Status::Optimal) &&
                         std::ranges::equal(result.front, truth.designs(), isSame),
                     qPrintable(QString("Seed %1").arg(seed)));
            const RestoredFront restored = restoreFront(line, study, keepFront(line, study, result));
            QVERIFY(restored.upToDate && std::ranges::equal(restored.result.front, result.front, {},
                                                            &FrontPoint::values, &FrontPoint::values));
            points += static_cast<int>(result.front.size());
        }
        QVERIFY(points > 200);
    }

    void theSearchAndTheClausesAgreeWithAProgramOverSets() {
        const Study study{.minimize = {Objective::CycleTime}, .staff = true};
        for (int seed = 1; seed <= 120 * test::thoroughness(); ++seed) {
            engine::Random random(seed);
            const CheckedLine line(staffedLine(random, 8 + random.below(3), 3 + random.below(3)));
            const std::optional<Decimal> best = test::shortestCycleWithStaff(line);
            const Result result = solved(line, study);
            QCOMPARE(result.status, best ? Status::Optimal : Status::Infeasible);
            if (!best)
                continue;
            QVERIFY2(result.front.front().values.cycleTime == best, qPrintable(QString("Seed %1").arg(seed)));

            const engine::Graph graph(Problem(line, study));
            const engine::GeneralInstance instance(line, study, graph);
            const engine::Roster roster(line, graph);
            const engine::Constraints limits{
                .stations = graph.size(), .area = graph.area.total, .windows = graph.windows};
            engine::RunClock clock({.timeLimit = test::noHurry}, {});
            engine::Budget budget(clock);
            const engine::StaffQuestion reachable(instance, roster, limits, best->ticks());
            engine::StaffModel model(reachable, budget);
            QCOMPARE(model.advance(reachable, enoughWork, budget), engine::Verdict::Found);
            QVERIFY(evaluate(line, study, designOf(reachable, model.plan())).values.cycleTime == best);
            QCOMPARE(model.advance({instance, roster, limits, best->ticks() - 1}, enoughWork, budget),
                     engine::Verdict::Impossible);
        }
    }

    void theCoverReportHasEachAbsenceAtItsBest() {
        for (int seed = 1; seed <= 20 * test::thoroughness(); ++seed) {
            engine::Random random(seed);
            Line data = staffedLine(random, 7, 4);
            const CoverReport report =
                workOutCover(CheckedLine(data), {}, {.timeLimit = test::noHurry, .threads = 1});
            QVERIFY(report.withAll->proven &&
                    report.withAll->time == test::shortestCycleWithStaff(CheckedLine(data)));
            for (std::size_t i = 0; report.withAll->time && i < report.absences.size(); ++i) {
                const CoverReport::Absence& absence = report.absences[i];
                data.staff[absence.person].absent = true;
                QVERIFY(absence.without->proven &&
                        absence.without->time == test::shortestCycleWithStaff(CheckedLine(data)));
                QVERIFY(absence.soleTasks.empty() || !absence.without->time);
                data.staff[absence.person].absent = false;
            }
        }
    }

    void amongEqualDesignsPeopleStayWhereTheyAre() {
        Line data;
        for (int place = 0; place < 6; ++place) {
            const std::string id = std::to_string(place);
            data.tasks.push_back(
                {.id = id,
                 .time = Decimal(10),
                 .after = place > 0 ? std::vector{data.tasks.back().id} : std::vector<TaskId>()});
            data.staff.push_back({.id = 'P' + id, .absent = place == 2});
            data.currentLine.push_back({.tasks = {id}, .staff = {'P' + std::to_string(5 - place)}});
        }
        data.staff.insert(data.staff.begin(), {.id = "spare"});
        for (const bool rebalance : {false, true}) {
            const Result result =
                solved(CheckedLine(data),
                       {.minimize = {Objective::CycleTime}, .rebalance = rebalance, .staff = true});
            QCOMPARE(result.front.front().values.transfers, 0);
            QCOMPARE(result.front.front().design->stations[3].staff, std::vector{0});
        }
    }

    void aLongLineGetsAPlanNearItsBound() {
        engine::Random random(1);
        Line data;
        for (int task = 0; task < 300; ++task) {
            data.tasks.push_back({.id = std::to_string(task),
                                  .time = Decimal(4 + random.below(27)),
                                  .skill = std::to_string((task / 25 + random.below(2)) % 12)});
            if (task > 0)
                data.tasks.back().after = {std::to_string(std::max(0, task - 1 - random.below(10)))};
        }
        for (int person = 0; person < 60; ++person) {
            Person& added = data.staff.emplace_back(Person{.id = std::to_string(person)});
            for (const int skill : {person % 12, random.below(12), random.below(12)})
                added.skills[std::to_string(skill)] = Decimal::fromTicks(8000 + 1000 * random.below(5));
        }
        const CheckedLine line(data);
        const Result result = solved(line, {.minimize = {Objective::CycleTime}, .staff = true}, 200'000'000);
        QVERIFY(result.front.at(0).values.cycleTime.toDouble() <
                1.3 * *result.front[0].bounds[Objective::CycleTime]);
    }

    void copiesAddUpExactly() {
        constexpr std::int64_t large = 1'000'000'007;
        QCOMPARE(jointCycle(std::array<std::int64_t, 3>{2 * large, 3 * large, 6 * large}), large);
        QCOMPARE(jointCycle(std::array<std::int64_t, 3>{2'000 * large, 3'000 * large, 6'000 * large + 1}),
                 1'000 * large + 1);
        QCOMPARE(jointCycle(std::array<std::int64_t, 2>{10, 15}), 6);
        QCOMPARE(jointCycle(std::array<std::int64_t, 2>{10, 16}), 7);
        QCOMPARE(jointCycle(std::array<std::int64_t, 2>{0, 16}), 0);
    }

    void aMatchingIsTheCheapestOfAll() {
        for (int seed = 1; seed <= 200; ++seed) {
            engine::Random random(seed);
            std::vector costs(1 + random.below(5), std::vector<double>(5));
            for (std::vector<double>& row : costs)
                std::ranges::generate(row, [&] { return random.below(20); });
            const auto costOf = [&](const std::vector<int>& columns) {
                double sum = 0;
                for (std::size_t row = 0; row < costs.size(); ++row)
                    sum += costs[row][columns[row]];
                return sum;
            };
            std::vector columns{0, 1, 2, 3, 4};
            double least = costOf(columns);
            while (std::ranges::next_permutation(columns).found)
                least = std::min(least, costOf(columns));
            QCOMPARE(costOf(cheapestMatching(costs)), least);
        }
    }
};

const bool hasStaffProperties = test::registerSuite<StaffProperties>();

#include "StaffProperties.moc"
