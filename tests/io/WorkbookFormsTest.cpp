#include "tests/io/Tables.h"
#include "tests/support/Suite.h"
#include "tests/support/Zip.h"

using namespace taktline;
using namespace taktline::test::tables;

namespace {

/// A workbook whose parts have unusual names. Its styles show minutes, seconds, an id, a clock and elapsed
/// hours.
std::string bookOf(const std::string& rows, const std::string& afterRows = {},
                   const std::string& afterSheets = {}) {
    return test::zipOf(
        {{"_rels/.rels",
          R"(<Relationships><Relationship Type="/officeDocument" Target="/book/main.xml"/></Relationships>)"},
         {"book/main.xml",
          R"(<workbook><sheets><sheet name="Sheet1" r:id="a"/></sheets>)" + afterSheets + "</workbook>"},
         {"book/_rels/main.xml.rels",
          R"(<Relationships><Relationship Id="a" Type="/worksheet" Target="../data/./my%20sheet.xml"/>)"
          R"(<Relationship Id="b" Type="/styles" Target="looks.xml"/></Relationships>)"},
         {"book\\looks.xml",
          R"(<styleSheet><numFmts><numFmt numFmtId="170" formatCode="0.0\ \M\i\n\."/><numFmt numFmtId="171" formatCode='General" sec"'/>)"
          R"(<numFmt numFmtId="172" formatCode='"AG-"00'/></numFmts><cellXfs><xf/><xf numFmtId="170"/><xf numFmtId="171"/>)"
          R"(<xf numFmtId="172"/><xf numFmtId="21"/><xf numFmtId="46"/></cellXfs></styleSheet>)"},
         {"data/my sheet.xml", "<!DOCTYPE worksheet><worksheet><sheetData>" + rows + "</sheetData>" +
                                   afterRows + "</worksheet>"}});
}

} // namespace

class WorkbookFormsTest : public QObject {
    Q_OBJECT

private slots:
    void aMergedTimeIsThatOfEachProduct() {
        const std::string rows =
            row({"Id", "Time A", "Time B", "Time C"}) + row({"x", "3", "5"}) + row({"y", "1", "2", "4"});
        const Task task = imported(bookOf(rows, R"(<mergeCells><mergeCell ref="C2:D2"/></mergeCells>)"))
                              .project.line.tasks[0];
        QCOMPARE(task.times, (AmountsById{{"A", Decimal(3)}, {"B", Decimal(5)}, {"C", Decimal(5)}}));
    }

    void doubtsFormulasThatWereNeverWorkedOut() {
        const std::string zero = "<c><f>A2</f><v>0</v></c>";
        const std::string rows = row({"Id", "After", "Time"}) + row({"1", "-", "4"}) + row({"2", zero, "5"});
        VERIFY_CONTAINS(read(bookOf(rows, {}, R"(<calcPr fullCalcOnLoad="true"/>)")),
                        "cell B3: The cell holds a formula that was never worked out");
        VERIFY_CONTAINS(warningsOf(bookOf(rows)), "cell B3: This formula stores nothing");
        VERIFY_CONTAINS(read(bookOf(row({"Id", "Time"}) + row({"1", zero}))),
                        "cell B2: The time is a formula");
        QCOMPARE(warningsOf(bookOf(rows + row({"3", "<c><f>A3</f><v>2</v></c>", "6"}))), "");
    }

    void heedsWhatAFormatShows() {
        const auto styled = [](int style, const std::string& value) {
            return "<c s=\"" + std::to_string(style) + "\"><v>" + value + "</v></c>";
        };
        QCOMPARE(
            read(bookOf(row({"Id", "Time"}) + row({"A", styled(1, "1.25")}) + row({"B", styled(2, "20")}))),
            "A=75 B=20");
        QCOMPARE(read(bookOf(row({"Id", "Time", "After"}) + row({styled(3, "5"), "1"}) +
                             row({styled(3, "12"), "2", "AG-05"}) + row({styled(3, "13"), "4", "5; 12"}))),
                 "AG-05=1 AG-12=2<AG-05 AG-13=4<AG-05<AG-12");
        const std::string hidden = bookOf(row({"Id", "Time"}) + row({"A", styled(4, "45000.000520833333")}) +
                                          row({"B", styled(5, "1.5")}));
        QCOMPARE(read(hidden), "A=45 B=129600");
        VERIFY_CONTAINS(warningsOf(hidden), "days that its format hides");
    }

    void readsIsoTimes() {
        const auto iso = [](const std::string& text) { return "<c t=\"d\"><v>" + text + "</v></c>"; };
        QCOMPARE(read(bookOf(row({"Id", "Time"}) + row({"A", iso("PT1M5.5S")}) +
                             row({"B", iso("1899-12-31T00:02:00Z")}) + row({"C", iso("T00:00:07")}))),
                 "A=65.5 B=120 C=7");
        VERIFY_CONTAINS(read(bookOf(row({"Id", "Time"}) + row({"A", iso("2024-03-01T00:00:00")}))),
                        "turned into a date");
    }

