#include "core/edit/TaskEdits.h"
#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "ui/line/StationTable.h"
#include "ui/sheet/SheetView.h"

#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QGuiApplication>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>

namespace taktline::ui {

class MorningTest : public QObject {
    Q_OBJECT

    static void openWithMatrix(Driver& user) {
        user.open(user.write("line.yaml", R"(taktline: 2
units: {time: s}
tasks: [{id: A, time: 12, skill: weld}, {id: B, time: 10, after: [A]}, {id: C, time: 8, after: [B], skill: wire}]
studies: [{name: Output, minimize: [cycle_time]}]
)"));
        QGuiApplication::clipboard()->setText("Name\tweld\twire\nAnn\t2\t0\nBob\t1\t2\nCy\t0\t1\nDee\t\t\n");
        user.willWorkIn([](QDialog& dialog) {
            auto* accept = dialog.findChild<QPushButton*>("acceptStaff");
            dialog.findChild<QSpinBox*>("paceOfLevel1")->setValue(80);
            if (accept->isEnabled())
                return dialog.reject();
            dialog.findChild<QSpinBox*>("paceOfLevel2")->setValue(100);
            accept->click();
        });
        user.find<QAction>("pasteStaff")->trigger();
        user.click("balancePageButton");
    }

private slots:
    void everyFindingOnAMatrixCanBeRead() {
        Driver user;
        user.open(user.write("line.yaml", "taktline: 2\ntasks: [{id: A, time: 12, skill: weld}]\n"));
        QGuiApplication::clipboard()->setText("Name\tweld\nAnn\t110%\nBob\t\nCy\t\nDee\t\nEd\t\nFay\t\n");
        QStringList findings;
        user.willWorkIn([&](QDialog& dialog) {
            const auto* list = dialog.findChild<QListWidget*>("importFindings");
            for (int row = 0; list->isVisible() && row < list->count(); ++row)
                findings << list->item(row)->text();
            dialog.reject();
        });
        user.find<QAction>("pasteStaff")->trigger();
        QCOMPARE(findings.size(), 5);
        QVERIFY2(findings.last().startsWith("Cell A7: \"Fay\" has no entries"), qPrintable(findings.last()));
    }

    void fromAPastedMatrixToAPrintedPlan() {
        Driver user;
        openWithMatrix(user);
        QCOMPARE(user.rowsOf("staffTable").at(1), "Bob||no|100|80|100");
        user.solve();
        QCOMPARE(user.document.answer()->chosen()->values.cycleTime, Decimal(12));

        user.willWorkIn([](QDialog& dialog) {
            auto* people = dialog.findChild<QListWidget*>("absentPeople");
            for (const int row : {0, 3})
                QTest::mouseClick(people->viewport(), Qt::LeftButton, {},
                                  people->visualItemRect(people->item(row)).center());
            dialog.findChild<QPushButton*>("solveAbsence")->click();
        });
        user.find<QAction>("somebodyAbsent")->trigger();
        user.waitUntil([&] { return !user.document.isSolving(); });
        user.document.choose(0);
        QVERIFY(user.textOf("staffingSummary").startsWith("Ann and Dee are absent."));
        QVERIFY(user.textOf("staffingSummary").endsWith("from 300 to 180 units an hour."));
        QVERIFY(user.rowsOf("designStaffing").first().contains("Bob"));

        user.willWorkIn([&](QDialog&) {
            user.click("withPersonalData");
            Driver::saveThrough([&] { user.click("saveReport"); }, user.pathOf("plan.pdf"));
        });
        user.find<QAction>("report")->trigger();
        QVERIFY(QFile::exists(user.pathOf("plan.pdf")));
        user.document.undoStack().undo();
        QVERIFY(user.document.line().currentLine.empty() && !user.document.line().staff[0].absent);
    }

    void theMatrixIsEditedBySkillAndByTask() {
        Driver user;
        openWithMatrix(user);
        QAbstractItemModel* model = user.find<SheetView>("staffTable")->model();
        QVERIFY(!model->setData(model->index(0, 4), "0.9"));
        QVERIFY(model->setData(model->index(0, 4), "120"));
        user.find<QComboBox>("staffAcross")->setCurrentIndex(1);
        QCOMPARE(user.rowsOf("staffTable").first(), "Ann||no|100|10|10|");
        QVERIFY(model->setData(model->index(0, 5), "") && model->setData(model->index(0, 6), "9"));
        user.document.edit({}, [](Project& project) {
            renameTask(project, 2, "Z");
            removeTasks(project, {1}, OrderThrough::Keep);
        });
        const Person& ann = user.document.line().staff[0];
        QVERIFY(ann.cannot.empty() && ann.times.at("Z") == Decimal(9));
    }

    void peopleAreSwappedByHand() {
        Driver user;
        openWithMatrix(user);
        user.solve();
        user.find<QAction>("workOnDesign")->trigger();
        const std::vector<NamedStation> before = user.document.project().designs.at(0).stations;
        user.find<StationTable>("stationTable")->chooseStation(1);
        auto* menu = user.find<QMenu>("peopleMenu");
        emit menu->aboutToShow();
        const QList<QAction*> choices = menu->findChildren<QAction*>();
        const auto swap = std::ranges::find_if(
            choices, [](const QAction* action) { return action->text().contains("swap with station 2"); });
        QVERIFY(swap != choices.end());
        (*swap)->trigger();
        QCOMPARE(user.document.project().designs[0].stations[0].staff, before[1].staff);
        QCOMPARE(user.document.project().designs[0].stations[1].staff, before[0].staff);
        user.document.undoStack().undo();
        QVERIFY(user.document.project().designs[0].stations == before);
    }

    void theCoverReportFillsIn() {
        Driver user;
        openWithMatrix(user);
        QString costliest;
        user.willWorkIn([&](QDialog& dialog) {
            user.waitUntil([&] { return dialog.findChild<QPushButton*>("stopCover")->isHidden(); });
            costliest = user.rowsOf("coverTable").first();
            dialog.reject();
        });
        user.find<QAction>("coverReport")->trigger();
        QVERIFY2(costliest.startsWith("Ann|20") && costliest.contains("|15|Proven"), qPrintable(costliest));
    }
};

const bool hasMorningTest = test::registerSuite<MorningTest>();

} // namespace taktline::ui

#include "MorningTest.moc"
