#include "core/io/grid/Grid.h"
#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "ui/common/Messages.h"
#include "ui/common/Waiting.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QTableView>
#include <QThread>
#include <QTimer>

namespace taktline::ui {

class ImportingTest : public QObject {
    Q_OBJECT

private slots:
    void goesFromAMessySheetToASolvedLine() {
        Driver user;
        const QString path = user.write(
            "lamp.csv",
            "Leuchte;;;;\r\n\r\nNr.;Arbeitsgang;Grundzeit;Vorgabezeit;Vorg\xE4nger\r\n"
            "1;<b>Fu\xDF</b>;10;12,5;-\r\n2;Arm;20;offen;1\r\n3;Schirm;15;17,5;1,2\r\nSumme;;45;;\r\n");
        user.willType(path);
        user.willWorkIn([&](QDialog& dialog) {
            const auto closer = qScopeGuard([&] { dialog.close(); });
            const auto* findings = user.find<QListWidget>("importFindings");
            const auto* import = user.find<QPushButton>("importButton");
            QVERIFY(!import->isEnabled() &&
                    findings->item(0)->text().contains("could each be the task time"));
            QCOMPARE(user.find<QPushButton>("importAnswer2")->text(), "\"Vorgabezeit\"");
            user.click("importAnswer2");
            QTRY_COMPARE(findings->item(0)->text(), "Cell D5: The time, \"offen\", is not a number.");
            QTest::mouseClick(findings->viewport(), Qt::LeftButton, {},
                              findings->visualItemRect(findings->item(0)).center());
            auto* preview = user.find<QTableView>("importPreview");
            QCOMPARE(preview->currentIndex().data(), "offen");
            QVERIFY(preview->currentIndex().data(Qt::BackgroundRole).isValid());
            QTest::keyClick(preview, Qt::Key_F2);
            QTest::keyClicks(preview->findChild<QLineEdit*>(), "30");
            QTest::keyClick(preview->findChild<QLineEdit*>(), Qt::Key_Tab);
            QTRY_VERIFY(import->isEnabled());
            QVERIFY(findings->currentItem()->text().contains("what unit"));
            user.click("importAnswer1");
            QTRY_COMPARE(user.find<QComboBox>("importUnit")->currentText(), "Seconds");
            user.click("importButton");
        });
        user.click("importSheetButton");
        QCOMPARE(user.document.line().tasks.at(0).name, "<b>Fuß</b>");
        QCOMPARE(user.document.line().units.time, "s");
        QCOMPARE(user.rowsOf("taskTable").at(0).section(u'|', -1), "10");
        QVERIFY(user.document.isModified() && user.document.path().isEmpty());
        user.solve();
        QCOMPARE(
            user.rowsOf("frontTable"),
            (QStringList{"1|60 s|60|100 %|Proven", "2|42.5 s|84.7|71 %|Proven", "3|30 s|120|67 %|Proven"}));
    }

    void otherLettersKeepTheMendedCells() {
        Driver user;
        user.willType(user.write("lamp.csv", "Id;Name;Time\r\nA;Fu\xDF;10\r\nB;Arm;x\r\n"));
        user.willWorkIn([&](QDialog& dialog) {
            const auto closer = qScopeGuard([&] { dialog.close(); });
            QAbstractItemModel* cells = user.find<QTableView>("importPreview")->model();
            const QModelIndex last = cells->index(cells->rowCount() - 1, cells->columnCount() - 1);
            QCOMPARE(last.data(), "x");
            cells->setData(last, "30");
            QTRY_VERIFY(user.find<QWidget>("importButton")->isEnabled());
            auto* letters = user.find<QComboBox>("importLetters");
            QTest::keyClick(letters, Qt::Key_Down);
            QCOMPARE(letters->currentIndex(), 1);
            QVERIFY(user.find<QWidget>("importButton")->isEnabled());
            user.click("importButton");
        });
        user.click("importSheetButton");
        QCOMPARE(user.document.line().tasks.at(1).time, Decimal(30));
    }

    void lettersThatDoNotFitAreTakenBack() {
        Driver user;
        user.willType(user.write("lamp.csv", "Id;Name;Time\r\nA;Fu\xDF;10\r\nB;Arm;30\r\n"));
        user.willWorkIn([&](QDialog& dialog) {
            const auto closer = qScopeGuard([&] { dialog.close(); });
            QString complaint;
            QTimer watch;
            connect(&watch, &QTimer::timeout, &watch, [&] {
                if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                    complaint = box->text();
                    box->accept();
                }
            });
            watch.start(10);
            auto* letters = user.find<QComboBox>("importLetters");
            QTest::keyClick(letters, Qt::Key_Down);
            letters->setCurrentText("Korean");
            emit letters->activated(letters->currentIndex());
            QVERIFY(complaint.startsWith("The file cannot be read so."));
            QCOMPARE(letters->currentText(), "Western European");
            user.click("importButton");
        });
        user.click("importSheetButton");
        QCOMPARE(user.document.line().tasks.at(0).name, "Fuß");
    }

