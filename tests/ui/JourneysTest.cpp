#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "tests/ui/Shots.h"
#include "ui/common/Theme.h"

#include <QAbstractButton>
#include <QApplication>
#include <QButtonGroup>
#include <QDialog>
#include <QLineEdit>
#include <QProgressBar>

namespace taktline::ui {

/// From the start page to an answer, on a small screen. TAKTLINE_JOURNEYS names a folder for pictures of the
/// steps.
class JourneysTest : public QObject {
    Q_OBJECT

    /// Works the window by mouse alone or by keyboard alone, and counts the controls that it uses.
    class Traveller : public Driver {
    public:
        Traveller() {
            QFETCH(const bool, dark);
            QFETCH(const bool, byKeys);
            m_byKeys = byKeys;
            applyAppearance(dark ? Appearance::Dark : Appearance::Light);
        }
        Traveller(const Traveller&) = delete;
        Traveller& operator=(const Traveller&) = delete;
        ~Traveller() { applyAppearance(Appearance::Light); }

        void use(const QString& name) {
            reach(name);
            if (m_byKeys)
                QTest::keyClick(find<QWidget>(name), Qt::Key_Space);
            else
                click(name);
        }

        void fill(const QString& name, const QString& text) {
            reach(name);
            if (!m_byKeys)
                click(name);
            QTest::keyClick(find<QWidget>(name), Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(find<QWidget>(name), text);
        }

        void turnTo(const QString& page, Qt::Key key) {
            ++steps;
            if (m_byKeys)
                press(key, Qt::ControlModifier);
            else
                click(page + "PageButton");
        }

        void importSheet(const QByteArray& sheet) {
            willType(write("sheet.csv", sheet));
            willWorkIn([this](QDialog& dialog) {
                look(dialog);
                use("importButton");
            });
            use("importSheetButton");
            if (!find<QWidget>("solveButton")->isVisible())
                turnTo("balance", Qt::Key_3);
        }

        void solveAndLook() {
            use("solveButton");
            waitUntil([this] { return !document.isSolving(); });
            look(window);
        }

        /// Returns its text.
        QString saveReport() {
            willWorkIn([this](QDialog& dialog) {
                look(dialog);
                saveThrough([this] { use("saveReport"); }, pathOf("report.pdf"));
            });
            use("reportButton");
            return pagesOf(pathOf("report.pdf")).join(u' ');
        }

        void look(QWidget& widget) {
            const QImage picture = shoot(widget, "TAKTLINE_JOURNEYS",
                                         QString("%1-%2-%3")
                                             .arg(QTest::currentTestFunction(), QTest::currentDataTag())
                                             .arg(++m_looks));
            QVERIFY(picture.width() <= 1366 && picture.height() <= 768);
        }

        int steps = 0;

    private:
        void reach(const QString& name) {
            constexpr int mostTabs = 80;
            ++steps;
            QCoreApplication::processEvents();
            auto* wanted = find<QWidget>(name);
            QWidget* frame = wanted->window();
            frame->activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(frame));
            // Tab leads to the chosen one of a group of buttons, and the arrows on from there.
            const auto* button = qobject_cast<QAbstractButton*>(wanted);
            const QButtonGroup* group = button ? button->group() : nullptr;
            for (int tab = 0; m_byKeys && tab < mostTabs && !wanted->hasFocus(); ++tab) {
                QWidget* focused = frame->focusWidget() ? frame->focusWidget() : frame;
                QTest::keyClick(focused,
                                group && group->checkedButton() == focused ? Qt::Key_Right : Qt::Key_Tab);
            }
            QVERIFY2(!m_byKeys || wanted->hasFocus(), qPrintable(name + " cannot be reached with Tab"));
        }

        bool m_byKeys = false;
        int m_looks = 0;
    };

    static void addWays() {
        QTest::addColumn<bool>("dark");
        QTest::addColumn<bool>("byKeys");
        QTest::newRow("light-mouse") << false << false;
        QTest::newRow("light-keys") << false << true;
        QTest::newRow("dark-mouse") << true << false;
        QTest::newRow("dark-keys") << true << true;
    }

