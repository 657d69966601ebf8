#include "core/engine/Random.h"
#include "core/io/ProjectFile.h"
#include "core/model/Evaluator.h"
#include "core/run/Comparison.h"
#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"

#include <QMessageBox>

namespace taktline::ui {

class HammerTest : public QObject {
    Q_OBJECT

    static void takeStep(Driver& user, engine::Random& random) {
        Document& document = user.document;
        const int task = random.below(static_cast<int>(document.line().tasks.size()));
        switch (random.below(10)) {
        case 0:
            return document.stop();
        case 1:
            return document.edit("time",
                                 [&](Project& project) { project.line.tasks[task].time += Decimal(1); });
        case 2:
            return document.edit("task", [&](Project& project) {
                project.line.tasks.push_back(
                    {.id = "N" + std::to_string(random.below(6)), .time = Decimal(5)});
            });
        case 3:
            return random.below(3) == 0 ? document.undoStack().redo() : document.undoStack().undo();
        case 4:
            return document.editStudy("question", [&](Study& study) {
                study = random.below(2) == 0
                            ? defaultStudy()
                            : Study{.minimize = {Objective::CycleTime}, .limits = {{Decimal(9)}}};
                if (const auto& line = document.checkedLine()) {
                    const std::vector<const Method*> suitable = methodsFor(*line, study);
                    study.method = suitable[random.below(static_cast<int>(suitable.size()))]->name;
                }
            });
        case 5:
            return user.window.showPage(static_cast<PageId>(random.below(5)));
        case 6:
            if (random.below(3) == 0)
                document.reset(io::parseProject(
                                   (random.below(3) == 0 ? smallLine() : hardLine()).toStdString(), "a.yaml"),
                               {});
            return;
        default:
            return document.solve();
        }
    }

private slots:
    void survivesStartsStopsEditsAndClosingDuringRuns() {
        int designsSeen = 0;
        for (int seed = 1; seed <= 6; ++seed) {
            engine::Random random(seed);
            Driver user;
            user.document.setRunOptions({.timeLimit = std::chrono::hours(1), .threads = 2});
            user.document.reset(io::parseProject(hardLine().toStdString(), "a.yaml"), {});
            for (int step = 0; step < 50; ++step) {
                takeStep(user, random);
                QTest::qWait(random.below(4) == 0 ? 50 : 0);
                const std::shared_ptr<const SolvedStudy> answer = user.document.answer();
                QVERIFY2(!answer || answer->state != RunState::Failed,
                         qPrintable(answer ? answer->error : QString()));
                if (const FrontPoint* point = answer ? answer->chosen() : nullptr) {
                    QVERIFY(evaluate(*answer->line, answer->study, *point->design).feasible());
                    ++designsSeen;
                }
            }
            user.document.solve();
            user.willReply(QMessageBox::Discard);
            QVERIFY(user.window.close());
        }
        QVERIFY(designsSeen > 0);
    }
};

const bool hasHammerTest = test::registerSuite<HammerTest>();

} // namespace taktline::ui

#include "HammerTest.moc"
