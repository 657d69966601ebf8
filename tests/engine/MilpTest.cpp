#include "core/io/MilpFile.h"
#include "core/model/Validation.h"
#include "core/run/Solve.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Suite.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

using namespace taktline;

namespace {

/// The optimum by cbc; nothing if it finds the model infeasible, and not a number if it fails.
std::optional<double> optimumOf(const CheckedLine& line, const Study& study) {
    const QTemporaryDir folder;
    io::saveMilp(line, study, folder.filePath("model.lp").toStdU16String());
    QProcess cbc;
    cbc.start("cbc", {folder.filePath("model.lp"), "solve", "solution", folder.filePath("solution")});
    cbc.waitForFinished(-1);
    QFile solution(folder.filePath("solution"));
    const QString verdict = solution.open(QFile::ReadOnly) ? solution.readLine() : "";
    if (verdict.contains("infeasible", Qt::CaseInsensitive))
        return std::nullopt;
    const QRegularExpressionMatch match =
        QRegularExpression(R"(^Optimal - objective value (\S+))").match(verdict);
    return match.hasMatch() ? match.captured(1).toDouble() : std::nan("");
}

} // namespace

class MilpTest : public QObject {
    Q_OBJECT

private slots:
    void cbcGetsTheEnginesValue() {
        int feasible = 0;
        int infeasible = 0;
        for (int seed = 0; seed < 80 * test::thoroughness(); ++seed) {
            engine::Random random(seed);
            Line data = test::randomLine(random, 5 + random.below(3));
            test::addRandomEquipment(random, data);
            test::addRandomCurrentLine(random, data);
            if (random.below(2) == 0)
                test::addRandomRules(random, data);
            if (random.below(4) == 0)
                test::addRandomOnlyAtRules(random, data);
            test::addRandomLoad(random, data);
            const CheckedLine line(data);
            const Objective first = line.objectives()[seed % line.objectives().size()];
            if (first == operatorsObjective || first == extraCopiesObjective)
                continue;
            Study study{.minimize = {first}, .rebalance = first == Objective::Moves || random.below(2) == 0};
            study.limits[Objective::Stations] = Decimal(3 + random.below(2));
            study.limits[Objective::CycleTime] =
                Decimal::fromTicks(line.totalTime().ticks() * (40 + random.below(30)) / 100);
            if (random.below(4) == 0)
                study.limits[Objective::Imbalance] = Decimal::fromTicks(3000);
            if (hasErrors(validate(data, study)))
                continue;

            const Result result = solve(line, study, {.timeLimit = std::chrono::hours(1), .threads = 1});
            const std::optional<double> optimum = optimumOf(line, study);
            QVERIFY2(optimum.has_value() == !result.front.empty(), QByteArray::number(seed));
            ++(optimum ? feasible : infeasible);
            if (!optimum)
                continue;
            const double value =
                first == Objective::Imbalance ? 1 - line.totalTime().toDouble() / *optimum : *optimum;
            QVERIFY2(std::abs(value - result.front[0].values.number(first)) < 1e-5, QByteArray::number(seed));
        }
        QVERIFY(feasible >= 15 && infeasible >= 3);
    }

    void anIdCannotBreakOutOfItsComment() {
        const CheckedLine line(
            Line{.tasks = {{.id = "A\nEnd", .time = Decimal(2)}, {.id = "B", .time = Decimal(3)}}});
        QCOMPARE(optimumOf(line, {.minimize = {Objective::CycleTime}}), 3.0);
        QCOMPARE(optimumOf(line, {}), 0.0);
    }

    void refusesParallelWork() {
        const CheckedLine line(Line{.tasks = {{.id = "A", .time = Decimal(2)}}});
        QVERIFY_THROWS_EXCEPTION(InputError, io::milpText(line, {.work = Work::Parallel}));
    }
};

const bool hasMilpTest = test::registerSuite<MilpTest>();

#include "MilpTest.moc"
