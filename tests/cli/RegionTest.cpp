#include "tests/cli/Cli.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"

#include <QJsonArray>
#include <QJsonObject>

using namespace taktline;

/// Designs that the front leaves out: those with an exact number of stations, and the best for a scenario.
class RegionTest : public QObject {
    Q_OBJECT

    /// The front of stations against area is (1, 8) (2, 4) (4, 2): a third station saves nothing.
    static constexpr const char* desk = R"(taktline: 1
tasks:
  - {id: A, time: 10, area: 2}
  - {id: B, time: 10, area: 2, after: [A]}
  - {id: C, time: 10, area: 2, after: [B]}
  - {id: D, time: 10, area: 2, after: [C]}
  - {id: E, time: 10, after: [D]}
studies:
  - {name: space, minimize: [stations, area]}
  - {name: pace, minimize: [stations], limits: {cycle_time: 50}}
scenarios:
  - {name: three, goals: {stations: {equal: 3}}}
  - {name: four, goals: {stations: {equal: 4}}}
  - {name: many, bounds: {stations: [5, 9]}}
  - {name: narrow, bounds: {area: [0, 4]}}
)";

    static QJsonObject onlyInRegion(const test::Outcome& outcome) {
        const QJsonArray designs = outcome["best_in_region"].toArray();
        return designs.size() == 1 ? designs[0].toObject() : QJsonObject();
    }

    test::Cli m_cli;

private slots:
    void initTestCase() { m_cli.folder.write("desk.yaml", desk); }

    void aGoalBetweenTwoPointsGivesItsDesignAndTheOneThatBeatsIt() {
        const test::Outcome outcome = m_cli.run("solve desk.yaml --scenario three --json");
        QCOMPARE(outcome.values("stations"), (QList<double>{1, 2, 4}));
        const QJsonObject best = onlyInRegion(outcome);
        QCOMPARE(best["stations"].toArray().size(), 3);
        QCOMPARE(best["values"]["area"], 4);
        QCOMPARE(best["proven"], true);
        QCOMPARE(best["beaten_by"], 2);
        QCOMPARE(outcome["picked_in_region"], 1);

        const test::Outcome text = m_cli.run("solve desk.yaml --scenario three --export three.xlsx");
        VERIFY_CONTAINS(text.out, "Design 4: Within the scenario's ranges, a design with 3 stations and");
        VERIFY_CONTAINS(text.out, "Exported design 4");
        QCOMPARE(test::readWorkbook(m_cli.folder.path("three.xlsx"))["Summary"].beside("Stations").text, "3");
    }

    void aPickThatIsTooHighCountsTheDesignsOffTheFront() {
        const test::Outcome outcome = m_cli.run("solve desk.yaml --scenario three --pick 5");
        VERIFY_CONTAINS(outcome.err, "the front has 3 designs, and those off it end with design 4.");
        QCOMPARE(outcome.status, 2);
    }

    void theFiguresAreThoseOfTheDesignThatIsShown() {
        const QString solve = "solve desk.yaml --json --scenario ";
        QCOMPARE(m_cli.run(solve + "three")["figures"]["stations"], 3);
        QCOMPARE(m_cli.run(solve + "three --pick 4")["figures"]["stations"], 3);
        QCOMPARE(m_cli.run(solve + "three --pick 2")["figures"]["stations"], 2);
        QCOMPARE(m_cli.run(solve + "many")["figures"]["stations"], 5);
    }

    void aGoalOnTheFrontAddsNothing() {
        QCOMPARE(m_cli.run("solve desk.yaml --scenario four --json")["best_in_region"], QJsonArray());
    }

    void boundsBeyondTheFrontAreSearched() {
        const QJsonObject many = onlyInRegion(m_cli.run("solve desk.yaml --scenario many --json"));
        QCOMPARE(many["values"]["stations"], 5);
        QCOMPARE(many["beaten_by"], 3);
        const QJsonObject narrow =
            onlyInRegion(m_cli.run("solve desk.yaml --study pace --scenario narrow --json"));
        QCOMPARE(narrow["values"]["stations"], 2);
        QCOMPARE(narrow["beaten_by"], 1);
    }

    void aProofForOneNumberOfStationsDoesNotSpeakForMore() {
        m_cli.folder.write("press.yaml", R"(taktline: 1
equipment: [{id: press, cost: 5}]
tasks: [{id: A, time: 1, equipment: [press]}, {id: B, time: 1, equipment: [press]}, {id: C, time: 1, equipment: [press]}]
scenarios: [{name: range, bounds: {stations: [2, 3]}}, {name: two, bounds: {stations: [2, 2]}}]
)");
        const QString solve = "solve press.yaml --minimize equipment_cost --json --scenario ";
        QCOMPARE(onlyInRegion(m_cli.run(solve + "range"))["proven"], false);
        const QJsonObject two = onlyInRegion(m_cli.run(solve + "two"));
        QCOMPARE(two["proven"], true);
        QCOMPARE(two["values"]["equipment_cost"], 10);
    }

    void exactlyMeetsTheLimitOrSaysWhyNot() {
        const test::Outcome outcome = m_cli.run("solve desk.yaml --stations 3 --exactly --json");
        QCOMPARE(outcome["status"], "optimal");
        QCOMPARE(outcome.values("stations"), QList<double>{3});
        VERIFY_CONTAINS(m_cli.run("solve desk.yaml --stations 3 --exactly").out, "given exactly 3 stations");
        VERIFY_CONTAINS(m_cli.run("solve desk.yaml --stations 6 --exactly").out,
                        "the tasks can be shared among no more than 5.");
        VERIFY_CONTAINS(m_cli.run("solve desk.yaml --exactly").err, "Add --stations N.");
        VERIFY_CONTAINS(
            m_cli.run("solve desk.yaml --minimize cycle_time --stations 3 --exactly --method bdp").err,
            "an exact number of stations");
        VERIFY_CONTAINS(m_cli.run("convert desk.yaml desk.lp --minimize area --stations 3 --exactly").err,
                        "an exact number of stations");
    }

    void exactlyIsSavedInFormatTwo() {
        m_cli.folder.write(
            "exact.yaml",
            "taktline: 2\ntasks: [{id: A, time: 9}, {id: B, time: 1}, {id: C, time: 1}]\n"
            "studies: [{name: all, minimize: [cycle_time], limits: {stations: 3}, exactly: true}]\n");
        QCOMPARE(m_cli.run("convert exact.yaml again.yaml").err, "");
        QCOMPARE(m_cli.run("solve again.yaml --json").values("stations"), QList<double>{3});
    }
};

const bool hasRegionTest = test::registerSuite<RegionTest>();

#include "RegionTest.moc"
