#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "ui/sheet/CellText.h"
#include "ui/sheet/SheetView.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QMimeData>
#include <QScrollBar>
#include <QTabBar>

#include <random>

namespace taktline::ui {
namespace {

using Ids = std::vector<std::string>;
using test::decimal;
enum TaskColumn { Id, Name, Time, Area, After, Position, Needs };

/// A user on the Tasks page.
class Typist : public Driver {
public:
    explicit Typist(const QByteArray& project = smallLine()) {
        open(write("line.yaml", project));
        click("tasksPageButton");
        table = find<SheetView>("taskTable");
    }

    const std::vector<Task>& tasks() const { return document.line().tasks; }
    QString cell(int row, int column) const { return table->sheetModel().text(row, column); }
    QPoint cursor() const { return {table->currentIndex().row(), table->currentIndex().column()}; }
    void undo() { press(Qt::Key_Z, Qt::ControlModifier); }

    void clickCell(int row, int column, Qt::KeyboardModifiers modifiers = {}) const {
        QCoreApplication::processEvents();
        const QModelIndex index = table->model()->index(row, column);
        table->scrollTo(index);
        QTest::mouseClick(table->viewport(), Qt::LeftButton, modifiers, table->visualRect(index).center());
    }

    void openTab(int tab, const QString& tableName = {}) {
        auto* tabs = find<QTabBar>("dataTabs");
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
        if (!tableName.isEmpty())
            table = find<SheetView>(tableName);
    }

    /// A tab and a line end stand for their keys.
    void keys(const QByteArray& text) {
        for (const char letter : text) {
            if (letter == '\n' || letter == '\t')
                press(letter == '\n' ? Qt::Key_Return : Qt::Key_Tab);
            else
                QTest::keyClick(window.focusWidget(), letter);
        }
    }

    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }

