#include "core/engine/conflict/Conflict.h"
#include "core/run/Solve.h"
#include "tests/engine/BruteForce.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

using namespace taktline;
using namespace taktline::engine;

class ConflictTest : public QObject {
    Q_OBJECT

    /// Tasks t0 to t99 of 10 s each, of which t40 to t42 are a chain.
    static Line hundredTasks() {
        Line line{.units = {.time = "s"}};
        for (int task = 0; task < 100; ++task)
            line.tasks.push_back({.id = 't' + std::to_string(task), .time = Decimal(10)});
        line.tasks[41].after = {"t40"};
        line.tasks[42].after = {"t41", "t7"};
        line.rules = {.apart = {{"t1", "t2"}}, .together = {{"t3", "t4"}}, .stations = {{"t5", 2, 9}}};
        return line;
    }

    /// With the tasks that it mentions in brackets.
    static QString reasonOf(const Line& data) {
        Study study{.minimize = {Objective::Stations}};
        study.limits[Objective::CycleTime] = Decimal(35);
        const Result result =
            solve(CheckedLine(data), study, {.timeLimit = test::noHurry, .workLimit = 100'000'000});
        QString reason = QString::fromStdString(result.reason);
        for (auto mention = result.mentions.rbegin(); mention != result.mentions.rend(); ++mention)
            reason.replace(mention->offset, mention->length,
                           QString::fromStdString('[' + data.tasks[mention->task].id + ']'));
        return result.status == Status::Infeasible ? reason : "not refuted";
    }

private slots:
    void namesPinsAndTheLinksBetweenThem() {
        Line line = hundredTasks();
        line.rules.stations.insert(line.rules.stations.end(), {{"t40", 9, 9}, {"t42", 4, 6}});
        QCOMPARE(reasonOf(line),
                 "These cannot all hold. Task [t42] must be in stations 4 to 6. Task [t40] is pinned to "
                 "station 9. "
                 "Task [t41] comes after [t40]. Task [t42] comes after [t41]. Drop or loosen one of them.");
    }

    void namesTasksThatMustBeApartInTooFewStations() {
        Line line = hundredTasks();
        line.rules.apart.push_back({"t10", "t11", "t12", "t13"});
        line.rules.stations.insert(line.rules.stations.end(), {{"t10", 3, 4}, {"t11", 3, 4}, {"t13", 3, 4}});
        QCOMPARE(reasonOf(line),
                 "These cannot all hold. Tasks [t10], [t11] and [t13] must be in stations 3 to 4. "
                 "Tasks [t10], [t11] and [t13] must be in different stations. Drop or loosen one of them.");
    }

    void namesTheTaktWhereItHasAPart() {
        Line line = hundredTasks();
        line.rules.stations.insert(line.rules.stations.end(), {{"t40", 5, 5}, {"t42", 5, 5}, {"t60", 5, 5}});
        const std::string reason = reasonOf(line).toStdString();
        VERIFY_CONTAINS(reason, "[t60] are pinned to station 5.");
        VERIFY_CONTAINS(reason, "The takt is 35 s, and these tasks take 40 s in all.");
    }

    void aConflictIsRealAndNoRuleOfItIsNeedless() {
        RunClock clock({.timeLimit = test::noHurry}, {});
        Budget budget(clock);
        int conflicts = 0;
        for (int seed = 1; seed <= 600 * test::thoroughness(); ++seed) {
            Random random(seed);
            Line data = test::randomLine(random, 3 + random.below(4));
            test::addRandomRules(random, data);
            const CheckedLine line(data);
            const std::vector<Requirement> conflict = findConflict(line, {}, Graph(line, false, {}), budget);
            const auto isPossibleWithout = [&](const Requirement* dropped) {
                Line kept = data;
                kept.rules = {std::vector<TaskGroup>(data.rules.apart.size()),
                              std::vector<TaskGroup>(data.rules.together.size())};
                for (Task& task : kept.tasks)
                    task.after.clear();
                for (const Requirement& each : conflict) {
                    const TaskId& id = data.tasks[each.task].id;
                    if (&each == dropped)
                        continue;
                    if (each.kind == Requirement::Kind::Link)
                        kept.tasks[each.task].after.push_back(data.tasks[each.other].id);
                    else if (each.kind == Requirement::Kind::StationRule)
                        kept.rules.stations.push_back(
                            {id, line.window(each.task).first, line.window(each.task).last});
                    else
                        (each.kind == Requirement::Kind::Apart ? kept.rules.apart
                                                               : kept.rules.together)[each.other]
                            .push_back(id);
                }
                return test::anyDesignWithin(CheckedLine(kept), 50, line.totalTime(), line.totalArea())
                    .has_value();
            };
            QCOMPARE(conflict.empty(),
                     test::anyDesignWithin(line, 50, line.totalTime(), line.totalArea()).has_value());
            QCOMPARE(isPossibleWithout(nullptr), conflict.empty());
            for (const Requirement& each : conflict)
                QVERIFY(isPossibleWithout(&each));
            conflicts += conflict.empty() ? 0 : 1;
        }
        QVERIFY(conflicts > 50);
    }
};

const bool hasConflictTest = test::registerSuite<ConflictTest>();

#include "ConflictTest.moc"
