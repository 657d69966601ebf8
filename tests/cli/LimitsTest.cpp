#include "tests/cli/Cli.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/support/Zip.h"

using namespace taktline;

namespace {

template <typename Piece>
std::string repeated(int count, Piece piece) {
    std::string text;
    for (int i = 1; i <= count; ++i)
        text += piece(std::to_string(i), std::to_string(i - 1));
    return text;
}

const std::string headedRows =
    R"(<row><c t="str"><v>Task</v></c><c t="str"><v>Time</v></c></row><row><c><v>1</v></c><c><v>5</v></c></row>)";

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

    void refuses(const std::string& name, const std::string& bytes, const char* cause) {
        m_cli.folder.write(name, bytes);
        const test::Outcome outcome = m_cli.runCapped("check " + QString::fromStdString(name));
        QVERIFY2(outcome.status == 2, (name + ": " + outcome.err).c_str());
        VERIFY_CONTAINS(outcome.err, name);
        VERIFY_CONTAINS(outcome.err, cause);
    }

    test::Cli m_cli;

private slots:
    void refusesYamlThatMultipliesOrNests() {
        refuses("aliases.yaml",
                "taktline: 1\na0: &a0 [x, x]\n" + repeated(60,
                                                           [](const auto& i, const auto& last) {
                                                               return "a" + i + ": &a" + i + " [*a" + last +
                                                                      ", *a" + last + "]\n";
                                                           }),
                "liases");
        refuses("deep.yaml", "taktline: 1\ntasks: " + std::string(100'000, '['), "deep");
        refuses("flat.yaml",
                "taktline: 1\nx: [" + repeated(10'000'000, [](const auto&, const auto&) { return "1,"; }) +
                    "1]\n",
                "limit");
    }

    void refusesWhatIsTooLarge() {
        std::filesystem::resize_file(m_cli.folder.write("huge.csv", "id,time\n"), std::uintmax_t{3} << 30);
        VERIFY_CONTAINS(m_cli.runCapped("check huge.csv").err, "64 MiB");
        refuses("tasks.csv",
                "id,time\n" + repeated(100'001, [](const auto& i, const auto&) { return i + ",1\n"; }),
                "100000 tasks");
        refuses("tasks.alb", "<number of tasks>\n2000000000\n<task times>\n1 1\n", "100000");
        refuses("number.csv", "id,time\nA,1e30\n", "beyond the limit");
        refuses("sum.csv", "id,time\nA,900000000\nB,900000000\n", "larger unit");
        const std::string all = repeated(1420, [](const auto& i, const auto&) { return i + ' '; });
        refuses("links.csv",
                "id,time,predecessors\n" +
                    repeated(1420, [&](const auto& i, const auto&) { return i + ",1," + all + '\n'; }),
                "2000000 links");
    }

    void refusesWorkbooksThatSwell() {
        refuses("bomb.xlsx", test::xlsxOf(std::string(140 << 20, ' ')), "128 MiB");
        refuses("wide.xlsx",
                test::xlsxOf(repeated(
                    5000, [](const auto& i, const auto&) { return "<c r=\"XFD" + i + "\"><v>1</v></c>"; })),
                "4000000 cells");
        refuses(
            "repeats.ods",
            test::odsOf(
                R"(<table-row number-rows-repeated="1048576"><table-cell number-columns-repeated="16384"><p>x</p></table-cell></table-row>)"),
            "4000000 cells");
        refuses("entities.ods", test::zipOf({{"content.xml", R"(<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>)"}}),
                "entities");
        refuses("nested.xlsx",
                test::xlsxOf(repeated(100'000, [](const auto&, const auto&) { return "<a>"; })), "nests");
    }

    void readsASheetWithAStrayCellInItsLastRow() {
        m_cli.folder.write(
            "stray.xlsx",
            test::xlsxOf(headedRows + R"(<row r="1048576"><c r="XFD1048576" t="str"><v>x</v></c></row>)"));
        const test::Outcome outcome = m_cli.runCapped("check stray.xlsx");
        QCOMPARE(outcome.status, 0);
        VERIFY_CONTAINS(outcome.err, "row 1048576");
    }

    void refusesATaskWithCountlessProducts() {
        refuses("many.yaml",
                "taktline: 1\ntasks:\n- id: A\n  times:\n" +
                    repeated(300'000, [](const auto& i, const auto&) { return "    P" + i + ": 1\n"; }),
                "unknown product P1.");
    }

    void convertsALongChain() {
        m_cli.folder.write("chain.csv",
                           "id,time,predecessors\n" + repeated(10'000, [](const auto& i, const auto& last) {
                               return i + ",1," + last + '\n';
                           }));
        for (const char* command : {"convert chain.csv chain.xlsx", "convert chain.xlsx chain.yaml",
                                    "convert chain.yaml chain.alb"})
            QCOMPARE(m_cli.runCapped(command).status, 0);
        VERIFY_CONTAINS(m_cli.folder.read("chain.alb"), "\n9999,10000\n");
    }
};

const bool hasLimitsTest = test::registerSuite<LimitsTest>();

#include "LimitsTest.moc"
