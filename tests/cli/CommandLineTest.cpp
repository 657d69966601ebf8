#include "tests/cli/Cli.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"

#include <QDateTime>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QScopeGuard>

#include <csignal>
#include <random>

using namespace taktline;

namespace {

using test::Outcome;

const char* const project = "taktline: 1\n"
                            "units: {time: s}\n"
                            "tasks:\n"
                            "- {id: 010, name: \"Fit \\\"A\\\"\", time: 0.1, area: 1}\n"
                            "- {id: B, time: 0.2, area: 2, after: [010]}\n"
                            "- {id: C, time: 0.3, area: 2, after: [B]}\n"
                            "studies:\n"
                            "- {name: Takt, minimize: [stations], limits: {cycle_time: 0.3}}\n"
                            "- {name: Space, minimize: [stations, area]}\n"
                            "scenarios:\n"
                            "- {name: Two, goals: {stations: {equal: 2}}}\n"
                            "- {name: Many, bounds: {stations: [8, 9]}}\n";

} // namespace

class CommandLineTest : public QObject, test::Cli {
    Q_OBJECT

private slots:
    void initTestCase() { folder.write("p.yaml", project); }

    void solvesTheFirstStudyWithExactNumbers() {
        const Outcome outcome = run("solve p.yaml --json");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.err, "");
        QCOMPARE(outcome["status"], "optimal");
        QCOMPARE(outcome["objectives"], QJsonArray{"stations"});
        QVERIFY(outcome["work"].isDouble() && outcome["seconds"].isDouble());
        const QJsonValue point = outcome["front"][0];
        QVERIFY(point["proven"].toBool() && point["preferred"].toBool());
        QCOMPARE(point["bounds"]["stations"], 2);
        QVERIFY(point["values"]["moves"].isUndefined());
        VERIFY_CONTAINS(outcome.out, "\"cycle_time\": 0.3,");
        VERIFY_CONTAINS(outcome.out, "{\"number\": 1, \"tasks\": [\"010\", \"B\"], \"starts\": [0, 0.1]}");
    }

    void letsFlagsAmendOrDefineTheStudy() {
        QCOMPARE(run("solve p.yaml --json --area 2").values("stations"), QList{3.0});
        QCOMPARE(run("solve p.yaml --json --minimize stations").values("stations"), QList{1.0});
        QCOMPARE(run("solve p.yaml --json --study Space").values("area"), (QList{5.0, 3.0, 2.0}));
        QCOMPARE(run("solve p.yaml --json --minimize none --stations 1 --threads 1 --seed 7 --memory 64")
                     .values("area"),
                 QList{5.0});
        folder.write("a.IN2", "2\n4\n5\n-1,-1");
        QCOMPARE(run("solve a.IN2 --json").values("cycle_time"), (QList{9.0, 5.0}));
    }

    void saysWhyThereIsNoDesign() {
        const Outcome outcome = run("solve p.yaml --json --cycle-time 0.25 --export none.csv");
        QCOMPARE(outcome.status, 3);
        QCOMPARE(outcome["status"], "infeasible");
        VERIFY_CONTAINS(outcome["reason"].toString().toStdString(), "Task C takes 0.3 s");
        QVERIFY(!exists(folder.path("none.csv")));
    }

    void printsForPeople() {
        const Outcome outcome = run("solve p.yaml --study Space --pick 2");
        for (const char* part :
             {"between stations and floor space.", "Optimal: 3 designs", "Design 2", "010, B"})
            VERIFY_CONTAINS(outcome.out, part);
        VERIFY_CONTAINS(run("--version").out, "Taktline ");
        QCOMPARE(run("solve --help").status, 0);
    }

    void exportsThePreferredOrPickedDesign() {
        const QJsonValue front =
            run("solve p.yaml --json --study Space --scenario Two --export a.xlsx")["front"];
        QVERIFY(!front[0]["preferred"].toBool() && front[1]["preferred"].toBool());
        QCOMPARE(test::readWorkbook(folder.path("a.xlsx"))["Summary"].beside("Stations").text, "2");
        QCOMPARE(run("solve p.yaml --study Space --pick 3 --export a.csv").status, 0);
        VERIFY_CONTAINS(folder.read("a.csv"), "\n3,1,C,");
        QCOMPARE(run("solve p.yaml --export missing/a.csv").status, 1);
    }

    void overwritesNoFileThatItReads() {
        const std::map<std::string, std::string> files{
            {"tasks.csv", "Id,Time\nA,4\nB,5\n"},
            {"links.csv", "From,To\nA,B\n"},
            {"staff.csv", "Person,A,B\nAnn,100%,100%\nBen,80%,90%\n"}};
        for (const auto& [name, text] : files)
            folder.write(name, text);
        const QString inputs = " tasks.csv --precedence links.csv --staff-table staff.csv ";
        for (const auto& [name, text] : files) {
            for (const QString& command : QStringList{"solve" + inputs + "--export ./", "convert" + inputs}) {
                const Outcome outcome = run(command + QString::fromStdString(name));
                VERIFY_CONTAINS(outcome.err, "This is the file that is read.");
                QCOMPARE(outcome.status, 2);
                QCOMPARE(folder.read(name), text);
            }
        }
    }

    void warnsOfOptionsThatDoNotCount() {
        for (const auto& [options, message] : std::vector<std::pair<QString, std::string>>{
                 {"--paper a4", "--paper has no effect"},
                 {"--revision B --export r.xlsx", "--revision has no effect"},
                 {"--limit area=1 --limit area=4", "--limit gives \"area\" more than once"},
                 {"--minimize stations,cycle_time --method nsga2 --set iterations=2 --set iterations=3",
                  "--set gives \"iterations\" more than once"}}) {
            const Outcome outcome = run("solve p.yaml " + options);
            VERIFY_CONTAINS(outcome.err, message);
            QCOMPARE(outcome.status, 0);
        }
        QCOMPARE(run("solve p.yaml --limit area=4 --limit stations=3").err, "");
    }

    void datesTheInstructionsByTheLocalClock() {
        const auto restore =
            qScopeGuard([zone = qgetenv("TZ")] { zone.isNull() ? qunsetenv("TZ") : qputenv("TZ", zone); });
        // At any hour, one of the two has another date than Greenwich.
        for (const int hours : {13, -12}) {
            qputenv("TZ", QByteArray("AAA").append(QByteArray::number(-hours)));
            const auto today = [&] {
                return QDateTime::currentDateTimeUtc()
                    .addSecs(qint64{hours} * 3600)
                    .date()
                    .toString(Qt::ISODate);
            };
            const QString before = today();
            QCOMPARE(run("solve p.yaml --export dated.xlsx").status, 0);
            const test::WorkbookSheet sheet = test::readWorkbook(folder.path("dated.xlsx"))["Instructions"];
            QString text;
            for (qsizetype row = 0; row < sheet.rows.size(); ++row)
                text += sheet.texts(row).join(' ');
            QVERIFY2(text.contains(before) || text.contains(today()), qPrintable(text));
        }
    }

    void checksAndConverts() {
        folder.write("w.yaml", std::string(project) + "colour: red\n");
        const Outcome outcome = run("check w.yaml --json");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome["tasks"][0]["name"], "Fit \"A\"");
        QCOMPARE(outcome["tasks"][1]["after"], QJsonArray{"010"});
        VERIFY_CONTAINS(outcome["warnings"][0].toString().toStdString(), "w.yaml:13");
        VERIFY_CONTAINS(outcome.err, "colour");
        QCOMPARE(run("convert w.yaml out.yaml").status, 0);
        QCOMPARE(run("check out.yaml --json")["tasks"], outcome["tasks"]);
        VERIFY_CONTAINS(folder.read("out.yaml"), "colour: red");
    }

    void warnsOfCommentsThatItDrops() {
        folder.write("top.yaml", "# Hall 2\n" + std::string(project) + "name: 'Line #4'\n");
        QCOMPARE(run("convert top.yaml out.yaml").err, "");
        folder.write("inner.yaml", std::string(project) + "name: 'Line #4' # Ask about the press\n");
        VERIFY_CONTAINS(run("convert inner.yaml out.yaml").err, "Only the comments at the very top");
    }

    void convertsAStudyToAMilp() {
        QCOMPARE(run("convert p.yaml p.lp --minimize area,stations --cycle-time 44.5").status, 0);
        VERIFY_CONTAINS(folder.read("p.lp"), "objective: area\n");
        VERIFY_CONTAINS(folder.read("p.lp"), "cycle_time <= 44.5\n");
    }

    void writesAReportWithoutADisplay() {
        const Outcome outcome =
            run("solve p.yaml --minimize stations,area --scenario USA --export=-r.pdf --json");
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome["front"][0]["preferred"].isBool());
        QVERIFY(folder.read("-r.pdf").starts_with("%PDF"));
        QCOMPARE(run("solve p.yaml --export absent/r.pdf").status, 1);
    }

    void refusesBadInputAndUsage() {
        folder.write("loop.yaml",
                     "taktline: 1\ntasks:\n- {id: A, time: 1, after: [B]}\n- {id: B, time: 1, after: [A]}");
        folder.write("study.yaml", "taktline: 1\ntasks: [{id: A, time: 1}]\nstudies: [{minimize: moves}]");
        for (const auto& [arguments, message] : std::vector<std::pair<QString, std::string>>{
                 {"", "Usage"},
                 {"frob", "frob"},
                 {"solve", "FILE"},
                 {"solve p.yaml --frob", "--frob"},
                 {"check absent.yaml", "absent.yaml: The file cannot be opened"},
                 {"check .", "cannot be"},
                 {"solve loop.yaml", "loop.yaml:3: Task A is in a precedence loop: A -> B -> A"},
                 {"check loop.yaml --json", "A -> B -> A"},
                 {"check study.yaml", "study.yaml:3: Moves"},
                 {"solve study.yaml", "study.yaml:3: Moves"},
                 {"solve p.yaml --study X", "\"Takt\" and \"Space\""},
                 {"solve p.yaml --scenario X", "no scenario"},
                 {"solve p.yaml --minimize cycle-time", "Did you mean \"cycle_time\"?"},
                 {"solve p.yaml --cycle-time 1,5", "--cycle-time"},
                 {"solve p.yaml --stations 2.5", "whole number"},
                 {"solve p.yaml --time-limit nan", "--time-limit"},
                 {"solve p.yaml --threads -1", "--threads"},
                 {"solve p.yaml --work both", "--work"},
                 {"solve p.yaml --method frob", "no method called frob"},
                 {"solve p.yaml --rebalance", "no current line"},
                 {"solve p.yaml --pick 0", "--pick"},
                 {"solve p.yaml --pick 2", "the front has 1 design"},
                 {"solve p.yaml --scenario Many --export b.csv", "bounds"},
                 {"solve p.yaml --export a.doc", ".xlsx or .csv"},
                 {"convert p.yaml a.yaml --stations 3", "only to an .lp"},
                 {"convert p.yaml a.lp --work parallel", "with parallel work cannot"},
                 {"solve p.yaml --rebalance --minimize moves", "no current line"},
                 {"convert p.yaml a.pdf", ".yaml"}}) {
            const Outcome outcome = run(arguments);
            VERIFY_CONTAINS(outcome.err, message);
            QCOMPARE(outcome.status, 2);
        }
    }

    void namesTheLoadInAScenariosError() {
        folder.write("load.yaml", "taktline: 2\nloads: [{id: strain, name: Back strain}]\n"
                                  "tasks: [{id: A, time: 1, loads: {strain: 2}}]\n"
                                  "scenarios: [{name: Easy, bounds: {\"load:strain\": [9, 3]}}]\n");
        for (const char* command : {"check load.yaml", "solve load.yaml --scenario Easy"})
            VERIFY_CONTAINS(run(command).err, "Scenario Easy wants Back strain from 9 to 3.");
    }

    void answersOnInterrupt() {
#ifndef Q_OS_UNIX
        QSKIP("Needs POSIX signals.");
#else
        // Far too large to prove. The missing end mark draws a warning, which shows that the program is up.
        std::mt19937 random(1);
        std::string text = "1000\n";
        for (int task = 0; task < 1000; ++task)
            text += std::to_string(100000 + random() % 800000) + '\n';
        folder.write("large.in2", text);
        QProcess process;
        process.setReadChannel(QProcess::StandardError);
        start(process, "solve large.in2 --json --time-limit 500 --threads 1");
        QVERIFY(process.waitForReadyRead());
        QVERIFY(!process.waitForFinished(500));
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        const Outcome outcome = finish(process);
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome["status"], "feasible");
#endif
    }
};

const bool hasCommandLineTest = test::registerSuite<CommandLineTest>();

#include "CommandLineTest.moc"
