#include "tests/cli/Cli.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"

using namespace taktline;

class OperatorsTest : public QObject {
    Q_OBJECT

    static constexpr const char* bulletin = R"(Operation,SAM,Machine,Lifted (kg)
Join shoulders,0.4,overlock,1
Attach collar,1.3,lockstitch,6
Hem,0.5,lockstitch,4
Fold,0.3,manual,1
)";

    test::Cli m_cli;

private slots:
    void initTestCase() { m_cli.folder.write("shirt.csv", bulletin); }

    void aTaskLongerThanTheTaktNamesItsRemedy() {
        const QString question = "solve shirt.csv --row-order --minimize operators --takt 0.5";
        VERIFY_CONTAINS(m_cli.run(question).out, "Use --max-copies 3.");
        QCOMPARE(m_cli.run(question + " --json")["copies_needed"].toInt(), 3);
        VERIFY_CONTAINS(m_cli.run(question + " --max-copies 2").out,
                        "more than 2 copies of a station can do");
        QCOMPARE(m_cli.run(question + " --max-copies 3 --json").values("operators"), QList<double>{6});
    }

    void aBulletinGivesOperatorsMachinesAndOutput() {
        const test::Outcome outcome =
            m_cli.run("solve shirt.csv --row-order --minimize operators --takt 0.6 --max-copies 3 --limit "
                      "equipment_kinds=1 --json --export plan.xlsx");
        QCOMPARE(outcome["status"], "optimal");
        QCOMPARE(outcome.values("operators"), QList<double>{5});
        QCOMPARE(outcome["figures"]["units_per_hour"].toDouble(), 100.0);
        QCOMPARE(outcome["figures"]["units_per_shift"].toInt(), 800);
        QCOMPARE(outcome["figures"]["efficiency"].toDouble(), 0.833333);
        const auto book = test::readWorkbook(m_cli.folder.path("plan.xlsx"));
        QCOMPARE(book["Summary"].beside("Operators").text, "5");
        QCOMPARE(book["Machines"].beside("overlock").text, "1");
        QCOMPARE(book["Stations"].texts(0).mid(7, 2), (QStringList{"Copies", "Work (min)"}));
    }

    void copiesDoNotDivideALoad() {
        const QString question =
            "solve shirt.csv --row-order --column \"load=Lifted (kg)\" --takt 0.6 --max-copies 3 --json ";
        const test::Outcome front = m_cli.run(question + "--minimize operators,load:Lifted");
        QCOMPARE(front.values("operators"), (QList<double>{5, 6}));
        QCOMPARE(front.values("load:Lifted"), (QList<double>{7, 6}));
        QCOMPARE(m_cli.run(question + "--limit load:Lifted=5.9")["reason"],
                 "Task 2 alone exceeds the limit on Lifted: 6 against 5.9.");
    }

    void aLoadsHeadingGivesItsIdAndUnit() {
        m_cli.folder.write("loads.csv", "Time,Load: strain （points）,LOAD: lifted [kg]\n5,1,2\n");
        const test::Outcome outcome = m_cli.run("check loads.csv --json");
        QCOMPARE(outcome["loads"][0]["unit"], "points");
        QCOMPARE(outcome["tasks"][0]["loads"]["lifted"].toInt(), 2);
    }

    void aMachineMustBeFreeForTheNextUnit() {
        m_cli.folder.write("cell.csv", "Task,Time (s),Machine time\nA,5,40\nB,10,\n");
        const test::Outcome single = m_cli.run("solve cell.csv --minimize cycle_time --stations 1 --json");
        QCOMPARE(single.values("cycle_time"), QList<double>{45});
        QCOMPARE(single["figures"]["efficiency"].toDouble(), 0.333333);
        QCOMPARE(m_cli.run("solve cell.csv --minimize operators --takt 20 --max-copies 4 --json")
                     .values("operators"),
                 QList<double>{3});
        VERIFY_CONTAINS(m_cli.run("solve cell.csv --takt 20").out,
                        "Task A holds its machine for 45 s, more than the takt of 20 s.");
        VERIFY_CONTAINS(m_cli.run("convert cell.csv cell.lp --minimize stations --takt 50").err,
                        "machine time");
    }

    void theSweepsRefuseMachineTimesSinceTheyWouldStepOverThem() {
        m_cli.folder.write("press.yaml", R"(taktline: 2
equipment: [{id: press, cost: 10}]
tasks: [{id: A, time: 10, machine_time: 3, equipment: [press]}, {id: B, time: 10, equipment: [press]}]
)");
        const QString question = "solve press.yaml --json --minimize cycle_time,equipment_cost --method ";
        QCOMPARE(m_cli.run(question + "auto").values("cycle_time"), (QList<double>{13, 20}));
        for (const char* method : {"epsilon", "augmecon"})
            VERIFY_CONTAINS(m_cli.run(question + method).err, "cannot handle machine time.");
    }

    void whatIsUndefinedIsRefusedByName() {
        VERIFY_CONTAINS(m_cli.run("solve shirt.csv --max-copies 2 --minimize imbalance").err,
                        "Imbalance is not defined with copies.");
        VERIFY_CONTAINS(m_cli.run("solve shirt.csv --max-copies 2 --work parallel").err,
                        "need sequential work");
        VERIFY_CONTAINS(m_cli.run("solve shirt.csv --max-copies 2 --method nsga2").err,
                        "copies of a station");
        QVERIFY(m_cli.run("solve shirt.csv --max-copies 2 --json")["front"][0]["values"]["imbalance"]
                    .isUndefined());
    }
};

const bool hasOperatorsTest = test::registerSuite<OperatorsTest>();

#include "OperatorsTest.moc"
