#include "tests/cli/Cli.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"

#include <QJsonObject>

using namespace taktline;

class FalseAnswersTest : public QObject {
    Q_OBJECT

    using Numbers = QList<double>;

    /// Every exact method must prove this front of cycle time and cost.
    void provesFront(const std::string& tasks, const QString& limits, const Numbers& cycles,
                     const Numbers& costs) {
        m_cli.folder.write("mix.yaml", "taktline: 1\nproducts: [{id: van, share: 1}, {id: bus, share: 1}]\n"
                                       "equipment: [{id: jig, cost: 70}]\ntasks:\n" +
                                           tasks);
        for (const QString method : {"auto", "epsilon", "augmecon"}) {
            const test::Outcome outcome =
                m_cli.run("solve mix.yaml --json --minimize cycle_time,equipment_cost " + limits +
                          " --method " + method);
            QCOMPARE(outcome["status"].toString(), "optimal");
            QCOMPARE(outcome.values("cycle_time"), cycles);
            QCOMPARE(outcome.values("equipment_cost"), costs);
        }
    }

    test::Cli m_cli;

private slots:
    void aSweepKeepsThePointThatAShrunkenCapWouldHide() {
        provesFront("  - {id: roof, times: {van: 48}, equipment: [jig]}\n"
                    "  - {id: door, times: {bus: 48}, equipment: [jig]}\n",
                    "--takt 48 --product-cap 100%", {24, 48}, {140, 70});
    }

    void aSweepDoesNotContradictItself() {
        provesFront("  - {id: roof, times: {van: 36, bus: 6}, equipment: [jig]}\n"
                    "  - {id: door, times: {van: 36, bus: 6}, equipment: [jig]}\n",
                    "--takt 72 --product-cap 100%", {21, 42}, {140, 70});
    }

    void aSweepDoesNotProveAPointThatAShorterCycleBeats() {
        provesFront("  - {id: roof, times: {van: 20}, equipment: [jig]}\n"
                    "  - {id: door, times: {bus: 20}, after: [roof]}\n"
                    "  - {id: seat, time: 4, after: [door]}\n"
                    "  - {id: test, time: 6, after: [seat]}\n",
                    "--takt 30 --imbalance 0.1 --product-cap 110%", {10}, {70});
    }

    void thirdsAddUpToAWhole() {
        m_cli.folder.write("thirds.yaml", R"(taktline: 1
products: [{id: red, share: 5}, {id: green, share: 5}, {id: blue, share: 5}]
tasks:
  - {id: paint red, times: {red: 50}}
  - {id: paint green, times: {green: 50}}
  - {id: paint blue, times: {blue: 50}}
)");
        for (const QString more : {"", " --work parallel", " --imbalance 0", " --rebalance"}) {
            if (more == " --rebalance")
                m_cli.folder.write("thirds.yaml",
                                   m_cli.folder.read("thirds.yaml") + "current_line: [{}, {}]\n");
            const test::Outcome outcome =
                m_cli.run("solve thirds.yaml --json --minimize stations --takt 50" + more);
            QCOMPARE(outcome["status"].toString(), "optimal");
            QCOMPARE(outcome.values("stations"), Numbers{1});
            QCOMPARE(outcome.values("cycle_time"), Numbers{50});
        }
        QCOMPARE(m_cli.run("solve thirds.yaml --json --minimize stations --takt 49.9999").values("stations"),
                 Numbers{2});
    }

    void thirdsThatRoundDownDoNotFitEither() {
        m_cli.folder.write("thirds.yaml", R"(taktline: 1
products: [{id: a, share: 1}, {id: b, share: 1}, {id: c, share: 1}]
tasks: [{id: A, times: {a: 10}}, {id: B, times: {b: 10}}, {id: C, times: {c: 10}}]
)");
        QCOMPARE(m_cli.run("solve thirds.yaml --json --minimize stations --takt 9.9999").values("stations"),
                 Numbers{2});
    }

    void theDesignShownIsNotTheTrivialOne() {
        m_cli.folder.write(
            "lamp.csv",
            "Task,Time,Predecessors\nbase,20,\nstem,18,base\nwire,25,stem\nshade,16,wire\ntest,21,shade\n");
        VERIFY_CONTAINS(m_cli.run("solve lamp.csv --stations 3 --export out.xlsx").out,
                        "Design 3, because it uses the most of the stations allowed");
        QCOMPARE(test::readWorkbook(m_cli.folder.path("out.xlsx"))["Summary"].beside("Stations").text, "3");
        VERIFY_CONTAINS(m_cli.run("solve lamp.csv").out, "Design 3, because it is the best compromise");
        VERIFY_CONTAINS(m_cli.run("solve lamp.csv --takt 70").out, "Design 1 (choose");
        VERIFY_CONTAINS(m_cli.run("solve lamp.csv --stations 3 --pick 1").out, "\nDesign 1\n");
        const test::Outcome json = m_cli.run("solve lamp.csv --stations 3 --json");
        QCOMPARE(json.values("stations"), (Numbers{1, 2, 3}));
        QCOMPARE(json["picked"].toInt(), 3);
    }
};

const bool hasFalseAnswersTest = test::registerSuite<FalseAnswersTest>();

#include "FalseAnswersTest.moc"
