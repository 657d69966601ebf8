#include "tests/cli/Cli.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonObject>

using namespace taktline;

class StaffTest : public QObject {
    Q_OBJECT

    /// "Ann weld=1.1 A:12 !B absent; Bob ...", or the error.
    QString read(const std::string& matrix, const QString& options = {},
                 const QString& line = "tasks.csv") const {
        m_cli.folder.write("matrix.csv", matrix);
        const test::Outcome outcome =
            m_cli.run(("check " + line + " --json --staff-table matrix.csv " + options).trimmed());
        QStringList people;
        for (const auto& each : outcome["staff"].toArray()) {
            const QJsonValue person = each;
            QStringList parts{person["id"].toString()};
            if (person["efficiency"].toDouble() != 1)
                parts << QString::number(person["efficiency"].toDouble());
            for (const auto& [key, sign] : {std::pair{"skills", '='}, std::pair{"times", ':'}})
                for (const QString& name : person[key].toObject().keys())
                    parts << name + sign + QString::number(person[key][name].toDouble());
            for (const auto& task : person["cannot"].toArray())
                parts << '!' + task.toString();
            people << parts.join(' ') + (person["absent"].toBool() ? " absent" : "");
        }
        return outcome.status == 0 ? people.join("; ") : QString::fromStdString(outcome.err);
    }

