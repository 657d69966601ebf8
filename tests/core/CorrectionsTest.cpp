#include "core/front/Fingerprint.h"
#include "core/front/Keeping.h"
#include "core/run/Solve.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

using namespace taktline;

class CorrectionsTest : public QObject {
    Q_OBJECT

    static CheckedLine twoProducts(int otherShare) {
        return CheckedLine(
            {.tasks = {{.id = "A", .equipment = {"jig"}, .times = {{"P", Decimal(20)}}},
                       {.id = "B", .equipment = {"jig"}, .times = {{"Q", Decimal(20)}}}},
             .equipment = {{.id = "jig", .cost = Decimal(5)}},
             .products = {{.id = "P", .share = Decimal(1)}, {.id = "Q", .share = Decimal(otherShare)}}});
    }

    static RestoredFront reopened(const CheckedLine& line, const char* method, const char* cap,
                                  int proofVersion) {
        Study study{.minimize = {Objective::CycleTime, Objective::EquipmentCost}};
        study.limits[Objective::CycleTime] = Decimal(20);
        study.method = method;
        study.productCap = parseProductCap(cap);
        SavedFront saved = keepFront(line, study, solve(line, study));
        saved.proofVersion = proofVersion;
        saved.fingerprint = fingerprintOf(line, study, saved);
        return restoreFront(line, study, saved);
    }

private slots:
    void withdrawsProofsThatAFaultCouldHaveGiven() {
        const RestoredFront swept = reopened(twoProducts(1), "augmecon", "100%", 1);
        VERIFY_CONTAINS(swept.withdrawal.value_or(""), "lowered the cap");
        const RestoredFront rounded = reopened(twoProducts(2), "auto", "", 1);
        VERIFY_CONTAINS(rounded.withdrawal.value_or(""), "rounded each task");
        for (const Result& result : {swept.result, rounded.result}) {
            QCOMPARE(result.status, Status::Feasible);
            QCOMPARE(result.front.size(), 2U);
            QVERIFY(std::ranges::none_of(result.front, &FrontPoint::proven));
        }
    }

    void keepsSoundProofs() {
        for (const RestoredFront& restored :
             {reopened(twoProducts(1), "auto", "100%", 1), reopened(twoProducts(1), "augmecon", "20", 1),
              reopened(twoProducts(2), "augmecon", "100%", 2)}) {
            QVERIFY(restored.upToDate && !restored.withdrawal);
            QCOMPARE(restored.result.status, Status::Optimal);
        }
    }
};

const bool hasCorrectionsTest = test::registerSuite<CorrectionsTest>();

#include "CorrectionsTest.moc"
