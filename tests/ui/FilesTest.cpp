#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "ui/common/Text.h"
#include "ui/document/DiskWatch.h"
#include "ui/document/RecoveryCopy.h"
#include "ui/front/FrontPlot.h"
#include "ui/report/Report.h"
#include "ui/start/Examples.h"
#include "ui/stations/StationChart.h"

#include <QLabel>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QTableView>
#include <QTextDocumentFragment>
#include <QToolTip>

namespace taktline::ui {

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void anUnreadableFileLeavesTheOpenOneAlone() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine()));
        user.willReply(QMessageBox::Ok);
        user.open(user.write("broken.yaml", "taktline: 1\ntasks:\n  - {id: Weld, time: soon}\n"));
        QCOMPARE(user.messages.size(), 1);
        QVERIFY2(user.messages[0].contains("broken.yaml:3") && user.messages[0].contains("Weld"),
                 qPrintable(user.messages[0]));
        QCOMPARE(user.document.title(), "Desk lamp");
    }

    void aFaultyLineOpensOnItsProblems() {
        Driver user;
        user.open(user.write("lamp.yaml", smallLine().replace("after: [C]", "after: [Z]")));
        QCOMPARE(user.window.currentPage(), PageId::Tasks);
        auto* problems = user.find<QListWidget>("problemList");
        QCOMPARE(problems->count(), 1);
        const QString text = problems->item(0)->text();
        QVERIFY2(text.contains("lamp.yaml:8") && text.contains("Task D") && text.contains('Z'),
                 qPrintable(text));
        QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                          problems->visualItemRect(problems->item(0)).center());
        QCOMPARE(user.find<QTableView>("taskTable")->currentIndex().siblingAtColumn(0).data().toString(),
                 "D");
        QVERIFY(!user.find<QWidget>("solveButton")->isEnabled());
    }

    void unsavedWorkIsOfferedASave() {
        Driver user;
        const QString path = user.write("lamp.yaml", smallLine());
        user.open(path);
        user.type("limit_stations", "3");
        user.willReply(QMessageBox::Cancel);
        QVERIFY(!user.window.close());
        user.willReply(QMessageBox::Save);
        QVERIFY(user.window.close());
        QCOMPARE(io::loadProject(filePath(path)).project.studies.at(0).limits[Objective::Stations],
                 Decimal(3));
    }

    void aFileGivenAtTheStartIsOfferedAfterARecovery() {
        for (const QString given : {"lamp.yaml", "other.yaml"}) {
            Driver user;
            const QString lamp = user.write("lamp.yaml", smallLine());
            user.write("other.yaml", smallLine());
            RecoveryCopy(user.pathOf("recovery"))
                .write(io::loadProject(filePath(lamp)).project,
                       {"Desk lamp", lamp, DiskWatch::stampOf(lamp)});
            user.willReply(QMessageBox::Yes);
            if (given == "other.yaml") {
                user.willWorkIn([&](QDialog&) { user.click("nextStep"); });
                user.willReply(QMessageBox::Discard);
            }
            user.window.start(user.pathOf("recovery"), user.pathOf(given));
            QCOMPARE(user.document.path(), user.pathOf(given));
            QCOMPARE(user.document.isModified(), given == "lamp.yaml");
        }
    }

    void theProgramSaysWhatIsWrongWithItsArguments() {
        for (const auto& [arguments, reason] :
             {std::pair("--report a.pdf a.yaml --paper Letter", "Expected a4 or letter"),
              std::pair("--paper a4", "--paper applies only with --report"),
              std::pair("--revision B", "--revision applies only with --report"),
              std::pair("--no-personal-data", "--no-personal-data applies only with --report"),
              std::pair("--report a.pdf", "Give the FILE"), std::pair("a.yaml b.yaml", "only one FILE")}) {
            QProcess program;
            program.start(QCoreApplication::applicationDirPath() + "/" WINDOW_FROM_TEST,
                          QString(arguments).split(u' '));
            QVERIFY(program.waitForFinished());
            QCOMPARE(program.exitCode(), 2);
            QVERIFY2(program.readAllStandardError().contains(reason), arguments);
        }
    }

    void aReportPassesOverAStudyWithoutADesign() {
        Driver user;
        const QString path = user.write(
            "lamp.yaml",
            smallLine().replace(
                "studies:\n",
                "studies:\n  - {name: Tight, minimize: [area], limits: {cycle_time: 60, stations: 1}}\n"));
        user.open(path);
        user.solve();
        QVERIFY(user.document.answer()->result.status == Status::Infeasible);
        user.document.setStudyIndex(1);
        user.solve();
        user.press(Qt::Key_S, Qt::ControlModifier);
        reportProjectFile(path, user.pathOf("lamp.pdf"));
        QVERIFY(Driver::pagesOf(user.pathOf("lamp.pdf")).at(0).contains("Desk lamp"));
    }

    void aFailedSaveKeepsTheWork() {
        Driver user;
        QVERIFY(QDir().mkpath(user.pathOf("gone")));
        user.open(user.write("gone/lamp.yaml", smallLine()));
        user.type("limit_stations", "3");
        QVERIFY(QDir(user.pathOf("gone")).removeRecursively());
        user.willReply(QMessageBox::Save);
        user.willReply(QMessageBox::Ok);
        QVERIFY(!user.window.close());
        QVERIFY(user.messages.last().contains("lamp.yaml"));
        QVERIFY(user.document.isModified());
    }

    void aBenchmarkFileIsNeverOverwritten() {
        Driver user;
        const QByteArray content = "2\n5\n7\n1,2\n-1,-1\n";
        user.open(user.write("two.IN2", content));
        user.willType(user.pathOf("two"));
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(user.document.path(), user.pathOf("two.yaml"));
        QCOMPARE(QFileInfo(user.pathOf("two.IN2")).size(), content.size());
    }

    void aDroppedFileOpensAndBecomesRecent() {
        Driver user;
        const QString path = user.write("lamp.yaml", smallLine());
        QMimeData dragged;
        dragged.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&user.window, &enter);
        QCoreApplication::sendEvent(&user.window, &drop);
        QTRY_COMPARE(user.document.path(), path);

        Driver nextDay;
        nextDay.click(path);
        QCOMPARE(nextDay.document.title(), "Desk lamp");
    }

    void markupInNamesStaysText() {
        Driver user;
        const QByteArray marked = "\"<b>x</b>\"";
        user.open(user.write("lamp.yaml", smallLine()
                                              .replace("Desk lamp", marked)
                                              .replace("Base", marked)
                                              .replace("Space", marked)
                                              .replace("time: s", "time: " + marked)));
        QVERIFY(user.textsIn("balancePlaceholder").contains("<b>x</b>"));
        user.solve();
        for (const QLabel* label : user.window.findChildren<QLabel*>())
            QVERIFY2(label->textFormat() == Qt::PlainText || !label->text().contains('<'),
                     qPrintable(label->text()));

        const auto shown = [](const QString& tip) {
            return QTextDocumentFragment::fromHtml(tip).toPlainText();
        };
        auto* chart = user.find<StationChart>("stationChart");
        const QPoint base = chart->stationLayout().segments(0)[0].center().toPoint();
        QTest::mouseMove(user.window.windowHandle(), chart->viewport()->mapTo(&user.window, base));
        QTRY_VERIFY(shown(QToolTip::text()).contains("Task A · <b>x</b>"));
        QCOMPARE(shown(user.find<QWidget>("studyList")->toolTip()), "<b>x</b>");
        const QModelIndex name = user.find<QTableView>("taskTable")->model()->index(0, 1);
        QCOMPARE(shown(name.data(Qt::ToolTipRole).toString()), "<b>x</b>");
    }

    void everyExampleOpensSolved() {
        QCOMPARE(examples().size(), QDir(":/examples").entryList().size());
        for (const Example& example : examples()) {
            Driver user;
            user.document.setRunOptions({.timeLimit = std::chrono::seconds(2)});
            user.click(example.resource);
            QCOMPARE(user.window.currentPage(), PageId::Balance);
            QVERIFY(user.document.diagnostics().empty());
            QVERIFY(user.document.title().contains("invented"));
            user.waitUntil([&] { return !user.document.isSolving(); });
            const FrontScene& scene = user.find<FrontPlot>("frontPlot")->scene();
            QVERIFY(scene.marks.size() >= 4);
            QCOMPARE(scene.landmarks.size(), user.document.line().currentLine.empty() ? 0U : 1U);
            for (int study = 1; study < std::ssize(user.document.studies()); ++study) {
                user.document.setStudyIndex(study);
                user.solve();
                QVERIFY2(user.document.answer()->chosen(), user.document.study().name.c_str());
            }
        }
    }
};

const bool filesRegistered = test::registerSuite<FilesTest>();

} // namespace taktline::ui

#include "FilesTest.moc"