    QByteArray contentOf(const char* name) const {
        QFile file(m_cli.folder.path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    test::Cli m_cli;

private slots:
    void initTestCase() {
        m_cli.folder.write(
            "tasks.csv",
            "Id,Name,Time (s),Skill,Predecessors\nA,Tack,12,weld,\nB,Plug,10,wire,A\nC,Pack,8,,B\n");
        m_cli.folder.write("numbered.csv", "Id,Time (s),Predecessors\n1,80,\n2,100,1\n3,90,2\n");
        m_cli.folder.write("line.yaml", R"(taktline: 2
units: {time: s}
tasks: [{id: A, time: 12, skill: weld}, {id: B, time: 10, after: [A]}, {id: C, time: 8, after: [B]}]
staff:
  - {id: Ann, name: Ann Archer, skills: {weld: 1.2}}
  - {id: Bob, efficiency: 0.8, times: {C: 7}}
  - {id: Cy, efficiency: 2, cannot: [C]}
current_line: [{tasks: [A], staff: [Ann]}, {tasks: [B], staff: [Cy]}, {tasks: [C], staff: [Bob]}]
studies: [{name: Monday, minimize: [cycle_time], staff: true, rebalance: true}]
)");
    }

    void anAbsenceChangesThePlanAndNoFile() {
        const QByteArray before = contentOf("line.yaml");
        QCOMPARE(m_cli.run("solve line.yaml --json").values("cycle_time"), QList<double>{10});
        const test::Outcome outcome = m_cli.run("solve line.yaml --absent Cy --json");
        QCOMPARE(outcome.values("cycle_time"), QList<double>{19.5});
        QCOMPARE(outcome["front"][0]["stations"][1]["staff"].toArray(), QJsonArray{"Bob"});
        QCOMPARE(outcome["front"][0]["stations"][1]["starts"].toArray(), (QJsonArray{0, 12.5}));
        QVERIFY(outcome["front"][0]["values"]["imbalance"].isUndefined());
        const QString text = QString::fromStdString(m_cli.run("solve line.yaml --absent Cy").out);
        QVERIFY(text.contains("1 task moves.") &&
                text.contains("Output falls by 48.7%, from 360 to 184.6 units an hour."));
        QCOMPARE(contentOf("line.yaml"), before);
    }

    void whatCannotBeStaffedSaysWhy() {
        const auto says = [&](const QString& options, const char* words) {
            const test::Outcome outcome = m_cli.run("solve line.yaml " + options);
            return outcome.status != 0 && QString::fromStdString(outcome.out + outcome.err).contains(words);
        };
        QVERIFY(says("--absent Ann", "Nobody present can do task A. Ann Archer could, but is absent."));
        QVERIFY(says("--absent Bob,Cy --takt 15", "at least 2 people, against 1 present"));
        QVERIFY(says("--takt 9", "Task A takes 10 s with the quickest people present"));
        QVERIFY(says("--absent Dee", "The ids are Ann, Bob and Cy."));
        QVERIFY(says("--work crew", "cannot be solved with staff"));
        QVERIFY(says("--method bdp --minimize cycle_time --stations 3 --staff", "cannot handle staff"));
        // The standard time of A is over this takt.
        QCOMPARE(m_cli.run("solve line.yaml --takt 10").status, 0);
    }

    void theCoverReportNamesWhoCannotBeMissed() {
        const test::Outcome outcome = m_cli.run("cover line.yaml --json");
        QCOMPARE(outcome["absences"][0]["sole_tasks"].toArray(), QJsonArray{"A"});
        QVERIFY(outcome["absences"][0]["cycle_time"].isNull());
        QCOMPARE(outcome["absences"][2]["cycle_time"].toDouble(), 19.5);
    }

    void aWorkbookKeepsTheStaffUnlessItIsToldNotTo() {
        QCOMPARE(m_cli.run("solve line.yaml --export with.xlsx").status, 0);
        for (const char* key : {"staff", "current_line", "tasks"})
            QCOMPARE(m_cli.run("check with.xlsx --json")[key], m_cli.run("check line.yaml --json")[key]);
        QCOMPARE(test::readWorkbook(m_cli.folder.path("with.xlsx"))["Staffing"].texts(1),
                 (QStringList{"1", "Ann Archer", "", "10", "12", "A"}));
        QCOMPARE(m_cli.run("solve line.yaml --no-personal-data --export without.xlsx").status, 0);
        QVERIFY(m_cli.run("check without.xlsx --json")["staff"].toArray().isEmpty());
        QCOMPARE(m_cli.run("solve line.yaml --no-personal-data --export without.csv").status, 0);
        QVERIFY(contentOf("without.csv").contains("Station time") &&
                !contentOf("without.csv").contains("Ann"));
        QCOMPARE(m_cli.run("convert line.yaml again.yaml").status, 0);
        QCOMPARE(m_cli.run("check again.yaml --json").out, m_cli.run("check line.yaml --json").out);
    }

    void matricesAreReadAsPlantsKeepThem() {
        QCOMPARE(read("Name,Weld,Wire\nAnn,110%,\nBob,-,85 %\n"), "Ann weld=1.1; Bob wire=0.85");
        QCOMPARE(read("Skill "
                      "matrix\n\nOperator;Shift;weld;wire;Efficiency;Absent\nAnn;2;1,1;0;0,9;\nBob;1;;0,85;1;"
                      "x\nTotal;;1;1\n"),
                 "Ann 0.9 weld=1.1; Bob wire=0.85 absent");
        QCOMPARE(read("```\nName;weld;wire;Absent\nAnn;1,1;0,9;no\nBob;0,8;1,2;no\n```\n"),
                 "Ann weld=1.1 wire=0.9; Bob weld=0.8 wire=1.2");
        QCOMPARE(read("Skill,Ann,Bob\nweld,110,\nwire,0,85\n"), "Ann weld=1.1; Bob wire=0.85");
        QCOMPARE(read(",weld,wire\nAnn,x,\nBob,no,✓\n"), "Ann weld=1; Bob wire=1");
        QCOMPARE(read("Task,Name,Time,Ann,Bob\nA,Tack,12,11,\nB,Plug,10,,13.5\nC,Pack,8,8,9\n"),
                 "Ann A:11 C:8 !B; Bob B:13.5 C:9 !A");
        QCOMPARE(read("Person,Tack,Plug,Pack\nAnn,120%,,100%\n"), "Ann A:10 !B");
        QCOMPARE(read("Worker,1,2,3\nW1,1,2,3\nW2,3,0,1\n", "--staff-levels 1=0.5,2=0.8,3=1", "numbered.csv"),
                 "W1 1:160 2:125; W2 3:180 !2");
        QCOMPARE(read("Name,weld,wire\nAnn,U,I\nBob,,L\n", "--staff-levels I=0,L=0.7,U=1"),
                 "Ann weld=1; Bob wire=0.7");
    }

    void whatIsAmbiguousIsAsked() {
        QVERIFY(read("Name,weld,wire\nAnn,4,1\nBob,0,2\n")
                    .contains("Say what pace each of these means: 1, 2 and 4."));
        const char* either = "Name,1,2,3\nAnn,85,100,90\n";
        QVERIFY(read(either, {}, "numbered.csv").contains("could be percentages or own times"));
        QCOMPARE(read(either, "--staff-values times", "numbered.csv"), "Ann 1:85 2:100 3:90");
        QVERIFY(read(",glue,paint\nAnn,x,\nBob,x,x\n").contains("rows or in columns"));
        QVERIFY(read("Name,weld,wire\nAnn,90,100\nBob,0.8,110\n").contains("looks like a factor"));
        QVERIFY(read("Name,weld,wire\nAnn,90,100\nBob,x,110\n").contains("is not a pace"));
        QVERIFY(read("Name,weld\nAnn,90\nAnn,80\n").contains("twice"));
    }
};

const bool hasStaffTest = test::registerSuite<StaffTest>();

#include "StaffTest.moc"
