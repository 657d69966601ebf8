#include "tests/cli/Cli.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"

#include <QJsonArray>

using namespace taktline;

class TablesAndMethodsTest : public QObject {
    Q_OBJECT

    test::Cli m_cli;

private slots:
    void initTestCase() {
        m_cli.folder.write("t.csv", "Task,Observed time,Standard time\nA,1,2\nB,3,4\nC,5,6\n");
        m_cli.folder.write("links.csv", "From,To\nA,C\n");
        m_cli.folder.write("mix.csv", "Task,Time X (50%),Time Y (50%)\nA,10,2\nB,10,2\nC,2,10\nD,2,10\n");
    }

    void flagsSettleATable() {
        const test::Outcome doubt = m_cli.run("check t.csv");
        QCOMPARE(doubt.status, 2);
        VERIFY_CONTAINS(doubt.err, "--column time=\"Standard time\"");
        const test::Outcome settled =
            m_cli.run("check --column \"time=Standard time\" t.csv --precedence links.csv --json");
        QCOMPARE(settled["tasks"][2]["time"], 6);
        QCOMPARE(settled["tasks"][2]["after"], QJsonArray{"A"});
        QCOMPARE(m_cli.run("check t.csv --column time=B --row-order --json")["tasks"][2]["after"],
                 QJsonArray{"B"});
        VERIFY_CONTAINS(m_cli.run("check t.csv --column tim=B").err, "The roles are");
    }

    void convertsAndSaysWhatIsLost() {
        VERIFY_CONTAINS(m_cli.run("convert mix.csv mix.alb").err, "no place for the ids and products");
        QCOMPARE(m_cli.run("check mix.alb --json")["tasks"][0]["time"], 6);
        VERIFY_CONTAINS(m_cli.run("convert mix.csv mix.csv").err, "another name");
        QCOMPARE(m_cli.run("template blank.xlsx").status, 0);
        QCOMPARE(test::readWorkbook(m_cli.folder.path("blank.xlsx"))["Tasks"].texts(0).mid(0, 3),
                 (QStringList{"Id", "Name", "Time (s)"}));
        QCOMPARE(m_cli.run("template blank.xlsx").status, 2);
    }

    void capsEachProduct() {
        const QString solve = "solve mix.csv --row-order --minimize stations --cycle-time 12 --json";
        QCOMPARE(m_cli.run(solve).values("stations"), QList{2.0});
        const test::Outcome capped = m_cli.run(solve + " --product-cap 110%");
        QCOMPARE(capped.values("stations"), QList{3.0});
        QCOMPARE(capped["front"][0]["stations"][1]["product_times"], (QJsonArray{12, 12}));
        VERIFY_CONTAINS(m_cli.run(solve + " --product-cap 9").out,
                        "Task A takes 10 on product X, more than the cap of 9.");
    }

    void listsAndSetsMethods() {
        QCOMPARE(m_cli.run("methods --json")["methods"].toArray().size(), 25);
        VERIFY_CONTAINS(m_cli.run("methods").out, "population=");
        QCOMPARE(m_cli.run("solve mix.csv --method nsga2 --set population=10 --set iterations=5 --json")
                     .values("cycle_time"),
                 (QList{24.0, 12.0, 6.0}));
        VERIFY_CONTAINS(m_cli.run("solve mix.csv --method nsga2 --set ants=3").err, "has no parameter ants");
        VERIFY_CONTAINS(m_cli.run("solve mix.csv --method nsga2 --set mutation=3").err, "from 0 to 1");
        VERIFY_CONTAINS(m_cli.run("solve mix.csv --method macs").err,
                        "The method macs minimises stations and area");
    }

    void comparesMethods() {
        const test::Outcome outcome = m_cli.run(
            "compare mix.csv --methods auto,nsga2 --seeds 2 --set iterations=3 --json --export c.xlsx");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome["methods"][1]["runs"][1]["hypervolume_ratio"], 1);
        QCOMPARE(outcome["methods"][0]["against"][0]["coverage"], 1);
        QCOMPARE(test::readWorkbook(m_cli.folder.path("c.xlsx"))["Runs"].texts(4).mid(0, 3),
                 (QStringList{"nsga2", "2", "1"}));
    }
};

const bool hasTablesAndMethodsTest = test::registerSuite<TablesAndMethodsTest>();

#include "TablesAndMethodsTest.moc"
