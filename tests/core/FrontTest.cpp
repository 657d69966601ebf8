#include "core/front/Archive.h"
#include "core/prefer/Selection.h"
#include "tests/core/SampleLine.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

using namespace taktline;
using test::decimal;
using enum Objective;

namespace {

Admission offer(Archive& archive, const Study& study, const std::vector<int>& stationOf) {
    const CheckedLine line(test::sampleLine());
    return archive.offer(VettedDesign::vet(line, study, sequentialDesign(line, stationOf)).value());
}

const Study floorSpace{.minimize = {Stations, Area}};

/// The station counts that the scenario keeps on the Nissan engine line (Chica, Cordon, Damas and Bautista
/// 2012).
QList<int> kept(const Scenario& scenario, const Study& study = floorSpace) {
    std::vector<FrontPoint> front;
    for (const auto& [stations, area] :
         {std::pair(17, "6"), {18, "5"}, {19, "4.5"}, {21, "4"}, {23, "3.5"}, {26, "3"}})
        front.push_back({.values = {.stations = stations, .area = decimal(area)}});
    const std::vector<bool> flags = preferred(scenario, study, front);
    QList<int> counts;
    for (std::size_t i = 0; i < front.size(); ++i)
        if (flags[i])
            counts << front[i].values.stations;
    return counts;
}

Scenario importance(const char* stations, const char* area) {
    Scenario scenario;
    scenario.importance[Stations] = decimal(stations);
    scenario.importance[Area] = decimal(area);
    return scenario;
}

Scenario goals(Range stations, std::optional<Range> area) {
    Scenario scenario;
    scenario.goals[Stations] = stations;
    scenario.goals[Area] = area;
    return scenario;
}

Range exactly(const char* value) {
    return {decimal(value), decimal(value)};
}

} // namespace

class ArchiveTest : public QObject {
    Q_OBJECT

private slots:
    void keepsWhatNothingBeatsInOrder() {
        const Study study = defaultStudy();
        Archive archive(study.minimize);
        QCOMPARE(offer(archive, study, {1, 2, 1, 2}), Admission::NewPoint);
        QCOMPARE(offer(archive, study, {1, 1, 1, 1}), Admission::NewPoint);
        QCOMPARE(offer(archive, study, {1, 1, 2, 2}), Admission::NewPoint);
        QCOMPARE(offer(archive, study, {1, 1, 2, 3}), Admission::Refused);
        QCOMPARE(offer(archive, study, {1, 1, 2, 2}), Admission::Refused);
        QCOMPARE(std::ssize(archive.designs()), 2);
        QCOMPARE(archive.designs()[0].values().cycleTime, Decimal(75));
        QCOMPARE(archive.designs()[1].values().cycleTime, Decimal(40));
        QVERIFY(archive.covers(Values{.stations = 3, .cycleTime = Decimal(40)}.scores()));
        QVERIFY(!archive.covers(Values{.stations = 3, .cycleTime = Decimal(39)}.scores()));
    }

    void prefersTheMoreEvenOfEquals() {
        Study study{.minimize = {Stations}};
        study.limits[CycleTime] = Decimal(60);
        Archive archive(study.minimize);
        QCOMPARE(offer(archive, study, {1, 1, 1, 2}), Admission::NewPoint);
        QCOMPARE(offer(archive, study, {1, 1, 2, 2}), Admission::MoreEven);
        QCOMPARE(offer(archive, study, {1, 2, 1, 2}), Admission::Refused);
    }

    void takesNoBrokenDesign() {
        const CheckedLine line(test::sampleLine());
        QVERIFY(!VettedDesign::vet(line, {}, sequentialDesign(line, std::vector{2, 1, 1, 2})));
    }
};

class SelectionTest : public QObject {
    Q_OBJECT

private slots:
    void selectsByImportance() {
        QCOMPARE(kept(importance("2", "0.2")), QList{17});
        QCOMPARE(kept(importance("1.5", "0.1")), QList{17});
        QCOMPARE(kept(importance("0", "0")), (QList{17, 18, 19, 21, 23, 26}));
        QCOMPARE(kept(importance("0.2", "1.25")), (QList{18, 19, 21, 23}));
        QCOMPARE(kept(importance("0.2", "3")), (QList{19, 21, 23}));
        QCOMPARE(kept(importance("0.2", "3"), {.minimize = {Area, CycleTime, Stations}}),
                 (QList{19, 21, 23}));
    }

    void keepsExactTies() { QCOMPARE(kept(importance("0.25", "4")), (QList{19, 21, 23})); }

    void takesAMissingImportanceAsZero() {
        Scenario scenario;
        scenario.importance[Area] = Decimal(3);
        QCOMPARE(kept(scenario), (QList{19, 21, 23, 26}));
    }

    void selectsByGoals() {
        QCOMPARE(kept(goals(exactly("16"), exactly("5.7"))), QList{17});
        QCOMPARE(kept(goals(exactly("23"), exactly("3.8"))), (QList{21, 23}));
        QCOMPARE(kept(goals(exactly("27"), exactly("3"))), QList{26});
        QCOMPARE(kept(goals({.high = Decimal(21)}, Range{.high = decimal("4.5")})), (QList{19, 21}));
        QCOMPARE(kept(goals({.low = Decimal(22)}, {})), (QList{23, 26}));
        QCOMPARE(kept(goals(exactly("20"), {})), (QList{19, 21}));
    }

    void appliesBoundsFirst() {
        Scenario scenario = importance("2", "0.2");
        scenario.bounds[Stations] = Range{Decimal(19), Decimal(23)};
        QCOMPARE(kept(scenario), QList{19});
        QCOMPARE(kept({.bounds = scenario.bounds}), (QList{19, 21, 23}));
        scenario.bounds[Area] = Range{.high = Decimal(1)};
        QVERIFY(kept(scenario).isEmpty());
    }

    void refusesNonsense() {
        VERIFY_CONTAINS(test::errorOf([] { kept(importance("2", "0.5001")); }), "must be at most 1");
        VERIFY_CONTAINS(test::errorOf([] { kept(importance("-1", "0")); }), "negative importance");
        VERIFY_CONTAINS(test::errorOf([] { kept(importance("1", "1"), defaultStudy()); }),
                        "area, which the study does not minimise");
        VERIFY_CONTAINS(test::errorOf([] { kept(goals({Decimal(9), Decimal(3)}, {})); }), "lower end first");
        Scenario both = importance("1", "1");
        both.goals[Moves] = exactly("2");
        VERIFY_CONTAINS(test::textOf(validate(both)), "both importance and goals");
        VERIFY_CONTAINS(test::textOf(validate(both, floorSpace)), "does not measure");
    }
};

const bool hasSelectionTest = test::registerSuite<ArchiveTest>() && test::registerSuite<SelectionTest>();

#include "FrontTest.moc"
