#include "core/front/Dominance.h"
#include "core/model/Evaluator.h"
#include "core/run/Comparison.h"
#include "tests/engine/BruteForce.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

using namespace taktline;
using engine::Random;
using enum Objective;

namespace {

constexpr std::chrono::hours noHurry{1};

/// One for each family.
std::vector<Study> questionsOn(const CheckedLine& line, Random& random) {
    const Limits stations{{Decimal(1 + random.below(4))}};
    const Limits takt{
        {std::nullopt, Decimal::fromTicks(line.totalTime().ticks() * (30 + random.below(50)) / 100)}};
    return {{.minimize = {Stations, CycleTime}, .limits = random.below(2) == 0 ? Limits() : takt},
            {.minimize = {CycleTime}, .limits = stations},
            {.minimize = {Stations, Area}, .limits = takt},
            {.minimize = {Stations, Imbalance, EquipmentCost},
             .limits = takt,
             .work = random.below(3) == 0 ? Work::Sequential : Work::Parallel},
            {.minimize = {CycleTime, EquipmentCost}, .rebalance = true}};
}

CheckedLine equippedLine(Random& random, int tasks) {
    Line line = test::randomLine(random, tasks);
    test::addRandomEquipment(random, line);
    test::addRandomCurrentLine(random, line);
    // A sweep takes a step for every unit of time.
    for (Task& task : line.tasks)
        task.time = Decimal(task.time.wholePart() % 23);
    return CheckedLine(line);
}

Study with(Study study, const Method& method) {
    study.method = method.name;
    for (const Parameter& parameter : method.parameters)
        if (parameter.name == "iterations" || parameter.name == "population")
            study.settings[std::string(parameter.name)] = Decimal(12);
    return study;
}

} // namespace

class MethodProperties : public QObject {
    Q_OBJECT

private slots:
    void everyMethodIsSoundAndClaimsOnlyWhatIsTrue() {
        std::map<std::string_view, int> pointsReached;
        for (int seed = 1; seed <= 40 * test::thoroughness(); ++seed) {
            Random random(seed);
            const CheckedLine line = equippedLine(random, 1 + random.below(6));
            for (const Study& study : questionsOn(line, random)) {
                const Archive truth = test::bruteForceFront(line, study);
                for (const Method* method : methodsFor(line, study)) {
                    const Result result =
                        solve(line, with(study, *method), {.timeLimit = noHurry, .threads = 1 + seed % 2});
                    const QByteArray label =
                        QByteArray(method->name.data()) + " seed " + QByteArray::number(seed);
                    QVERIFY2(result.status != Status::Infeasible || truth.designs().empty(), label);
                    QVERIFY2(result.status != Status::Optimal ||
                                 result.front.size() == truth.designs().size(),
                             label);
                    QVERIFY2(!result.models || result.status == Status::Optimal, label);
                    for (const FrontPoint& point : result.front) {
                        const bool isEfficient =
                            std::ranges::none_of(truth.designs(), [&](const VettedDesign& best) {
                                return dominates(best.scores(), point.values.scores(), study.minimize);
                            });
                        QVERIFY2(evaluate(line, study, *point.design).feasible() &&
                                     (isEfficient || !point.proven),
                                 label);
                        pointsReached[method->name] += isEfficient ? 1 : 0;
                    }
                }
            }
        }
        for (const Method& method : methods())
            QVERIFY2(pointsReached[method.name] >= 15, method.name.data());
    }

    void oneThreadRepeatsAndAStopEndsTheRun() {
        Random random(3);
        const CheckedLine line = equippedLine(random, 40);
        for (const Study& study : questionsOn(line, random)) {
            for (const Method* method : methodsFor(line, study)) {
                const auto designs = [&] {
                    std::vector<Design> found;
                    for (const FrontPoint& point :
                         solve(line, with(study, *method),
                               {.timeLimit = noHurry, .threads = 1, .workLimit = 3'000'000})
                             .front)
                        found.push_back(*point.design);
                    return found;
                };
                QVERIFY2(!designs().empty() && designs() == designs(), method->name.data());
                std::stop_source stop;
                Study endless = study;
                endless.method = method->name;
                const Result stopped =
                    solve(line, endless, {.timeLimit = noHurry}, stop.get_token(), [&](const Result& soFar) {
                        if (!soFar.front.empty())
                            stop.request_stop();
                    });
                QVERIFY2(!stopped.front.empty(), method->name.data());
            }
        }
    }

    void theAugmentedSweepNeedsAModelAPointAndOneMore() {
        Random random(5);
        const CheckedLine line = equippedLine(random, 12);
        Study study{.minimize = {CycleTime, EquipmentCost}, .limits = {{Decimal(4)}}, .method = "augmecon"};
        const Result augmented = solve(line, study, {.timeLimit = noHurry});
        study.method = "epsilon";
        QCOMPARE(augmented.models, std::ssize(augmented.front) + 1);
        QVERIFY(solve(line, study, {.timeLimit = noHurry}).models > augmented.models);
    }

    void aMethodRefusesRulesThatItCannotKeep() {
        const CheckedLine line({.tasks = {{.id = "A"}, {.id = "B"}}, .rules = {.apart = {{"A", "B"}}}});
        QCOMPARE(methodsFor(line, defaultStudy()).size(), 1U);
        VERIFY_CONTAINS(test::errorOf([&] {
                            solve(line, {.minimize = {Stations, CycleTime}, .method = "nsga2"});
                        }),
                        "The method nsga2 cannot handle apart rules.");
    }

    void aStoppedComparisonKeepsWholeSeeds() {
        Random random(2);
        const CheckedLine line = equippedLine(random, 6);
        std::stop_source stop;
        const Comparison comparison =
            compareMethods(line, defaultStudy(), {{{"auto"}, {"nsga2", {{"iterations", Decimal(1)}}}}, 9},
                           stop.get_token(), [&](int done, const std::string&, const Comparison&) {
                               if (done == 5)
                                   stop.request_stop();
                           });
        QVERIFY(comparison.seeds() == 2 && comparison.runs[1].size() == 2);
    }
};

const bool hasMethodProperties = test::registerSuite<MethodProperties>();

#include "MethodProperties.moc"
