#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPushButton>
#include <QTableView>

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
            for (int step = 0; step < 3; ++step)
                QTest::keyClick(user.find<QComboBox>("roleD"), Qt::Key_Down);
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
            user.click("importButton");
        });
        user.click("importSheetButton");
        QCOMPARE(user.document.line().tasks.at(0).name, "<b>Fuß</b>");
        QVERIFY(user.document.isModified() && user.document.path().isEmpty());
        user.solve();
        QCOMPARE(user.rowsOf("frontTable"), (QStringList{"1|60|Proven", "2|42.5|Proven", "3|30|Proven"}));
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
