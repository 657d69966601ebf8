#include "core/front/Dominance.h"
#include "core/model/Evaluator.h"
#include "core/run/Solve.h"
#include "tests/engine/RandomLine.h"
#include "tests/engine/SetProgram.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace taktline;
using engine::Random;

/// Checks of proofs on lines that are too large for brute force, where most of the pruning starts to act.
class OracleProperties : public QObject {
    Q_OBJECT

    using enum Objective;
    using Points = std::set<std::pair<Score, Score>>;

    static Points provenFront(const Line& line, const Study& study) {
        const Result result = solve(CheckedLine(line), study, {.timeLimit = test::noHurry, .threads = 1});
        Points points;
        for (const FrontPoint& point : result.front)
            points.emplace(point.proven ? point.values.score(study.minimize.front()) : -1,
                           point.values.score(study.minimize.back()));
        return points;
    }

    /// With enough links to keep the sets of done tasks few. Today's line keeps them.
    static Line linkedLine(Random& random, int tasks) {
        Line line = test::randomLine(random, tasks);
        const std::vector<TaskIndex> order = CheckedLine(line).order();
        for (int place = 3; place < tasks; ++place)
            line.tasks[order[place]].after.push_back(line.tasks[order[place - 2 - random.below(2)]].id);
        test::addRandomEquipment(random, line);
        line.currentLine.resize(5 + random.below(2));
        for (int place = 0; place < tasks; ++place)
            line.currentLine[place * line.currentLine.size() / tasks].tasks.push_back(
                line.tasks[order[place]].id);
        line.currentLine[random.below(5)].down = random.below(2) == 0;
        return line;
    }

    static Limits limitsFor(Random& random, const CheckedLine& line) {
        Limits limits;
        limits[CycleTime] = Decimal::fromTicks(line.totalTime().ticks() * (20 + random.below(15)) / 100);
        if (random.below(2) == 0)
            limits[Area] = Decimal::fromTicks(line.totalArea().ticks() * (22 + random.below(15)) / 100);
        return limits;
    }

    struct Planted {
        Line line;
        std::vector<int> stationOf;
    };

    /// Every station is filled to exactly 100 in time and in area. Today a few tasks stand elsewhere.
    static Planted plantedLine(Random& random, int stations) {
        Planted planted{{.currentLine = std::vector<CurrentStation>(stations)}};
        std::vector<Task>& tasks = planted.line.tasks;
        for (int station = 1; station <= stations; ++station) {
            for (int time = 100, area = 100; time > 0;) {
                const int taken = std::min(time, 5 + random.below(55));
                const int space = taken == time ? area : random.below(area / 2 + 1);
                Task task{.id = std::to_string(tasks.size()), .time = Decimal(taken), .area = Decimal(space)};
                if (!tasks.empty() && random.below(4) > 0)
                    task.after = {
                        tasks[tasks.size() - 1 - random.below(std::min(6, static_cast<int>(tasks.size())))]
                            .id};
                planted.line.currentLine[random.below(12) == 0 ? random.below(stations) : station - 1]
                    .tasks.push_back(task.id);
                tasks.push_back(std::move(task));
                planted.stationOf.push_back(station);
                time -= taken;
                area -= space;
            }
        }
        return planted;
    }

    static Line reversedLine(Line line) {
        const CheckedLine checked(line);
        for (TaskIndex task = 0; task < checked.taskCount(); ++task) {
            line.tasks[task].after.clear();
            for (const TaskIndex next : checked.successors()[task])
                line.tasks[task].after.push_back(line.tasks[next].id);
        }
        std::ranges::reverse(line.currentLine);
        return line;
    }

    static Line renamedAndShuffled(Line line, Random& random) {
        const auto rename = [](TaskId& id) { id = std::string(id.rbegin(), id.rend()) + 'x'; };
        for (int task = 0; task < std::ssize(line.tasks); ++task) {
            rename(line.tasks[task].id);
            std::ranges::for_each(line.tasks[task].after, rename);
            std::swap(line.tasks[task], line.tasks[random.below(task + 1)]);
        }
        for (CurrentStation& station : line.currentLine)
            std::ranges::for_each(station.tasks, rename);
        return line;
    }

