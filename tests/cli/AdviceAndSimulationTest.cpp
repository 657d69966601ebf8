#include "tests/cli/Cli.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

using namespace taktline;

class AdviceAndSimulationTest : public QObject {
    Q_OBJECT

    test::Cli m_cli;

private slots:
    void initTestCase() {
        m_cli.folder.write("line.yaml", R"(taktline: 1
units: {time: s}
tasks: [{id: A, time: 6}, {id: B, time: 6, after: [A]}, {id: C, time: 4, after: [B]}, {id: D, time: 4, after: [C]}]
current_line: [{tasks: [A]}, {tasks: [B]}, {tasks: [C, D]}]
)");
        m_cli.folder.write(
            "apart.yaml",
            "taktline: 1\ntasks: [{id: A, time: 1}, {id: B, time: 1}]\nrules: {apart: [[A, B]]}\n");
    }

    void adviceHasEachKindWithItsDesignAndTheLeastFirst() {
        QStringList pieces;
        for (const char* arguments : {"line.yaml --stations 2 --takt 10", "apart.yaml --stations 1"}) {
            const test::Outcome outcome =
                m_cli.run(QString("advise %1 --minimize none --json").arg(arguments));
            QVERIFY(outcome.status == 0 && outcome["reachable"] == false && outcome["complete"] == true);
            for (const auto& each : outcome["advice"].toArray()) {
                QJsonObject piece = each.toObject();
                QVERIFY(piece.take("proven").toBool() && !piece.take("stations").toArray().isEmpty());
                pieces << QString(QJsonDocument(piece).toJson(QJsonDocument::Compact)).remove('"');
            }
        }
        QCOMPARE(pieces, QStringList({"{by:2,kind:shorten,task:A}", "{by:2,kind:shorten,task:B}",
                                      "{kind:raise,limit:cycle_time,to:12}", "{by:4,kind:shorten,task:C}",
                                      "{by:4,kind:shorten,task:D}", "{kind:raise,limit:stations,to:3}",
                                      "{after:B,kind:unlink,task:C}", "{kind:raise,limit:stations,to:2}",
                                      "{kind:drop_rule,rule:apart,tasks:[A,B]}"}));
    }

    void adviceSaysWhenNothingOrSeveralThingsMustChange() {
        const test::Outcome easy = m_cli.run("advise line.yaml --stations 3 --takt 10 --json");
        QVERIFY(easy.status == 0 && easy["reachable"] == true && easy["advice"].toArray().isEmpty());
        const test::Outcome hard = m_cli.run("advise line.yaml --stations 4 --takt 5");
        VERIFY_CONTAINS(hard.out, "No one cut will do, but 2 cuts together will.");
        VERIFY_CONTAINS(hard.out, "Shorten task B by 1 s, from 6 s to 5 s");
    }

    void theCurrentLineRunsUnlessAStudyIsAskedFor() {
        const test::Outcome today = m_cli.run("simulate line.yaml --json");
        QCOMPARE(today["cycle_time"].toDouble(), 8);
        QCOMPARE(today["interval"].toArray(), QJsonArray({8, 8}));
        QCOMPARE(today["stations"][0].toObject(),
                 QJsonObject(
                     {{"number", 1}, {"busy", 0.75}, {"blocked", 0.25}, {"starved", 0}, {"over_takt", 0}}));
        QCOMPARE(m_cli.run("simulate line.yaml --minimize cycle_time --stations 2 --json")["cycle_time"]
                     .toDouble(),
                 12);
        QCOMPARE(m_cli.run("simulate line.yaml --pick 1 --json")["cycle_time"].toDouble(), 20);
        VERIFY_CONTAINS(m_cli.run("simulate line.yaml").out, "450 units an hour");
    }

    void buffersRaiseTheOutputAndASeedRepeats() {
        const QString command =
            "simulate line.yaml --variation 0.5 --units 5000 --buffer-curve 2 --seed 3 --json";
        const test::Outcome outcome = m_cli.run(command);
        QCOMPARE(outcome.out, m_cli.run(command).out);
        QCOMPARE(outcome["curve"][0]["cycle_time"], outcome["cycle_time"]);
        QVERIFY(outcome["curve"][2]["cycle_time"].toDouble() < outcome["curve"][1]["interval"][0].toDouble());
    }

    void whatCannotRunIsRefusedByName() {
        VERIFY_CONTAINS(m_cli.run("simulate line.yaml --minimize stations --takt 10 --shape u").err,
                        "U-shaped");
        VERIFY_CONTAINS(m_cli.run("simulate line.yaml --variation 20").err, "--variation");
        VERIFY_CONTAINS(m_cli.run("simulate line.yaml --pick 9").err, "There is no design 9");
        QCOMPARE(m_cli.run("simulate line.yaml --takt 1").status, 3);
    }
};

const bool hasAdviceAndSimulationTest = test::registerSuite<AdviceAndSimulationTest>();

#include "AdviceAndSimulationTest.moc"