    void mendsATimeStudyThatRunsAcross() {
        Driver user;
        QApplication::clipboard()->setText(
            "Cycle\tGlue up\tSand down\tPack it\n1\t4\t8\t2\n2\t50\t10\t2\n3\t5\t9\t2\n4\t6\t9\t2\n");
        user.willWorkIn([&](QDialog& dialog) {
            const auto closer = qScopeGuard([&] { dialog.close(); });
            auto* preview = user.find<QTableView>("importPreview");
            const QModelIndex outlier = preview->model()->index(2, 3);
            QCOMPARE(outlier.data(), "50");
            QVERIFY(outlier.data(Qt::BackgroundRole).isValid());
            preview->model()->setData(outlier, "");
            QTRY_COMPARE(preview->model()->index(2, 0).data(), "(4 + 5 + 6) ÷ 3 = 5 ± 1");
            preview->setCurrentIndex(preview->model()->index(4, 1));
            user.find<QAction>("importSkipRow")->trigger();
            user.click("importButton");
        });
        user.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(user.document.line().tasks.size(), 2U);
        QCOMPARE(user.document.line().tasks[0].deviation, Decimal(1));
    }

    void updatesFromTheSheetInOneUndoStep() {
        Driver user;
        user.open(user.write(
            "lamp.yaml",
            "taktline: 1\ntasks: [{id: A, time: 4}, {id: B, time: 5}]\nrules: {apart: [[A, B]]}\n"));
        const Project before = user.document.project();
        user.willType(user.write("lamp.csv", "Id,Time\nA,4\nB,6\nC,1\n"));
        user.willWorkIn([&](QDialog&) { user.click("importButton"); });
        QStringList changes;
        user.willWorkIn([&](QDialog&) {
            changes = user.rowsOf("updateChanges");
            user.click("updateButton");
        });
        user.press(Qt::Key_I, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(changes, (QStringList{"C|Added||1", "B|Time|5|6"}));
        QCOMPARE(user.document.line().tasks.size(), 3U);
        QCOMPARE(user.document.line().rules, before.line.rules);
        QCOMPARE(user.document.undoStack().undoText(), "update from the sheet");
        user.document.undoStack().undo();
        QCOMPARE(user.document.project(), before);
    }

    void aLongReadingCanBeCancelled() {
        Driver user;
        QTimer presser;
        connect(&presser, &QTimer::timeout, [&] {
            if (auto* cancel = user.window.findChild<QPushButton*>("cancelWaiting"))
                cancel->click();
        });
        presser.start(10);
        QVERIFY(!attempt(&user.window, "Failed", [&] {
            waitOrCancel(&user.window, "Reading", [](const io::Progress& progress) {
                for (;; QThread::msleep(5))
                    progress(0.5);
            });
        }));
        QVERIFY(user.messages.isEmpty());
    }

    void anUnreadableRangeIsMarkedAndStopsTheImport() {
        Driver user;
        QApplication::clipboard()->setText("Id\tTime\nA\t4\nB\t6\n");
        user.willWorkIn([&](QDialog& dialog) {
            const auto closer = qScopeGuard([&] { dialog.close(); });
            const auto* range = user.find<QLineEdit>("importRange");
            const auto* import = user.find<QPushButton>("importButton");
            user.type("importRange", "A1-B2");
            QVERIFY(range->property("invalid").toBool() && !import->isEnabled());
            QVERIFY(user.textOf("importSummary").contains("A3:F40"));
            user.type("importRange", "");
            QVERIFY(!range->property("invalid").toBool() && import->isEnabled());
        });
        user.press(Qt::Key_V, Qt::ControlModifier);
    }

    void importsTheClipboardInRowOrder() {
        Driver user;
        QApplication::clipboard()->setText("Task\tTime\nGlue up\t5\nSand down\t4\n");
        user.willWorkIn([&](QDialog&) {
            user.click("importRowOrder");
            user.click("importButton");
        });
        user.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(user.document.line().tasks.at(1).after, std::vector<TaskId>{"1"});
    }

    void startingOverDropsThePrecedenceFileAndItsOrder() {
        Driver user;
        const QString links = user.write("links.csv", ",A,B,C\nA,,1,\nB,,,1\nC,,,\n");
        QApplication::clipboard()->setText("Id\tTime\nA\t4\nB\t6\nC\t1\n");
        user.willWorkIn([&](QDialog& dialog) {
            const auto closer = qScopeGuard([&] { dialog.close(); });
            Driver::saveThrough([&] { user.click("importLinksFile"); }, links);
            QVERIFY(user.textOf("importSummary").endsWith("Links: 2"));
            auto* order = user.find<QComboBox>("importMatrix");
            QTest::keyClick(order, Qt::Key_Down);
            QCOMPARE(order->currentIndex(), 1);
            user.click("importStartOver");
            QVERIFY(user.textOf("importSummary").endsWith("Links: 0"));
            QCOMPARE(order->currentIndex(), 0);
        });
        user.press(Qt::Key_V, Qt::ControlModifier);
    }

    void aDroppedTableCanBeCancelled() {
        Driver user;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(user.write("a.tsv", "id\ttime\nA\t1\n"))});
        QString summary;
        user.willWorkIn([&](QDialog& dialog) {
            summary = user.textOf("importSummary");
            dialog.reject();
        });
        QDragEnterEvent enter({}, Qt::CopyAction, &data, {}, {});
        QDropEvent drop({}, Qt::CopyAction, &data, {}, {});
        QApplication::sendEvent(&user.window, &enter);
        QApplication::sendEvent(&user.window, &drop);
        QTRY_VERIFY(summary.startsWith("Tasks: 1"));
        QVERIFY(!user.document.isOpen());
    }
};

const bool hasImportingTest = test::registerSuite<ImportingTest>();

} // namespace taktline::ui

#include "ImportingTest.moc"