    static Study studyFor(int seed, const Limits& limits) {
        const std::array<std::vector<Objective>, 4> aims{
            {{Stations}, {Stations, EquipmentCost}, {Moves}, {EquipmentCost, Moves}}};
        return {.minimize = aims[seed % 4], .limits = limits, .rebalance = seed % 4 >= 2};
    }

private slots:
    void aProgramOverTaskSetsGivesTheSameFront() {
        std::size_t points = 0;
        for (int seed = 1; seed <= 120 * test::thoroughness(); ++seed) {
            Random random(seed);
            const CheckedLine line(linkedLine(random, 14 + random.below(7)));
            const Study study = studyFor(seed, limitsFor(random, line));
            const Points truth = test::frontBySets(line, study);
            QVERIFY2(provenFront(line.data(), study) == truth, QByteArray::number(seed));
            points += truth.size();
        }
        QVERIFY(points > 100);
    }

    void noProofContradictsAPlantedDesign() {
        int proven = 0;
        for (int seed = 1; seed <= 40 * test::thoroughness(); ++seed) {
            Random random(seed);
            const Planted planted = plantedLine(random, 8 + random.below(seed % 5 == 0 ? 80 : 20));
            const CheckedLine line(planted.line);
            const Limits full{{Decimal(planted.stationOf.back()), Decimal(100), Decimal(100)}};
            const std::array<Study, 4> studies{
                {{.minimize = {Stations}, .limits = {{std::nullopt, Decimal(100)}}},
                 {.minimize = {CycleTime, Area}, .limits = {{full[Stations]}}},
                 {.minimize = {Imbalance}, .limits = full},
                 {.minimize = {Moves}, .limits = full, .rebalance = true}}};
            const Study& study = studies[seed % 4];
            const Evaluation witness = evaluate(line, study, sequentialDesign(line, planted.stationOf));
            QVERIFY(witness.feasible());
            const Result result =
                solve(line, study, {.timeLimit = test::noHurry, .threads = 1, .workLimit = 8'000'000});
            QVERIFY2(result.status != Status::Infeasible, QByteArray::number(seed));
            for (const FrontPoint& point : result.front) {
                proven += point.proven ? 1 : 0;
                if (!dominates(witness.values.scores(), point.values.scores(), study.minimize))
                    continue;
                QVERIFY2(!point.proven, QByteArray::number(seed));
                for (const Objective objective : study.minimize)
                    QVERIFY2(*point.bounds[objective] <= witness.values.number(objective),
                             QByteArray::number(seed));
            }
        }
        QVERIFY(proven >= 10);
    }

    void aChangedLineAgrees() {
        int compared = 0;
        for (int seed = 1; seed <= 40 * test::thoroughness(); ++seed) {
            Random random(seed);
            const Line line = linkedLine(random, 20 + random.below(10));
            const Study study = studyFor(seed, limitsFor(random, CheckedLine(line)));
            const Points front = provenFront(line, study);
            const QByteArray which = QByteArray::number(seed);
            QVERIFY2(provenFront(renamedAndShuffled(line, random), study) == front, which);
            QVERIFY2(provenFront(reversedLine(line), study) == front, which);
            Line slower = line;
            for (Task& task : slower.tasks)
                task.time = task.time * 7;
            QVERIFY2(provenFront(slower, study.withLimit(CycleTime, *study.limits[CycleTime] * 7)) == front,
                     which);
            const Points relaxed = provenFront(
                line,
                study.withLimit(CycleTime, Decimal::fromTicks(study.limits[CycleTime]->ticks() * 9 / 8)));
            for (const auto& point : front) {
                ++compared;
                QVERIFY2(std::ranges::any_of(relaxed,
                                             [&](const auto& other) {
                                                 return other.first <= point.first &&
                                                        other.second <= point.second;
                                             }),
                         which);
            }
        }
        QVERIFY(compared > 30);
    }
};

const bool hasOracleProperties = test::registerSuite<OracleProperties>();

#include "OracleProperties.moc"
