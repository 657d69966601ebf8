#include "tests/cli/Cli.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"

#include <QJsonArray>

using namespace taktline;

class LineKindsTest : public QObject {
    Q_OBJECT

    QString column(const QString& file, const char* key) const {
        QStringList values;
        for (const auto& task : m_cli.run("check " + file + " --json")["tasks"].toArray())
            values << QJsonValue(task)[key].toVariant().toString();
        return values.join(' ');
    }

    test::Cli m_cli;

private slots:
    void initTestCase() {
        m_cli.folder.write("chain.csv", "Id,Time (s),Predecessors\nA,3,\nB,8,A\nC,5,B\n");
        m_cli.folder.write("cab.csv",
                           "Id,Time (s),Side,People,Predecessors\nA,4,L,,\nB,6,R,,\nC,4,E,2,A;B\n");
    }

    void aUPairsTheFirstTaskWithTheLast() {
        const QString question = "solve chain.csv --minimize stations --takt 8 --json";
        QCOMPARE(m_cli.run(question).values("stations"), QList<double>{3});
        const test::Outcome cell = m_cli.run(question + " --shape u --export cell.xlsx");
        QCOMPARE(cell.values("stations"), QList<double>{2});
        QCOMPARE(cell["front"][0]["stations"][0]["return_leg"].toArray(), QJsonArray{"C"});
        QCOMPARE(test::readWorkbook(m_cli.folder.path("cell.xlsx"))["Assignments"].texts(2).last(),
                 "Return leg");
    }

    void twoSidesCountTheirOperatorsAndTheirWaiting() {
        const test::Outcome outcome = m_cli.run(
            "solve cab.csv --minimize stations --takt 10 --work two_sided --json --export cab.xlsx");
        QCOMPARE(outcome["front"][0]["stations"][0]["crew"].toArray(),
                 (QJsonArray{QJsonArray{"A", "C"}, QJsonArray{"B", "C"}}));
        QCOMPARE(outcome.values("operators"), QList<double>{2});
        QCOMPARE(outcome["figures"]["efficiency"].toDouble(), 0.9);
        QVERIFY(outcome["front"][0]["values"]["imbalance"].isUndefined());
        const auto book = test::readWorkbook(m_cli.folder.path("cab.xlsx"));
        QCOMPARE(book["Operators"].texts(1), (QStringList{"1", "Left", "8", "2", "0", "A, C"}));
        QCOMPARE(book["Gantt"].texts(2).first(), "Right");
    }

    void whatDoesNotCombineIsRefusedByName() {
        const QString question = "solve cab.csv --minimize stations --takt 10 ";
        VERIFY_CONTAINS(m_cli.run(question + "--work crew --shape u").err,
                        "A U-shaped line cannot be two-sided");
        VERIFY_CONTAINS(m_cli.run(question + "--work crew --max-copies 2").err, "cannot have copies");
        VERIFY_CONTAINS(m_cli.run(question + "--crew-size 3").err, "Add --work crew.");
        VERIFY_CONTAINS(m_cli.run(question + "--work crew --crew-size 1").out,
                        "Task C needs 2 people, but a crew has at most 1.");
        VERIFY_CONTAINS(m_cli.run(question + "--shape u").out, "The tasks' sides are ignored");
    }

    void parallelWorkSaysHowManyPeopleItTakes() {
        m_cli.folder.write("wing.csv", "Time,Position\n10,nose\n2,tail\n");
        const QJsonValue figures =
            m_cli.run("solve wing.csv --minimize stations --takt 10 --work parallel --json")["figures"];
        QCOMPARE(figures["efficiency"].toDouble(), 1.0);
        QCOMPARE(figures["people_at_once"].toInt(), 2);
        QCOMPARE(figures["efficiency_of_people"].toDouble(), 0.6);
    }

    void sidesAreReadInEveryLanguage() {
        for (const char* table : {"Time,Side\n1,LH\n1,right\n1,\n", "Zeit,Seite\n1,links\n1,rechts\n1,egal\n",
                                  "Temps,Côté\n1,G\n1,D\n1,G/D\n", "Tempo,Lado\n1,E\n1,D\n1,qualquer\n",
                                  "Süre,Taraf\n1,Sol\n1,Sağ\n1,E\n", "时间,方位\n1,左\n1,右\n1,任意\n"}) {
            m_cli.folder.write("sides.csv", table);
            QCOMPARE(column("sides.csv", "side"), "left right either");
        }
        m_cli.folder.write("ends.csv", "Time,Side\n1,front\n1,left\n1,rear\n");
        QCOMPARE(column("ends.csv", "position"), "front left rear");
    }

    void walkingIsAddedOnlyToAManualTime() {
        m_cli.folder.write("work.csv", "Step,Manual (s),Auto (min),Walk\n1,8,0.5,2\n2,5,,\n");
        QCOMPARE(column("work.csv", "time"), "10 5");
        QCOMPARE(column("work.csv", "machine_time"), "30 0");
        QCOMPARE(m_cli.run("convert work.csv again.csv").status, 0);
        QCOMPARE(column("again.csv", "time"), "10 5");
        QCOMPARE(column("again.csv", "walk"), "2 0");
        m_cli.folder.write("far.csv", "Time,Walking time\n3,4\n");
        VERIFY_CONTAINS(m_cli.run("check far.csv").err, "Walking is a part of the task's time");
    }

    void theTwoSidedBenchmarkFormatOpens() {
        const std::string start = "<number of tasks>\n2\n<cycle time>\n5\n<task times>\n1 5\n2 5\n"
                                  "<precedence relations>\n<task directions>\n1 L\n";
        m_cli.folder.write("two.txt", start + "2 R\n<end>\n");
        QCOMPARE(m_cli.run("solve two.txt --json").values("stations"), QList<double>{1});
        m_cli.folder.write("short.txt", start + "<end>\n");
        VERIFY_CONTAINS(m_cli.run("check short.txt").err, "Task 2 has no direction.");
    }

    void todaysLegsAndCrewsSurviveAWorkbook() {
        for (const char* station : {"return_leg: [C]", "crew: [[], [C, A]]"}) {
            m_cli.folder.write("today.yaml",
                               std::string("taktline: 2\ntasks: [{id: A, time: 3}, {id: B, time: 8}, "
                                           "{id: C, time: 5}]\ncurrent_line: [{tasks: [A, C], ") +
                                   station + "}, {tasks: [B]}]\n");
            QCOMPARE(m_cli.run("convert today.yaml today.xlsx").status, 0);
            QCOMPARE(m_cli.run("convert today.xlsx back.yaml").status, 0);
            VERIFY_CONTAINS(m_cli.folder.read("back.yaml"), station);
            QCOMPARE(m_cli.run("solve back.yaml --minimize stations --json")["today"]["cycle_time"].toInt(),
                     8);
        }
    }
};

const bool hasLineKindsTest = test::registerSuite<LineKindsTest>();

#include "LineKindsTest.moc"
