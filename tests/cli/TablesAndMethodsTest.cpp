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
        m_cli.folder.write("other.yaml", "taktline: 1\ntasks: [{id: A, time: 1}, {id: B, time: 2}]\n"
                                         "rules: {apart: [[A, B]]}\nstudies: [{name: S, minimize: "
                                         "[stations], limits: {cycle_time: 9}}]\n");
        int step = 10;
        for (const char* name : {"a.csv", "b.csv", "c.csv", "d.csv", "e.csv", "=f.csv"}) {
            QString table = "Task,Time,Area\n";
            ++step;
            for (int task = 1; task <= 30; ++task)
                table += QString("T%1,%2,%3\n")
                             .arg(task)
                             .arg(1 + task * step % 59)
                             .arg(1 + task * task * step % 47);
            m_cli.folder.write(name, table.toUtf8().constData());
        }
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

    void comparesSettingsOfOneMethodUnderAScenario() {
        const QString study = " a.csv --minimize stations,area --takt 200 --threads 1 --json --set "
                              "iterations=20 --set population=20";
        const test::Outcome outcome =
            m_cli.run("compare --scenario UK --seeds 1 --methods "
                      "tsalbp-nsga2,tsalbp-nsga2:steer=0,tsalbp-nsga2:population=4 --export s.xlsx" +
                      study);
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome["indicator"], "preferred_gap");
        QCOMPARE(outcome["methods"][1]["method"], "tsalbp-nsga2");
        QCOMPARE(outcome["methods"][0]["against"][0]["label"], "tsalbp-nsga2:steer=0");
        const QStringList alone{" --scenario UK", "", " --scenario UK --set population=4"};
        QList<QList<double>> fronts;
        for (int i = 0; i < alone.size(); ++i) {
            QList<double>& areas = fronts.emplace_back();
            for (const auto& point : outcome["methods"][i]["runs"][0]["front"].toArray())
                areas << point.toArray().at(1).toDouble();
            QCOMPARE(areas, m_cli.run("solve --method tsalbp-nsga2" + study + alone[i]).values("area"));
        }
        QVERIFY(fronts[0] != fronts[1] && fronts[0] != fronts[2]);
        QVERIFY(!outcome["preferred"].toArray().isEmpty());
        QCOMPARE(test::readWorkbook(m_cli.folder.path("s.xlsx"))["Pairs"].texts(0).last(),
                 "Better in Preferred gap");
    }

    void comparesOverSeveralFiles() {
        const QString compare =
            "compare a.csv b.csv c.csv d.csv e.csv =f.csv --minimize stations,area --takt 200 --threads 1 "
            "--seeds 2 --methods random:iterations=1,grasp:iterations=50";
        const test::Outcome outcome = m_cli.run(compare + " --json --export all.xlsx");
        QCOMPARE(outcome["files"][5]["file"], "=f.csv");
        QCOMPARE(outcome["files"][5]["methods"][1]["runs"].toArray().size(), 2);
        QCOMPARE(outcome["ranks"][1]["mean_rank"], 1);
        QCOMPARE(outcome["friedman"]["chi_squared"], 6);
        QCOMPARE(outcome["friedman"]["p"], 2 / 64.0);
        QCOMPARE(outcome["signed_ranks"][0]["b_ranks"], 21);
        QCOMPARE(outcome["signed_ranks"][0]["better"], "grasp:iterations=50");
        auto sheets = test::readWorkbook(m_cli.folder.path("all.xlsx"));
        QCOMPARE(sheets["Ranks"].texts(7), (QStringList{"Mean rank", "", "2", "1"}));
        QCOMPARE(sheets["Friedman"].texts(1).mid(1), (QStringList{"6", "2", "6", "0.03125", "yes"}));
        QCOMPARE(sheets["Signed ranks"].texts(1).last(), "grasp:iterations=50");
        QCOMPARE(sheets["Runs"].texts(24).mid(0, 3), (QStringList{"=f.csv", "grasp:iterations=50", "2"}));
        const std::string text = m_cli.run(compare + " --indicator igd").out;
        VERIFY_CONTAINS(text, "IGD over 6 files");
        VERIFY_CONTAINS(text, "a chi-squared of 6.0000, and an exact p of 0.031");
    }

    void refusesABadComparisonBeforeAnyRun_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* words, const char* message) {
            QTest::newRow(words) << words << message;
        };
        add("--methods nsga2:mutation", "Expected METHOD:NAME=VALUE");
        add("--methods nsga2:mutation=x", "Expected a number");
        add("--methods nsga2:mutation=2", "from 0 to 1");
        add("--methods nsga2:ants=2", "has no parameter ants");
        add("--methods nsga2:restart=1:restart=2", "twice");
        add("--methods nsga2:restart=1,mutation=0", "with a colon");
        add("--methods nsga2,", "name is missing");
        add("--methods nsga2:steer=0", "Add --scenario");
        add("--minimize stations,area --takt 200 --scenario UK --methods macs:steer=2", "takes 0 or 1");
        add("--scenario Mars", "no scenario called");
        add("--scenario UK", "does not minimise");
        add("--indicator volume", "The indicators are: hypervolume_ratio,");
        add("--indicator preferred_gap", "Add --scenario");
        add("b.csv ./a.csv", "given twice");
        add("missing.csv", "missing.csv");
        add("other.yaml", "other.yaml: Its study has other objectives than that of a.csv.");
        add("other.yaml --minimize stations,cycle_time --methods nsga2",
            "other.yaml: The method nsga2 cannot handle apart rules.");
    }

    void refusesABadComparisonBeforeAnyRun() {
        QFETCH(const QString, words);
        QFETCH(const QString, message);
        const test::Outcome outcome = m_cli.runCapped("compare --time-limit 1000 a.csv " + words);
        QCOMPARE(outcome.status, 2);
        VERIFY_CONTAINS(outcome.err, message.toStdString());
    }
};

const bool hasTablesAndMethodsTest = test::registerSuite<TablesAndMethodsTest>();

#include "TablesAndMethodsTest.moc"
