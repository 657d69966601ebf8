#include "core/front/Dominance.h"
#include "core/io/MilpFile.h"
#include "core/model/Evaluator.h"
#include "core/model/Problem.h"
#include "core/model/Validation.h"
#include "core/present/RuleSteps.h"
#include "core/run/Comparison.h"
#include "tests/engine/BruteForce.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

#include <set>

using namespace taktline;
using engine::Random;
using enum Objective;

namespace {

using test::noHurry;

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
            {.minimize = {CycleTime, EquipmentCost}, .rebalance = true},
            {.minimize = {Stations}, .limits = takt}};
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

/// Adds the feature so that it binds. False for a value that is no feature; the compiler demands a case for
/// each that is.
bool impose(Feature feature, Line& line, Study& study, Random& random) {
    const std::vector<Task>& tasks = line.tasks;
    const auto limit = [&](Objective objective, Decimal most) {
        study.limits[objective] = most;
        return true;
    };
    switch (feature) {
    case Feature::Area:
        return limit(Area, std::ranges::max(tasks, {}, &Task::area).area * 2);
    case Feature::EquipmentCost:
        return limit(EquipmentCost, Decimal(200));
    case Feature::Imbalance:
        return limit(Imbalance, Decimal::fromTicks(2500));
    case Feature::Moves:
        study.rebalance = true;
        return limit(Moves, Decimal(4));
    case Feature::StationAmounts:
        return limit(objectiveOfLoad(0), Decimal(5));
    case Feature::StationKinds:
        return limit(*objectiveWithKey("equipment_kinds"), Decimal(2));
    case Feature::ApartRules:
        line.rules.apart = {{tasks[0].id, tasks[1].id}};
        return true;
    case Feature::TogetherRules:
        line.rules.together = {{tasks[0].id, tasks[1].id}};
        return true;
    case Feature::StationRules:
        line.rules.stations = {{tasks[0].id, 2, 3}};
        return true;
    case Feature::Rebalancing:
        study.rebalance = true;
        return true;
    case Feature::ParallelWork:
        study.work = Work::Parallel;
        return true;
    case Feature::ProductCap:
        study.work = Work::Sequential;
        study.productCap = test::addRandomProducts(random, line);
        study.limits[CycleTime] =
            study.limits[CycleTime] ? std::optional(study.productCap->value) : std::nullopt;
        return true;
    case Feature::OnlyAtRules:
        line.rules.onlyAt = {{tasks[0].id, {1, 3}}};
        return true;
    case Feature::Operators:
        return limit(operatorsObjective, Decimal(3));
    case Feature::Copies:
        study.maxCopies = 2;
        return true;
    case Feature::MachineTime:
    case Feature::MachineFloor:
        study.work = feature == Feature::MachineTime ? Work::Sequential : Work::Parallel;
        line.tasks[0].machineTime = tasks[0].time * 2 + Decimal(1);
        return true;
    case Feature::Staff:
        study.staff = true;
        test::addRandomStaff(random, line, 3);
        return true;
    case Feature::ExactStations:
        study.exactStations = true;
        return limit(Stations, Decimal(3));
    case Feature::UShape:
        study.shape = Shape::U;
        return true;
    case Feature::Crews:
        study.work = Work::TwoSided;
        // The oracle tries every order of the tasks.
        for (std::size_t i = 0; i < tasks.size(); ++i) {
            line.tasks[i].side = i % 2 == 0 ? Side::Left : Side::Right;
            line.tasks[i].after = i < 2 ? std::vector<TaskId>() : std::vector{tasks[i - 2].id};
        }
        return true;
    }
    return false;
}

/// Whether every design is feasible and every claim true.
bool agrees(const Result& result, const Archive& truth, const CheckedLine& line, const Study& study) {
    const auto isSound = [&](const FrontPoint& point) {
        const auto beats = [&](const VettedDesign& best) {
            return dominates(best.scores(), point.values.scores(), study.minimize);
        };
        return evaluate(line, study, *point.design).feasible() &&
               !(point.proven && std::ranges::any_of(truth.designs(), beats));
    };
    return std::ranges::all_of(result.front, isSound) &&
           (result.status != Status::Infeasible || truth.designs().empty()) &&
           (result.status != Status::Optimal || result.front.size() == truth.designs().size());
}