    static QByteArray plainSheet() {
        return "Task,Name,Time (s),Predecessors,Part\nA,Place base,20,,B-100\nB,Fit arm,25,A,\nC,Hook "
               "spring,15,B,S-7\n"
               "D,Thread cord,30,A,\nE,Wire socket,20,D,\nF,Fit shade,10,C;E,\n";
    }

private slots:
    void aPlainSheetToAReport_data() { addWays(); }
    void aPlainSheetToAReport() {
        Traveller user;
        user.importSheet(plainSheet());
        user.solveAndLook();
        const QString report = user.saveReport();
        QVERIFY2(report.contains("How sure it is Proven optimal") && report.contains("Part: S-7") &&
                     report.contains("Revision"),
                 qPrintable(report));
        QCOMPARE(user.steps, 5);
    }

    void aRunningLineToAListOfMoves_data() { addWays(); }
    void aRunningLineToAListOfMoves() {
        Traveller user;
        user.importSheet(
            "Task,Name,Time (s),Predecessors,Station\nA,Place base,20,,OP10\nB,Fit arm,25,A,OP10\n"
            "C,Hook spring,15,B,OP10\nD,Thread cord,25,C,OP20\nE,Wire socket,20,D,OP30\nF,Fit "
            "shade,10,E,OP30\n");
        user.use("rebalance");
        user.use("minimize_moves");
        user.fill("limit_cycle_time", "45");
        user.solveAndLook();
        user.use("designMovesButton");
        user.look(user.window);
        QCOMPARE(user.rowsOf("designMoves"), QStringList{"C · Hook spring|1 · OP10|2 · OP20"});
        QCOMPARE(user.steps, 7);
        const QString report = user.saveReport();
        QVERIFY2(report.contains("It can make 33.3 % more") &&
                     report.contains("One of the 6 tasks changes station") &&
                     report.contains("No longer here: C · Hook spring, now at station 2 · OP20") &&
                     report.contains("From station 1 · OP10"),
                 qPrintable(report));
    }

    void aSewingBulletinToAStaffingPlan_data() { addWays(); }
    void aSewingBulletinToAStaffingPlan() {
        Traveller user;
        user.importSheet("No,Operation,Machine,SAM,Predecessors\n1,Join shoulders,Overlock,0.4,\n2,Set "
                         "collar,Lockstitch,1.1,1\n"
                         "3,Set sleeves,Overlock,0.9,2\n4,Hem bottom,Coverstitch,0.5,3\n");
        user.fill("limit_cycle_time", "0.5");
        user.solveAndLook();
        user.use("balanceNextStep");
        user.waitUntil([&] { return !user.document.isSolving(); });
        user.use("designMachinesButton");
        user.look(user.window);
        QCOMPARE(user.document.study().maxCopies, 3);
        QVERIFY(user.document.answer()->chosen()->values.cycleTime <=
                *user.document.study().limits[Objective::CycleTime]);
        QCOMPARE(user.rowsOf("designMachines").filter("Overlock").size(), 1);
        QCOMPARE(user.steps, 6);
        QVERIFY(user.saveReport().contains("operators work side by side here"));
    }

    void anImpossibleTaktToAPieceOfAdvice_data() { addWays(); }
    void anImpossibleTaktToAPieceOfAdvice() {
        Traveller user;
        user.importSheet(plainSheet());
        user.fill("limit_stations", "3");
        user.fill("limit_cycle_time", "39");
        user.solveAndLook();
        QStringList advice;
        user.willWorkIn([&](QDialog& dialog) {
            user.waitUntil([&] { return dialog.findChild<QProgressBar*>()->isHidden(); });
            user.look(dialog);
            advice = user.rowsOf("adviceTable");
            user.use("applyAdvice");
        });
        user.use("adviseOnLimitsButton");
        user.waitUntil([&] { return !user.document.isSolving(); });
        user.look(user.window);
        QVERIFY(!advice.isEmpty() && advice.first().endsWith("Proven least"));
        QVERIFY(user.document.answer()->chosen());
        QCOMPARE(user.steps, 7);
    }
};

const bool hasJourneysTest = test::registerSuite<JourneysTest>();

} // namespace taktline::ui

#include "JourneysTest.moc"
