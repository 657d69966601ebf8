#include "core/edit/LinkEdits.h"
#include "core/edit/TaskEdits.h"
#include "core/model/Validation.h"
#include "core/run/Advise.h"
#include "tests/engine/BruteForce.h"
#include "tests/engine/RandomLine.h"
#include "tests/engine/StaffOracle.h"
#include "tests/engine/WorkplaceOracle.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

using namespace taktline;

class AdviceProperties : public QObject {
    Q_OBJECT

    enum class Kind {
        Plain,
        Rules,
        Imbalance,
        Products,
        Parallel,
        Copies,
        Running,
        Cell,
        Sides,
        Crew,
        Staff
    };
    static constexpr int kindCount = 11;

    static AdviceReport advised(const CheckedLine& line, const Target& target) {
        return advise(line, target, {.timeLimit = test::noHurry, .threads = 1, .workLimit = 300'000'000});
    }

    static Study randomTarget(engine::Random& random, Kind kind, Line& line) {
        line = test::randomLine(random, kind < Kind::Parallel ? 5 : 4);
        for (Task& task : line.tasks) {
            task.time = Decimal(1 + random.below(7));
            task.area = Decimal(random.below(4));
        }
        const int stations = 1 + random.below(3);
        const int hands = kind == Kind::Sides || kind == Kind::Crew || kind == Kind::Copies ? 3 : 2;
        Study study;
        study.limits[Objective::Stations] = Decimal(stations);
        study.limits[Objective::CycleTime] =
            Decimal(1 + 2 * CheckedLine(line).totalTime().wholePart() / stations / hands);
        if (random.below(4) == 0)
            study.limits[Objective::Area] = Decimal(2 + random.below(5));
        if (kind == Kind::Rules || random.below(4) == 0)
            test::addRandomRules(random, line);
        addFeatures(random, kind, line, study);
        return study;
    }

    static void addFeatures(engine::Random& random, Kind kind, Line& line, Study& study) {
        study.shape = kind == Kind::Cell ? Shape::U : Shape::Straight;
        study.work = kind == Kind::Parallel ? Work::Parallel
                     : kind == Kind::Sides  ? Work::TwoSided
                     : kind == Kind::Crew   ? Work::Crew
                                            : Work::Sequential;
        study.maxCopies = kind == Kind::Copies ? 2 : 1;
        study.staff = kind == Kind::Staff;
        study.rebalance = kind == Kind::Running;
        if (kind == Kind::Rules)
            test::addRandomOnlyAtRules(random, line);
        if (kind == Kind::Imbalance)
            study.limits[Objective::Imbalance] = test::decimal("0.1");
        if (kind == Kind::Copies)
            study.limits[extraCopiesObjective] = Decimal(1);
        if (kind == Kind::Parallel)
            test::addRandomEquipment(random, line);
        if (kind == Kind::Staff)
            test::addRandomStaff(random, line, 3);
        if (kind == Kind::Running) {
            test::addRandomCurrentLine(random, line);
            study.limits[Objective::Moves] = Decimal(random.below(3));
        }
        if (kind == Kind::Products) {
            line.products = {{.id = "P", .share = Decimal(1)}, {.id = "Q", .share = Decimal(2)}};
            line.tasks[0].times = {{"P", Decimal(8)}, {"Q", Decimal(1)}};
            study.productCap = ProductCap{Decimal(120), true};
        }
    }

    static bool isMet(Line data, Study study, const std::vector<Remedy>& remedies) {
        follow(remedies, data, study);
        const CheckedLine line(std::move(data));
        return !(study.staff                                       ? test::staffFront(line, study)
                 : study.shape == Shape::U || hasCrews(study.work) ? test::workplaceFront(line, study)
                                                                   : test::bruteForceFront(line, study))
                    .designs()
                    .empty();
    }

    static bool passes(Line data, Study study, const Improvement& piece) {
        follow(piece.remedies, data, study);
        return evaluate(CheckedLine(std::move(data)), study, *piece.design).feasible();
    }

