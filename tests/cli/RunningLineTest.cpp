#include "tests/cli/Cli.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"

using namespace taktline;

class RunningLineTest : public QObject {
    Q_OBJECT

    test::Cli m_cli;

private slots:
    void initTestCase() {
        m_cli.folder.write("cell.yaml", R"(taktline: 1
units: {time: s}
equipment: [{id: key, name: Hex key, cost: 0}]
tasks:
  - {id: A, time: 20}
  - {id: B, time: 10, after: [A], equipment: [key]}
  - {id: C, time: 40, after: [B]}
current_line: [{tasks: [A]}, {tasks: [B, C]}]
)");
    }

    void showsTodayBesideTheProposal() {
        const QString command = "solve cell.yaml --minimize moves --rebalance --demand 600 --available 7.5h";
        const std::string text =
            QString::fromStdString(m_cli.run(command + " --export out.xlsx").out).simplified().toStdString();
        VERIFY_CONTAINS(text, "Figure Today Proposal Change Stations 2 2 0 Cycle time (s) 50 40 -10");
        VERIFY_CONTAINS(text, "Units in 27000 s 540 675 135");
        VERIFY_CONTAINS(text, "Efficiency at takt 77.8% Idle time at takt (s) 20 Efficiency at longest "
                              "station 70.0% 87.5% 17.5%");
        VERIFY_CONTAINS(text, "Today, station 2 takes longer than the takt.");
        VERIFY_CONTAINS(text, "Tasks to move Task From To B 2 1 There is nothing to buy.");

        const auto sheets = test::readWorkbook(m_cli.folder.path("out.xlsx"));
        QCOMPARE(sheets["Today"].texts(2), (QStringList{"Cycle time (s)", "50", "40", "-10"}));
        QCOMPARE(sheets["Summary"].beside("Idle time at takt (s)").text, "20");
        QCOMPARE(sheets["Summary"].beside("Units in 27000 s").text, "675");
        QVERIFY(!sheets.contains("Purchases"));

        const test::Outcome json = m_cli.run(command + " --json");
        QCOMPARE(json["takt"].toDouble(), 45);
        QCOMPARE(json["today"]["cycle_time"].toDouble(), 50);
        QCOMPARE(json["figures"]["output"].toDouble(), 675);
    }

    void roundsTheTaktDown() {
        for (const QString time : {"27000s", "450min", "7.5h"})
            QCOMPARE(m_cli
                         .run("solve cell.yaml --json --minimize stations --demand 650 --available " +
                              time)["takt"]
                         .toDouble(),
                     41.5384);
    }

    void refusesADemandThatGivesNoTakt() {
        m_cli.folder.write("bare.csv", "Task,Time\nA,5\n");
        const std::map<QString, const char*> faults{
            {"cell.yaml --demand 5", "--demand: Say in what time"},
            {"cell.yaml --demand 5 --available 450", "--available: The available time needs its unit"},
            {"cell.yaml --demand 5 --available 7h30min", "--available: Expected a number"},
            {"cell.yaml --demand 5 --available 7,5h", "--available: Expected a number"},
            {"cell.yaml --demand 0 --available 1h", "--demand: The demand must be above 0."},
            {"cell.yaml --demand 5 --available 1h --takt 9", "Leave one out."},
            {"bare.csv --demand 5 --available 1h", "The line's time unit is not known."}};
        for (const auto& [arguments, message] : faults) {
            const test::Outcome outcome = m_cli.run("solve " + arguments);
            QCOMPARE(outcome.status, 2);
            VERIFY_CONTAINS(outcome.err, message);
        }
    }
};

const bool hasRunningLineTest = test::registerSuite<RunningLineTest>();

#include "RunningLineTest.moc"
