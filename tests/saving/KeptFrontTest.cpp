#include "core/edit/TaskEdits.h"
#include "core/front/Keeping.h"
#include "core/model/Evaluator.h"
#include "tests/saving/Files.h"
#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "ui/start/Examples.h"

#include <QMessageBox>

namespace taktline::ui {
namespace {

/// Solves the small line, picks four stations and saves. Returns the file's text.
QByteArray solveAndSave(Driver& user) {
    user.open(user.write("lamp.yaml", smallLine()));
    user.solve();
    user.clickPoint(4, 3);
    user.press(Qt::Key_S, Qt::ControlModifier);
    return test::contentOf(user.document.path());
}

bool claimsNothing(const Document& document) {
    const std::shared_ptr<const SolvedStudy> answer = document.answer();
    const auto claims = [](const FrontPoint& point) {
        return point.proven || point.bounds != FrontPoint().bounds;
    };
    return !answer || (document.isOutOfDate() && answer->result.status == Status::Feasible &&
                       std::ranges::none_of(answer->result.front, claims));
}

} // namespace

class KeptFrontTest : public QObject {
    Q_OBJECT

private slots:
    void aFrontReopensWithItsProofsAndChoice() {
        Driver user;
        solveAndSave(user);
        const SolvedStudy solved = *user.document.answer();
        user.open(user.document.path());
        QCOMPARE(user.textOf("verdict"), "3 designs, all proven optimal");
        QVERIFY(!user.document.isOutOfDate() && !user.document.isModified());
        QVERIFY(user.document.diagnostics().empty());
        const SolvedStudy answer = *user.document.answer();
        QCOMPARE(answer.result.status, Status::Optimal);
        QCOMPARE(answer.chosen()->values.stations, 4);
        for (std::size_t i = 0; i < 3; ++i)
            QVERIFY(*answer.result.front[i].design == *solved.result.front[i].design);
    }

    void aProofThatNothingFitsIsKeptOnlyForItsLimits() {
        Driver user;
        const QString path = user.write("lamp.yaml", smallLine().replace("cycle_time: 60", "cycle_time: 25"));
        user.open(path);
        user.solve();
        user.press(Qt::Key_S, Qt::ControlModifier);
        user.open(path);
        QCOMPARE(user.document.answer()->result.status, Status::Infeasible);
        user.open(
            user.write("other.yaml", test::contentOf(path).replace("cycle_time: 25", "cycle_time: 60")));
        QVERIFY(!user.document.answer());
    }

    void aFileEditedByHandShowsNoProof() {
        Driver user;
        const QByteArray saved = solveAndSave(user);
        const qsizetype first = saved.indexOf("{proven");
        const QByteArray firstPoint = saved.mid(first, saved.indexOf("{proven", first + 1) - first);
        int number = 0;
        for (const auto& change : std::vector<std::pair<QByteArray, QByteArray>>{
                 {"time: 9.5", "time: 9"},
                 {"time: 30, area: 3", "time: 30, area: 2"},
                 {", after: [C]", ""},
                 {"after: [C]", "after: [Z]"},
                 {"cycle_time: 60", "cycle_time: 120"},
                 {"cycle_time: 60", "cycle_time: 10"},
                 {"[stations, area]", "[stations, cycle_time]"},
                 {"studies:", "rules: {apart: [[A, B]]}\nstudies:"},
                 {"studies:", "  - {id: G, time: 1}\nstudies:"},
                 {"status: optimal", "status: infeasible"},
                 {"111222", "122333"},
                 {"111222", "11-22"},
                 {"111222", "zzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzz"},
                 {"proven: true", "proven: perhaps"},
                 {firstPoint, ""}}) {
            QVERIFY2(saved.contains(change.first), change.first);
            user.open(user.write(QString("edited%1.yaml").arg(++number),
                                 QByteArray(saved).replace(change.first, change.second)));
            QVERIFY2(claimsNothing(user.document), change.second);
            QVERIFY2(std::ranges::any_of(user.document.diagnostics(),
                                         [](const Diagnostic& found) {
                                             return found.message.starts_with("The saved results");
                                         }),
                     change.second);
        }
    }