    /// All but the raised limits, which have too many values to try.
    static std::vector<Remedy> bruteForceAdvice(const CheckedLine& line, const Study& study) {
        std::vector<Remedy> found = ruleRemedies(line.data());
        std::ranges::move(linkRemedies(line.data()), std::back_inserter(found));
        std::erase_if(found, [&](const Remedy& remedy) { return !isMet(line.data(), study, {remedy}); });
        for (const Task& task : line.data().tasks) {
            for (Decimal by(1); by < task.time + Decimal(1); by += Decimal(1)) {
                if (const Remedy cut{Remedy::Kind::Shorten, {task.id}, std::min(by, task.time)};
                    isMet(line.data(), study, {cut})) {
                    found.push_back(cut);
                    break;
                }
            }
        }
        return found;
    }

    static bool raisesAreLeast(const CheckedLine& line, const Study& study,
                               const std::vector<Remedy>& given) {
        return std::ranges::all_of(line.objectives(), [&](Objective limit) {
            const auto raise = std::ranges::find_if(given, [&](const Remedy& each) {
                return each.kind == Remedy::Kind::Raise && each.limit == limit;
            });
            const Decimal tooLittle =
                raise == given.end() ? Decimal(limit == Objective::CycleTime ? 9999 : 20)
                                     : raise->amount - (isCount(limit) ? Decimal(1) : Decimal::fromTicks(1));
            return !study.limits[limit] ||
                   !isMet(line.data(), study, {{Remedy::Kind::Raise, {}, tooLittle, limit}});
        });
    }

    static std::set<Link> ordersOf(const Line& line) {
        std::set<Link> orders;
        for (TaskIndex task = 0; task < std::ssize(line.tasks); ++task) {
            const std::vector<bool> before = reachedFrom(knownPredecessors(line), {task});
            for (TaskIndex other = 0; other < std::ssize(line.tasks); ++other)
                if (before[other])
                    orders.insert({other, task});
        }
        return orders;
    }

    static CheckedLine chainOf(std::initializer_list<int> times) {
        Line line;
        for (const int time : times) {
            line.tasks.push_back({.id = std::to_string(line.tasks.size() + 1), .time = Decimal(time)});
            if (line.tasks.size() > 1)
                line.tasks.back().after = {std::to_string(line.tasks.size() - 1)};
        }
        return CheckedLine(line);
    }

private slots:
    void theAdviceIsThatOfBruteForceOnEveryKindOfLine() {
        std::array<int, kindCount> outOfReach{};
        std::array<int, 4> remedies{};
        for (int seed = 1; seed <= 30 * kindCount * test::thoroughness(); ++seed) {
            const QByteArray which = "Seed " + QByteArray::number(seed);
            engine::Random random(seed);
            Line data;
            const Study study = randomTarget(random, static_cast<Kind>(seed % kindCount), data);
            if (hasErrors(validate(data)) || hasErrors(validate(data, study)))
                continue;
            const CheckedLine line(data);
            const AdviceReport report = advised(line, {study});
            QVERIFY2(report.isComplete(), which);
            QVERIFY2((report.reach == AdviceReport::Reach::WithinReach) == isMet(data, study, {}), which);
            QVERIFY2(!report.together || passes(data, study, *report.together), which);
            std::vector<Remedy> given;
            for (const Improvement& single : report.singles) {
                QVERIFY2(passes(data, study, single) && (single.proven || single.remedies.empty()), which);
                std::ranges::copy(single.remedies, std::back_inserter(given));
            }
            if (report.reach == AdviceReport::Reach::WithinReach)
                continue;
            ++outOfReach[seed % kindCount];
            for (const Remedy& remedy : given)
                ++remedies[static_cast<std::size_t>(remedy.kind)];
            QVERIFY2(raisesAreLeast(line, study, given), which);
            std::erase_if(given, [](const Remedy& each) { return each.kind == Remedy::Kind::Raise; });
            QVERIFY2(std::ranges::is_permutation(given, bruteForceAdvice(line, study)), which);
        }
        QVERIFY(std::ranges::min(outOfReach) >= 5);
        QVERIFY(std::ranges::min(remedies) >= 5);
    }