bool namesAFeature(const std::string& refusal, const Problem& problem) {
    return std::ranges::any_of(
        problem.uses(), [&](const Problem::Use& use) { return refusal.find(use.name) != std::string::npos; });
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

    void everyMethodHandlesEveryFeatureOrRefusesItByName() {
        std::set<std::pair<std::string_view, Feature>> pairs;
        std::set<Feature> features;
        for (int seed = 1; seed <= 3 * test::thoroughness(); ++seed) {
            Random random(seed);
            const CheckedLine plain = equippedLine(random, 5);
            for (const Study& question : questionsOn(plain, random)) {
                for (int number = 0;; ++number) {
                    const auto feature = static_cast<Feature>(number);
                    Line data = plain.data();
                    Study study = question;
                    if (!impose(feature, data, study, random))
                        break;
                    features.insert(feature);
                    test::addRandomLoad(random, data);
                    const CheckedLine line(data);
                    const Problem problem(line, study);
                    QVERIFY(std::ranges::count(problem.uses(), feature, &Problem::Use::feature) > 0);
                    // The study itself is then refused, whatever its method.
                    if (hasErrors(validate(data, study))) {
                        for (const Method* method : methodsFor(plain, question))
                            pairs.emplace(method->name, feature);
                        continue;
                    }
                    const std::string unwritten = test::errorOf([&] { io::milpText(line, study); });
                    QVERIFY2(unwritten == "(nothing was thrown)" || namesAFeature(unwritten, problem),
                             unwritten.c_str());
                    const Archive truth = test::bruteForceFront(line, study);
                    for (const Method* method : methodsFor(plain, question)) {
                        pairs.emplace(method->name, feature);
                        const std::optional<std::string> refusal = method->refusal(line, study);
                        const RunOptions options{.timeLimit = noHurry, .threads = 1, .workLimit = 2'000'000};
                        QVERIFY2(refusal
                                     ? namesAFeature(*refusal, problem)
                                     : agrees(solve(line, with(study, *method), options), truth, line, study),
                                 qPrintable(QString("%1, feature %2, seed %3")
                                                .arg(method->name.data())
                                                .arg(number)
                                                .arg(seed)));
                    }
                }
            }
        }
        QCOMPARE(pairs.size(), features.size() * methods().size());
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
        QCOMPARE(augmented.searches, 2 * std::ssize(augmented.front) + 1);
        const Result stepped = solve(line, study, {.timeLimit = noHurry});
        QVERIFY(stepped.models > augmented.models && stepped.searches == stepped.models);
    }

    void eachTextbookRuleTakesTheStepsWorkedOutByHand() {
        const auto task = [](const char* id, int time, std::vector<TaskId> after) {
            return Task{.id = id, .time = Decimal(time), .after = std::move(after)};
        };
        const CheckedLine line({.tasks = {task("A", 2, {}), task("B", 5, {}), task("C", 3, {}),
                                          task("D", 8, {"C"}), task("E", 1, {"A"}), task("F", 1, {"E"})}});
        const auto stepsOf = [&](const char* method) {
            const Study study{
                .minimize = {Stations}, .limits = {{std::nullopt, Decimal(10)}}, .method = method};
            const Result result = solve(line, study, {.timeLimit = noHurry});
            const present::Language words;
            QString steps;
            for (const auto& row :
                 present::ruleStepTable(line, study, *result.front.at(0).design, words).rows)
                steps += QString::fromStdString(words.text(row[0]) + words.text(row[1]) + words.text(row[2]) +
                                                ' ');
            return steps + QString::fromStdString(present::savingOfAuto(result, words));
        };
        QCOMPARE(stepsOf("rpw"), "1C11 1B5 1A4 2D8 2E2 2F1 A brief run of the method auto saves no station.");
        QVERIFY(stepsOf("largest-candidate").startsWith("1B5 1C3 1A2 2D8 2E1 2F1 "));
        QVERIFY(stepsOf("kilbridge-wester").startsWith("1B1 1C1 1A1 2D2 2E2 2F3 "));
        QCOMPARE(stepsOf("most-followers"),
                 "1A2 1C1 1E1 1F0 2D0 3B0 The method auto saves a station: it needs 2.");
        QVERIFY(!stepsOf("comsoal").contains(" 3") && stepsOf("comsoal").endsWith("saves no station."));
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