    void aFrontThatWasOutOfDateStaysSo() {
        Driver user;
        solveAndSave(user);
        user.type("limit_cycle_time", "120");
        for (int round = 0; round < 2; ++round) {
            user.press(Qt::Key_S, Qt::ControlModifier);
            user.open(user.document.path());
            QVERIFY(claimsNothing(user.document));
            QCOMPARE(user.document.answer()->result.front.size(), 3U);
            QVERIFY(user.textOf("notice").startsWith("Out of date"));
        }
    }

    void namesLeaveTheProofsAlone() {
        Driver user;
        const QByteArray saved = solveAndSave(user);
        user.document.edit("names", [](Project& project) {
            project.line.name = "Floor lamp";
            project.line.tasks[0].name = "Foot";
            project.studies[0].name = "Room";
            renameTask(project, 1, "Arm");
        });
        QVERIFY(!user.document.isOutOfDate());
        QCOMPARE(user.document.answer()->line->task(0).name, "Foot");
        user.press(Qt::Key_S, Qt::ControlModifier);
        const QByteArray byHand =
            QByteArray(saved).replace("Base", "Foot").replace("name: Space", "name: Room");
        for (const QString& path : {user.document.path(), user.write("renamed.yaml", byHand)}) {
            user.open(path);
            QCOMPARE(user.textOf("verdict"), "3 designs, all proven optimal");
            QVERIFY(!user.document.isOutOfDate());
        }
    }

    void aRunOrAChoiceIsUnsavedWorkButAnExampleIsNot() {
        Driver user;
        user.click(examples().first().resource);
        user.waitUntil([&] { return !user.document.isSolving(); });
        QVERIFY(!user.document.isModified());
        user.open(user.write("lamp.yaml", smallLine()));
        user.solve();
        QVERIFY(user.window.isWindowModified());
        user.press(Qt::Key_S, Qt::ControlModifier);
        QVERIFY(!user.window.isWindowModified());
        user.clickPoint(2, 6);
        QVERIFY(user.window.isWindowModified());
    }

    void ordersStartsAndBoundsSurvive() {
        const CheckedLine line({.tasks = {{.id = "A", .time = Decimal(3), .position = "left"},
                                          {.id = "B", .time = Decimal(5)}}});
        const Study study{.minimize = {Objective::CycleTime}, .work = Work::Parallel};
        for (const Design& design : {Design{{sequentialStation(line, 70, {1, 0})}},
                                     Design{{{1, {0, 1}, {Decimal(1), Decimal()}}}}}) {
            FrontPoint point{std::make_shared<const Design>(design), evaluate(line, study, design).values};
            point.bounds[Objective::CycleTime] = 4.99999;
            const RestoredFront restored =
                restoreFront(line, study, keepFront(line, study, {Status::Feasible, {point}}));
            QVERIFY(restored.upToDate);
            QVERIFY(*restored.result.front.at(0).design == design);
            QCOMPARE(restored.result.front[0].bounds[Objective::CycleTime].value_or(0), 4.9999);
        }
    }

    void aLargeFrontTakesTwoBytesATask() {
        Project project;
        for (int i = 0; i < 1000; ++i)
            project.line.tasks.push_back({.id = std::to_string(i), .time = Decimal(1)});
        const CheckedLine line(project.line);
        Result result{.status = Status::Feasible};
        std::vector<int> stationOf(1000);
        for (int stations = 1; stations <= 500; ++stations) {
            for (int task = 0; task < 1000; ++task)
                stationOf[task] = 1 + task % stations;
            result.front.push_back({std::make_shared<const Design>(sequentialDesign(line, stationOf))});
        }
        project.fronts = {keepFront(line, defaultStudy(), result)};
        const std::string text = io::projectText(project);
        QVERIFY(text.size() < 1'050'000);
        const RestoredFront restored =
            restoreFront(line, defaultStudy(), io::parseProject(text, "large.yaml").project.fronts.at(0));
        QVERIFY(restored.upToDate);
        QCOMPARE(restored.result.front.at(499).values.stations, 500);
    }
};

const bool keptFrontRegistered = test::registerSuite<KeptFrontTest>();

} // namespace taktline::ui

#include "KeptFrontTest.moc"