    void saysWhatIsHidden() {
        const std::string book =
            bookOf(row({"Id", "Time", "Area"}) +
                       R"(<row hidden="true"><c><v>1</v></c><c><v>4</v></c></row>)" + row({"2", "5", "1"}),
                   R"(<cols><col min="3" max="4" hidden="1"/></cols>)");
        VERIFY_CONTAINS(warningsOf(book), "--skip-rows 2");
        VERIFY_CONTAINS(warningsOf(book), "The column \"Area\" is hidden");
        QCOMPARE(read(book, answered(book, "hidden")), "2=5");
    }

    void readsEveryFormOfAnOpenDocumentCell() {
        const auto text = [](const std::string& words) {
            return "<table-cell><p>" + words + "</p></table-cell>";
        };
        const auto task = [&](const std::string& id, const std::string& cells,
                              const std::string& attributes = {}) {
            return "<table-row " + attributes + '>' + text(id) + cells + "</table-row>";
        };
        const std::string headings = task("Id", text("Time") + text("After"));
        const std::string book = test::odsOf(
            headings +
            task(
                "A",
                R"(<table-cell value-type="float" value="1.25"><p>1,3 min</p><g><rect><p>9</p></rect></g></table-cell>)") +
            task(
                "B",
                R"(<table-cell value-type="date" date-value="1899-12-31T00:00:20"><p>00:20</p></table-cell><table-cell value-type="string" string-value="A"><p>see</p></table-cell>)") +
            task(
                "C",
                R"(<table-cell value-type="time" time-value="PT24H00M30S" number-columns-spanned="2"><p>00:00:30</p></table-cell><covered-table-cell><p>B</p></covered-table-cell>)",
                R"(visibility="filter")"));
        QCOMPARE(read(book), "A=75 B=20<A C=30");
        VERIFY_CONTAINS(warningsOf(book), "hidden in the sheet");
        VERIFY_CONTAINS(read(test::odsOf(headings + task("A", R"(<table-cell formula="of:=1+1"/>)"))),
                        "cell B2: The time is a formula");
        VERIFY_CONTAINS(
            warningsOf(test::odsOf(
                headings +
                task("A", R"(<table-cell value-type="time" time-value="PT2H"><p>02:00</p></table-cell>)"))),
            "hours and minutes");
    }

    void aRefusalNamesItsCause() {
        const auto main = [](const std::string& part) {
            return test::zipOf(
                {{"_rels/.rels", R"(<Relationships><Relationship Type="/officeDocument" Target=")" + part +
                                     R"("/></Relationships>)"}});
        };
        VERIFY_CONTAINS(read(main("xl/workbook.bin")), ".xlsb");
        VERIFY_CONTAINS(read(main("word/document.xml")), "a document");
        VERIFY_CONTAINS(read(test::zipOf({{"tasks.csv", "Id,Time"}})), "zip archive");
        VERIFY_CONTAINS(
            read(test::zipOf({{"content.xml", "\x01\x02"},
                              {"META-INF/manifest.xml", "<manifest><encryption-data/></manifest>"}})),
            "password");
        VERIFY_CONTAINS(read(test::zipOf({{"content.xml", "<document><body><text/></body></document>"}})),
                        "a document");
        VERIFY_CONTAINS(read("\xEF\xBB\xBF <!-- saved -->\n<div><table><tr><td>Time</td></tr></table>"),
                        "web page");
        VERIFY_CONTAINS(read("MIME-Version: 1.0\nX-Document-Type: Workbook\n"), "web page");
        VERIFY_CONTAINS(read("%PDF-1.7\n\x80\x81"), "a PDF");
    }

    void reportsItsProgressAndCanBeEnded() {
        std::string table = "Id,Time\n";
        for (int task = 0; task < 10'000; ++task)
            table += std::to_string(task) + ",1\n";
        std::vector<double> reports;
        io::readGrid(table, "t", {}, [&](double done) { reports.push_back(done); });
        QVERIFY(reports.size() > 1 && std::ranges::is_sorted(reports) && reports.back() <= 1);
        const auto end = [](double) { throw std::runtime_error("enough"); };
        QCOMPARE(
            test::errorOf<std::runtime_error>([&] { io::readGrid(bookOf(row({"Time"})), "t", {}, end); }),
            "enough");
    }
};

const bool hasWorkbookFormsTest = test::registerSuite<WorkbookFormsTest>();

#include "WorkbookFormsTest.moc"