    SheetView* table = nullptr;
};

QByteArray emptyLine() {
    return "taktline: 1\nunits: {time: s}\ntasks: []\n";
}

std::optional<Decimal> amountIn(const QLocale& locale, const QString& text) {
    const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
    QLocale::setDefault(locale);
    try {
        QStringList notes;
        return CellText(0, 0, text).amount(notes);
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

} // namespace

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void aLineIsTypedFromNothing() {
        Typist user(emptyLine());
        user.clickCell(0, Name);
        user.keys("Base\t12.5\t2\nArm\t30\t\t1\tfront\tpress; torque driver\n");
        QCOMPARE(user.tasks().size(), 2U);
        QCOMPARE(user.tasks()[0], (Task{"1", "Base", decimal("12.5"), Decimal(2)}));
        QCOMPARE(user.tasks()[1],
                 (Task{"2", "Arm", Decimal(30), {}, {"1"}, "front", {"press", "torque driver"}}));
        QCOMPARE(user.cursor(), QPoint(2, Name));
        QVERIFY(user.textOf("sheetNote").contains("press and torque driver"));
        QVERIFY(user.document.checkedLine());
    }

    void theSummaryCountsEveryKindOfRule() {
        Typist user;
        user.document.edit("rules", [](Project& project) {
            project.line.rules.apart.push_back(TaskGroup{"A", "F"});
            project.line.rules.onlyAt.push_back({"B", {1, 2}});
        });
        QVERIFY(user.textOf("tasksSummary").contains("2 rules"));
    }

    void aRefusedCellStaysOpen() {
        Typist user;
        QVERIFY(!user.document.selectedTask());
        user.clickCell(1, Id);
        user.keys("A\n");
        QVERIFY(user.textOf("sheetRefusal").startsWith("Row 2, Task: Another row has the id “A”"));
        QVERIFY(!user.document.isModified());
        user.keys("B 2, left\n");
        QCOMPARE(user.tasks()[2].after, Ids{"B 2, left"});
        QCOMPARE(user.textOf("sheetRefusal"), "");

        user.clickCell(2, After);
        user.press(Qt::Key_F2);
        user.keys(", A\n");
        QCOMPARE(user.tasks()[2].after, (Ids{"B 2, left", "A"}));
        user.keys("nonsense");
        user.press(Qt::Key_Escape);
        QCOMPARE(user.tasks()[3].after, Ids{"C"});
    }

    void savingTakesWhatIsBeingTyped() {
        Typist user;
        user.clickCell(0, Time);
        user.keys("44");
        user.press(Qt::Key_S, Qt::ControlModifier);
        QCOMPARE(user.tasks()[0].time, Decimal(44));
        QVERIFY(!user.document.isModified());
    }

    void aBlockWithHeadingsIsOneStep() {
        Typist user(emptyLine());
        user.clickCell(0, Id);
        user.paste("Predecessors\tID\tTask\tOwner\tDuration (sec)\r\n"
                   "020 030\t010\t\"Fit \"\"A\"\"\nand B\"\tme\t1,234.5\r\n"
                   "-\t020\t5\" hose\tme\t0.333333\r\n\t\t\t\t\r\n\t030\t\"big\" nut\t\t\r\n");
        QCOMPARE(user.tasks().size(), 3U);
        QCOMPARE(user.tasks()[0], (Task{"010", "Fit \"A\"\nand B", decimal("1234.5"), {}, {"020", "030"}}));
        QCOMPARE(user.tasks()[1], (Task{"020", "5\" hose", decimal("0.3333")}));
        QCOMPARE(user.tasks()[2].name, "\"big\" nut");
        for (const char* part : {"headings", "Owner", "rounded", "empty time"})
            QVERIFY2(user.textOf("sheetNote").contains(part), part);
        user.undo();
        QVERIFY(user.tasks().empty());
    }

    void aProductInAPastedHeadingIsNoUnit() {
        for (const char* headings : {"Time: S\tTime: M", "Time S (40%)\tTime M (60%)", "Time (S)\tTime (M)",
                                     "Time: S (s)\tTime: M (s)"}) {
            Typist user("taktline: 1\nunits: {time: s}\nproducts: [{id: S, share: 40}, {id: M, share: 60}]\n"
                        "tasks: [{id: A, time: 1}]\n");
            user.clickCell(0, Id);
            user.paste("Task\t" + QString(headings) + "\nA\t10\t20\n");
            QCOMPARE(user.tasks()[0].times.size(), 2U);
            QCOMPARE(user.tasks()[0].times.at("S"), decimal("10"));
            QCOMPARE(user.tasks()[0].time, decimal("16"));
        }
    }

    void aFaultyBlockChangesNothing() {
        Typist user;
        user.clickCell(6, Id);
        for (const auto& [block, complaint] : std::map<QString, QString>{
                 {"G\tg\t1\nH\th\t1,5\n", "Copied row 2, Time: “1,5”"},
                 {"G\tg\t-1\n", "negative"},
                 {"G\nG\n", "Copied row 2, Task: Another row"},
                 {"Task\tTime (min)\nG\t2\n", "is in min, but the line uses s"},
                 {"Task\tTime (x10) s\nG\t2\n", "is in x10 s, but the line uses s"},
                 {"Task\tTime (1/100) (s)\nG\t2\n", "is in 1/100 s, but the line uses s"},
                 {"G\t\t\t\t\t\t\t\tx\n", "9 columns"}}) {
            user.paste(block);
            QVERIFY2(user.textOf("sheetRefusal").contains(complaint),
                     qPrintable(user.textOf("sheetRefusal")));
            QVERIFY(!user.document.isModified());
        }
    }

    void numbersAreNeverGuessed() {
        const QLocale english(QLocale::English);
        const QLocale german(QLocale::German);
        for (const char* text : {"1,500", "1,5", "1.234,5", "12 s", "1:30", "1,23,4.5", "50%", "1e99"})
            QVERIFY2(!amountIn(english, text), text);
        for (const char* text : {"1.500", "12.5", "1,234.5"})
            QVERIFY2(!amountIn(german, text), text);
        QCOMPARE(amountIn(german, "1,500"), decimal("1.5"));
        QCOMPARE(amountIn(german, "1.234,5"), decimal("1234.5"));
        QCOMPARE(amountIn(english, "1,234,567"), Decimal(1'234'567));
        QCOMPARE(amountIn(english, "1.5E+02"), Decimal(150));
    }

    void anyTextSurvivesListsAndTheClipboard() {
        std::mt19937 random(4);
        const std::string letters = "ab ,;\"\t\n-=";
        for (int round = 0; round < 500; ++round) {
            Ids ids;
            QStringList row;
            while (ids.size() < 3) {
                std::string id(random() % 4, ' ');
                std::ranges::generate(id, [&] { return letters[random() % letters.size()]; });
                if (std::ranges::count(ids, id) == 0) {
                    ids.push_back(id);
                    row << QString::fromStdString(id);
                }
            }
            QCOMPARE(CellText(0, 0, listText(ids)).list({"a", "b"}), ids);
            const std::unique_ptr<QMimeData> data(mimeDataOf({row, row}, {3, CellKind::Text}));
            QCOMPARE(blockFrom(*data), (Block{row, row}));
        }
    }

    void copyClearAndFill() {
        Typist user;
        user.clickCell(0, Name);
        user.keys("=1+1\n");
        user.clickCell(0, Id);
        user.clickCell(1, Time, Qt::ShiftModifier);
        user.press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "A\t'=1+1\t20\nB\tArm\t20\n");
        user.press(Qt::Key_Delete);
        QCOMPARE(user.tasks()[1], (Task{"B", "", {}, Decimal(1), {"A"}}));
        user.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(user.tasks()[0].name, "=1+1");

        user.clickCell(0, Area);
        user.clickCell(3, Area, Qt::ShiftModifier);
        user.press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(user.tasks()[3].area, Decimal(3));
        user.paste("7\r\n");
        QCOMPARE(user.tasks()[2].area, Decimal(7));
        QCOMPARE(user.tasks()[4].area, Decimal(1));
    }