    void freeingALinkFreesOnlyThatPair() {
        for (int seed = 1; seed <= 40; ++seed) {
            engine::Random random(seed);
            const CheckedLine line(test::randomLine(random, 9));
            for (const Remedy& remedy : linkRemedies(line.data())) {
                Line freed = line.data();
                Study study;
                follow({&remedy, 1}, freed, study);
                std::set<Link> expected = ordersOf(line.data());
                QCOMPARE(expected.erase({*line.indexOf(remedy.tasks[1]), *line.indexOf(remedy.tasks[0])}), 1);
                QVERIFY(ordersOf(freed) == expected);
            }
        }
    }

    void whereNoSingleChangeDoesAFewCutsDo() {
        Study study;
        study.limits[Objective::Stations] = Decimal(3);
        study.limits[Objective::CycleTime] = Decimal(10);
        const AdviceReport report = advised(chainOf({13, 4, 5, 31}), {study, Objective::CycleTime});
        QVERIFY(report.isComplete() && report.singles.empty() && report.together);
        const std::vector<Remedy> expected{{Remedy::Kind::Shorten, {"4"}, Decimal(21)},
                                           {Remedy::Kind::Shorten, {"1"}, Decimal(3)}};
        QVERIFY(report.together->remedies == expected);
    }

    void savingAStationHoldsTheCycleTimeAndNeverAdvisesTheStationBack() {
        const CheckedLine line = chainOf({6, 5, 9});
        const Values values{.stations = 3, .cycleTime = Decimal(9)};
        const AdviceReport report =
            advised(line, targetBeyond(defaultStudy(), values, Objective::Stations, Decimal(2)));
        std::vector<Remedy> given;
        for (const Improvement& single : report.singles)
            given.push_back(single.remedies.front());
        const std::vector<Remedy> expected{{Remedy::Kind::Shorten, {"1"}, Decimal(2)},
                                           {Remedy::Kind::Shorten, {"2"}, Decimal(2)},
                                           {Remedy::Kind::Raise, {}, Decimal(11), Objective::CycleTime},
                                           {Remedy::Kind::Shorten, {"3"}, Decimal(5)}};
        QVERIFY(given == expected);
        QVERIFY(studyAfter(defaultStudy(), report.target, report.singles[2]) == defaultStudy());
        Study atTakt{.minimize = {Objective::Stations}};
        atTakt.limits[Objective::CycleTime] = Decimal(9);
        QCOMPARE(*studyAfter(atTakt, report.target, report.singles[2]).fixedTakt(), Decimal(11));
    }

    void aRunThatEndsEarlyClaimsNoMoreThanItKnows() {
        engine::Random random(5);
        const CheckedLine line(test::randomLine(random, 12));
        Study study;
        study.limits[Objective::Stations] = Decimal(3);
        study.limits[Objective::CycleTime] = sharedAmong(line.totalTime(), 3) - Decimal::fromTicks(1);
        const std::map<TaskId, Decimal> least = cutsOf(advised(line, {study}));
        int open = 0;
        for (std::uint64_t work = 100; work < 1'000'000; work *= 3) {
            const AdviceReport report =
                advise(line, {study}, {.timeLimit = test::noHurry, .threads = 1, .workLimit = work});
            open += report.open;
            for (const Improvement& single : report.singles) {
                const Remedy& remedy = single.remedies.front();
                QVERIFY(passes(line.data(), study, single));
                QVERIFY(!single.proven || remedy.kind != Remedy::Kind::Shorten ||
                        least.at(remedy.tasks[0]) == remedy.amount);
            }
        }
        QVERIFY(open > 0 && !least.empty());
    }
};

const bool hasAdviceProperties = test::registerSuite<AdviceProperties>();

#include "AdviceProperties.moc"
