#include "tests/support/Checks.h"
#include "tests/support/Suite.h"

#include <cmath>

using namespace taktline;
using test::decimal;

class DecimalTest : public QObject {
    Q_OBJECT

private slots:
    void addsExactly() {
        QCOMPARE(decimal("0.1") + decimal("0.2"), decimal("0.3"));
        QCOMPARE(decimal("0.0001") * 10000, Decimal(1));
        QVERIFY(decimal("0.3") < decimal("0.3001"));
    }

    void readsEverySpelling() {
        for (const auto& [text, ticks] :
             std::vector<std::pair<std::string, std::int64_t>>{{"12", 120000},
                                                               {"010", 100000},
                                                               {".19", 1900},
                                                               {"5.", 50000},
                                                               {"+2", 20000},
                                                               {"-0.5", -5000},
                                                               {"1e3", 10000000},
                                                               {"25E-4", 25},
                                                               {"1.50000000", 15000},
                                                               {"0e99", 0},
                                                               {"1e12", 10000000000000000}}) {
            QCOMPARE(parseDecimal(text).reading, DecimalReading::Exact);
            QCOMPARE(decimal(text).ticks(), ticks);
        }
    }

    void roundsHalfAwayFromZero() {
        for (const auto& [text, ticks] :
             std::vector<std::pair<std::string, std::int64_t>>{{"0.00005", 1},
                                                               {"0.000049", 0},
                                                               {"-0.00005", -1},
                                                               {"0.99995", 10000},
                                                               {"1e-99999999999999999999", 0}}) {
            QCOMPARE(parseDecimal(text).reading, DecimalReading::Rounded);
            QCOMPARE(decimal(text).ticks(), ticks);
        }
    }

    void refusesWhatIsNoNumber() {
        for (const char* text :
             {"", ".", "-", "1,5", "1 ", "12s", "0x10", "1e", "e3", "nan", ".inf", "1.2.3", "1_000"})
            QVERIFY2(parseDecimal(text).reading == DecimalReading::NotANumber, text);
        for (const char* text : {"1000000000001", "1e13", "1e99999999999999999999"})
            QVERIFY2(parseDecimal(text).reading == DecimalReading::TooLarge, text);
    }

    void printsTheShortestSpelling() {
        QCOMPARE(decimal("100").toString(), "100");
        QCOMPARE(decimal("-0.0500").toString(), "-0.05");
        for (std::int64_t ticks = -20000; ticks <= 20000; ticks += 7)
            QCOMPARE(decimal(Decimal::fromTicks(ticks).toString()).ticks(), ticks);
    }

    void convertsFromDouble() {
        QCOMPARE(Decimal::fromDouble(0.1 + 0.2), decimal("0.3"));
        QVERIFY(!Decimal::fromDouble(std::nan("")));
        QVERIFY(!Decimal::fromDouble(1e13));
    }
};

const bool hasDecimalTest = test::registerSuite<DecimalTest>();

#include "DecimalTest.moc"
