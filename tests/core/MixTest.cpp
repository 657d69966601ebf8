#include "core/edit/ProductEdits.h"
#include "core/model/Evaluator.h"
#include "core/model/Mix.h"
#include "core/model/Validation.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

using namespace taktline;
using test::decimal;

namespace {

Line mixedLine() {
    return {.tasks = {{.id = "A", .position = "front", .times = {{"Van", Decimal(10)}, {"Car", Decimal(4)}}},
                      {.id = "B", .position = "rear", .times = {{"Car", Decimal(9)}}},
                      {.id = "C", .time = Decimal(2), .after = {"A"}, .position = "rear"}},
            .products = {{"Van", {}, Decimal(100)}, {"Car", {}, Decimal(200)}}};
}

} // namespace

class MixTest : public QObject {
    Q_OBJECT

private slots:
    void weighsTimesByDemand() {
        Line data = mixedLine();
        data.tasks[1].times["Car"] = Decimal(10);
        const CheckedLine line(data);
        QCOMPARE(line.task(0).time, Decimal(6));
        QCOMPARE(line.task(1).time, decimal("6.6667"));
        QCOMPARE(line.task(2).time, Decimal(2));
    }

    void theEvaluatorMeasuresAndCapsEachProduct() {
        const CheckedLine line(mixedLine());
        const Design design = sequentialDesign(line, std::vector{1, 1, 1});
        Study study{.limits = {{std::nullopt, Decimal(14)}}, .productCap = ProductCap{Decimal(110), true}};
        QCOMPARE(evaluate(line, study, design).stations[0].productTimes,
                 (std::vector{Decimal(12), Decimal(15)}));
        QVERIFY(evaluate(line, study, design).feasible());
        study.productCap->value = Decimal(105);
        QCOMPARE(evaluate(line, study, design).violations.at(0).message,
                 "Station 1 takes 15 on product Car, more than the cap of 14.7.");
        QCOMPARE(productTimesOf(line, std::vector{0, 1, 2}, Work::Parallel),
                 (std::vector{Decimal(12), Decimal(11)}));
    }

    void nonsenseGetsAMessage() {
        const auto errorsAfter = [](auto change) {
            Line line = mixedLine();
            change(line);
            return test::textOf(validate(line));
        };
        VERIFY_CONTAINS(errorsAfter([](Line& line) { line.products[0].share = Decimal(-1); }),
                        "Product Van has a negative share");
        VERIFY_CONTAINS(errorsAfter([](Line& line) { line.products[0].share = line.products[1].share = {}; }),
                        "share of zero");
        VERIFY_CONTAINS(errorsAfter([](Line& line) { line.products.pop_back(); }),
                        "Task B has a time for the unknown product Car");
        const ProductCap cap{Decimal(110), true};
        VERIFY_CONTAINS(test::textOf(validate(mixedLine(), {.productCap = cap})), "no takt");
        VERIFY_CONTAINS(test::textOf(validate(Line(), {.productCap = cap})), "no products");
        VERIFY_CONTAINS(test::textOf(validate(
                            mixedLine(), {.work = Work::Parallel, .productCap = ProductCap{Decimal(9)}})),
                        "sequential");
    }

    void blanksDoNotTurnAPercentageIntoATime() {
        for (const char* text : {"110%", "110 %", "110% "})
            QVERIFY(parseProductCap(text) == (ProductCap{Decimal(110), true}));
        QVERIFY(parseProductCap("66 ") == ProductCap{Decimal(66)});
        QVERIFY(!parseProductCap("% "));
    }

    void editsKeepTheTimesRight() {
        Project project{.line = mixedLine()};
        Line& line = project.line;
        renameProducts(line, {{0, "Car"}, {1, "Van"}});
        QCOMPARE(timeFor(line.tasks[0], "Car"), Decimal(10));
        setProductTime(line, line.tasks[2], "Van", std::nullopt);
        QCOMPARE(line.tasks[2].times, (std::map<ProductId, Decimal>{{"Car", Decimal(2)}}));
        applyMix(line);
        removeProducts(project, {1});
        applyMix(line);
        QCOMPARE(line.tasks[0].time, Decimal(10));
        QCOMPARE(line.tasks[1].time, Decimal());
    }
};

const bool hasMixTest = test::registerSuite<MixTest>();

#include "MixTest.moc"