    void rowsAreInsertedAndDeleted() {
        Typist user;
        user.clickCell(2, Name);
        user.willReply(QMessageBox::Yes);
        user.press(Qt::Key_Minus, Qt::ControlModifier);
        QCOMPARE(user.tasks()[2].after, Ids{"B"});
        user.click("insertRowsButton");
        user.keys("New\n");
        QCOMPARE(user.tasks()[2], (Task{"G", "New"}));
        QCOMPARE(user.document.selectedTask(), "D");
    }

    void editsFindTheirTaskWhenSortedAndFiltered() {
        Typist user;
        const QHeaderView* header = user.table->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(Time) + 20, 8});
        user.clickCell(0, Time);
        user.keys("99\n");
        QCOMPARE(user.tasks()[4].time, Decimal(99));
        QCOMPARE(user.cell(0, Id), "E");

        user.type("sheetFilter", "S");
        QCOMPARE(user.table->sheetModel().blankRow(), 4);
        user.clickCell(3, Name);
        user.paste("one\ntwo\n");
        QCOMPARE(user.tasks()[4].name, "one");
        QCOMPARE(user.cell(4, Name), "two");
        user.clickCell(1, Name);
        user.press(Qt::Key_Insert);
        QCOMPARE(user.cell(1, Id) + user.cell(2, Id), "HC");
        user.undo();
        QCOMPARE(user.cell(1, Id), "C");
    }

    void aLongTableKeepsItsPlace() {
        Typist user(emptyLine());
        user.clickCell(0, Name);
        user.paste(QString("Step\t5\n").repeated(10'000));
        QCOMPARE(user.tasks().back().id, "10000");
        user.clickCell(5000, Time);
        user.clickCell(4998, Time);
        const int scrolled = user.table->verticalScrollBar()->value();
        user.keys("7\n");
        QCOMPARE(user.tasks()[4998].time, Decimal(7));
        user.undo();
        QCOMPARE(user.cursor(), QPoint(4999, Time));
        QCOMPARE(user.table->verticalScrollBar()->value(), scrolled);
    }

    void equipmentRulesAndDetailsAreEdited() {
        Typist user;
        user.clickCell(0, Needs);
        user.keys("jig\n");
        user.openTab(1, "equipmentTable");
        user.clickCell(0, 0);
        user.keys("press\tBig press\t900\t ");
        QCOMPARE(user.document.line().equipment[0], (Equipment{"press", "Big press", Decimal(900), false}));
        QCOMPARE(user.tasks()[0].equipment, Ids{"press"});
        user.click("deleteRowsButton");
        QCOMPARE(user.tasks()[0].equipment, Ids());

        user.openTab(2, "apartTable");
        user.clickCell(0, 0);
        user.keys("A F\nB, E\n");
        user.clickCell(0, 0);
        user.press(Qt::Key_Delete);
        user.openTab(2, "togetherTable");
        user.clickCell(0, 0);
        user.keys("C,D\n");
        user.openTab(2, "stationRuleTable");
        user.clickCell(0, 0);
        user.keys("F\t3\t2\n4\n");
        QCOMPARE(user.document.line().rules, (Rules{{{"B", "E"}}, {{"C", "D"}}, {{"F", 3, 4}}}));

        user.openTab(6);
        user.type("lineName", "Floor lamp");
        user.type("timeUnit", "min");
        QCOMPARE(user.document.title(), "Floor lamp");
        QCOMPARE(user.document.line().units.time, "min");
        user.undo();
        QCOMPARE(user.find<QLineEdit>("timeUnit")->text(), "s");
    }

    void problemsLeadToTheirCells() {
        Typist user("taktline: 1\ntasks: [{id: A, time: -1, area: -1, after: [A, Z], equipment: [x]}]\n"
                    "equipment: [{id: y, cost: -1}]\nrules: {apart: [[A, Q]], stations: {A: [3, 2]}}\n"
                    "studies: [{minimize: [stations]}, {minimize: [moves]}]\n");
        auto* problems = user.find<QListWidget>("problemList");
        QStringList places;
        for (int row = 0; row < problems->count(); ++row) {
            problems->scrollToItem(problems->item(row));
            QTest::mouseClick(problems->viewport(), Qt::LeftButton, {},
                              problems->visualItemRect(problems->item(row)).center());
            if (const auto* view = qobject_cast<SheetView*>(user.window.focusWidget());
                view && view->isVisible()) {
                QVERIFY(view->currentIndex().data(SheetModel::problemRole).isValid());
                places << view->objectName() + QString::number(view->currentIndex().column());
            }
        }
        QCOMPARE(places.join(u' '), "taskTable2 taskTable3 equipmentTable2 taskTable6 taskTable4 taskTable4 "
                                    "apartTable0 stationRuleTable1");
        QCOMPARE(user.window.currentPage(), PageId::Balance);
        QCOMPARE(user.document.studyIndex(), 1);
    }

    void studiesAreAddedAndDuplicated() {
        Typist user;
        user.willType("Copy");
        user.find<QAction>("duplicateStudy")->trigger();
        QCOMPARE(user.document.study().limits[Objective::CycleTime], Decimal(60));
        user.willType("Copy");
        user.willType("Fresh");
        user.find<QAction>("newStudy")->trigger();
        QCOMPARE(user.document.studies().size(), 3U);
        QCOMPARE(user.document.study().name, "Fresh");
        QVERIFY(!user.document.study().limits[Objective::CycleTime]);
    }

    void theCalculatorSetsTheTakt() {
        Typist user;
        user.click("balancePageButton");
        user.willType("700");
        user.click("taktCalculatorButton");
        QCOMPARE(user.find<QLineEdit>("limit_cycle_time")->text(), "41.1428");
        QCOMPARE(user.document.study().limits[Objective::CycleTime], decimal("41.1428"));
    }
};

const bool tableRegistered = test::registerSuite<TableTest>();

} // namespace taktline::ui

#include "TableTest.moc"
