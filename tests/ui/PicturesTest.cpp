#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "tests/ui/Shots.h"

#include <QAction>
#include <QDialog>
#include <QFile>
#include <QProgressBar>
#include <QSpinBox>
#include <QTabBar>

namespace taktline::ui {

/// Stages every picture of the manual in the real window. TAKTLINE_PICTURES names the folder to save them in.
class PicturesTest : public QObject {
    Q_OBJECT

    void take(QWidget& widget, const QString& name) {
        QVERIFY(widget.isVisible() && !shoot(widget, "TAKTLINE_PICTURES", name).isNull());
        m_taken << name + ".png";
    }

    static void solveExample(Driver& user, const QString& name, int study = 0) {
        QFile example(":/examples/" + name + ".yaml");
        QVERIFY(example.open(QIODevice::ReadOnly));
        user.open(user.write(name + ".yaml", example.readAll()));
        user.document.setStudyIndex(study);
        user.click("balancePageButton");
        user.solve();
    }

    static void turnTo(const Driver& user, const QString& bar, int tab) {
        user.find<QTabBar>(bar)->setCurrentIndex(tab);
    }

    void takeDialog(Driver& user, const QString& button, const QString& name) {
        user.willWorkIn([&](QDialog& dialog) {
            const auto* progress = dialog.findChild<QProgressBar*>();
            user.waitUntil([&] { return !progress || progress->isHidden(); });
            take(dialog, name);
            dialog.reject();
        });
        user.click(button);
    }

    QStringList m_taken;

private slots:
    void kindsOfLine_data() {
        QTest::addColumn<QString>("example");
        QTest::addColumn<int>("study");
        QTest::newRow("copies") << "polo-shirt" << 1;
        QTest::newRow("cell") << "water-pump" << 1;
        QTest::newRow("two-sided") << "van-cab" << 1;
        QTest::newRow("staff") << "control-box" << 0;
        QTest::newRow("recovery") << "gearbox" << 0;
        QTest::newRow("gantt") << "city-bus" << 0;
    }

    void kindsOfLine() {
        QFETCH(const QString, example);
        QFETCH(const int, study);
        Driver user;
        solveExample(user, example, study);
        take(user.window, QTest::currentDataTag());
    }

    void choosingADesign() {
        Driver user;
        solveExample(user, "city-bike");
        take(user.window, "balance");
        turnTo(user, "questionTabs", 1);
        user.find<QAction>("addTradeOff")->trigger();
        user.type("importance1", "0.6");
        user.type("importance2", "0.9");
        take(user.window, "choose");
        for (const int design : {0, 2, 4}) {
            user.document.choose(design);
            user.click("addToShortlistButton");
        }
        user.click("comparePageButton");
        take(user.window, "compare");
    }

    void comparingMethods() {
        Driver user;
        solveExample(user, "washing-machine", 1);
        user.document.edit("rules", [](Project& project) { project.line.rules = {}; });
        user.click("comparePageButton");
        turnTo(user, "compareTabs", 1);
        user.find<QSpinBox>("methodSeconds")->setValue(1);
        user.find<QSpinBox>("methodSeeds")->setValue(2);
        user.click("runMethodsButton");
        user.waitUntil([&] { return user.find<QWidget>("runMethodsButton")->isEnabled(); });
        take(user.window, "methods");
    }

    void savingAStation() {
        Driver user;
        solveExample(user, "office-chair", 1);
        takeDialog(user, "improveDesignButton", "advice");
    }

    void workingOnADesign() {
        Driver user;
        solveExample(user, "city-bike", 2);
        takeDialog(user, "reportButton", "report");
        user.click("tasksPageButton");
        user.click("graph-stations");
        take(user.window, "tasks");
        user.click("balancePageButton");
        user.click("workOnDesignButton");
        take(user.window, "line");
        takeDialog(user, "simulateButton", "simulation");
    }

    void productsAndKindsOfWork() {
        Driver user;
        solveExample(user, "coffee-machines");
        user.click("showAreaKinds");
        take(user.window, "kinds");
        user.click("tasksPageButton");
        turnTo(user, "dataTabs", 3);
        take(user.window, "mix");
    }

    void importingASheet() {
        Driver user;
        user.willType(
            user.write("kettle.csv",
                       "Kettle line\nOp,Description,Std time (s),Predecessors,Station\n"
                       "10,Place base,8.5,,S1\n20,Fit heating plate,21,10,S1\n30,Fit thermostat,17.5,20,S2\n"
                       "40,Route cable,about 25,10,S2\n50,Fit switch,12,\"30, 40\",S3\n"));
        takeDialog(user, "importSheetButton", "import");
    }

    void noPictureOfTheManualIsLeftOut() {
        for (const QString& name : QDir(":/docs/images").entryList())
            QVERIFY2(m_taken.contains(name), qPrintable(name));
        QVERIFY(!m_taken.isEmpty());
    }
};

const bool hasPicturesTest = test::registerSuite<PicturesTest>();

} // namespace taktline::ui

#include "PicturesTest.moc"
