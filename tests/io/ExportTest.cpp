#include "core/io/Convert.h"
#include "core/io/Export.h"
#include "core/io/MilpFile.h"
#include "core/io/ProjectFile.h"
#include "core/io/WriteError.h"
#include "core/io/grid/Package.h"
#include "core/io/sheets/Sheet.h"
#include "core/io/table/TableFile.h"
#include "core/model/Evaluator.h"
#include "tests/support/Checks.h"
#include "tests/support/Scratch.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"

#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>

#include <clocale>

using namespace taktline;
using test::decimal;
using Kind = test::WorkbookCell::Kind;

namespace {

void exportSample(const std::filesystem::path& path, const std::vector<int>& stationOf = {1, 1, 2},
                  const std::string& name = "Größe, \"L\"") {
    const CheckedLine line(
        {.units = {"s", "m"},
         .tasks = {{.id = "010", .name = "=SUM(A1)", .time = decimal("12.5"), .area = decimal("1.25")},
                   {.id = "B", .name = name, .time = Decimal(30)},
                   {.id = "C", .time = Decimal(17), .after = {"B"}}}});
    const auto pointOf = [&](const std::vector<int>& stations) {
        const auto design = std::make_shared<const Design>(sequentialDesign(line, stations));
        return FrontPoint{design, evaluate(line, defaultStudy(), *design).values, true};
    };
    const std::vector front{pointOf({1, 1, 1}), pointOf(stationOf)};
    io::exportDesign({line, defaultStudy(), front[1], front}, path);
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void writesAWorkbook() {
        const test::Scratch folder;
        exportSample(folder.path("a.XLSX"));
        const auto book = test::readWorkbook(folder.path("a.XLSX"));
        const test::WorkbookSheet tasks = book["Assignments"];
        QCOMPARE(tasks.texts(0), (QStringList{"Station", "Order", "Task", "Name", "Time (s)", "Area (m)"}));
        QCOMPARE(tasks.texts(1), (QStringList{"1", "1", "010", "=SUM(A1)", "12.5", "1.25"}));
        QCOMPARE(tasks.cell(1, 2).kind, Kind::Text);
        QCOMPARE(tasks.cell(1, 3).kind, Kind::Text);
        QCOMPARE(tasks.cell(1, 4).kind, Kind::Number);
        QCOMPARE(book["Stations"].texts(2), (QStringList{"2", "1", "17", "0", "25.5", "0.4", "42.5"}));
        QCOMPARE(book["Stations"].texts(3), (QStringList{"Total", "3", "59.5", "1.25", "25.5", "0.7", ""}));
        QCOMPARE(book["Front"].texts(2), (QStringList{"2", "2", "42.5", "1.25", "yes", "yes"}));
        QVERIFY(book["Summary"].beside("Proven").text.startsWith("yes"));
        QCOMPARE(folder.fileCount(), 1);
    }

    void writesCsv() {
        const test::Scratch folder;
        exportSample(folder.path("a.csv"));
        QCOMPARE(
            folder.read("a.csv"),
            "\uFEFFStation,Order,Task,Name,Time (s),Area (m),Station time (s),Station area (m),Proven\r\n"
            "1,1,010,'=SUM(A1),12.5,1.25,42.5,1.25,yes\r\n"
            "1,2,B,\"Größe, \"\"L\"\"\",30,0,42.5,1.25,yes\r\n"
            "2,1,C,,17,0,17,0,yes\r\n");
    }

    void showsEmptyStationsAndBrokenRules() {
        const test::Scratch folder;
        exportSample(folder.path("a.xlsx"), {1, 3, 1}, "_x0041_\uFFFF");
        const auto book = test::readWorkbook(folder.path("a.xlsx"));
        QCOMPARE(book["Stations"].texts(2), (QStringList{"2", "0", "0", "0", "30", "0", "30"}));
        QCOMPARE(book["Assignments"].cell(3, 3).text, "_x005F_x0041__xFFFF_");
        QVERIFY(book["Summary"].beside("Proven").text.startsWith("no"));
        QCOMPARE(book["Summary"].beside("Breaks a rule").text, "Task C comes before its predecessor B.");
    }

    void ignoresADecimalCommaLocale() {
        const test::Scratch folder;
        QProcess::execute("localedef",
                          {"-i", "de_DE", "-f", "ISO-8859-1", folder.path("de_DE").string().c_str()});
        qputenv("LOCPATH", folder.path().string().c_str());
        const auto restore = qScopeGuard([] {
            qunsetenv("LOCPATH");
            std::setlocale(LC_NUMERIC, "C");
        });
        if (!std::setlocale(LC_NUMERIC, "de_DE"))
            QSKIP("No German locale can be made here.");
        exportSample(folder.path("a.xlsx"));
        exportSample(folder.path("a.csv"));
        QCOMPARE(std::localeconv()->decimal_point, ",");
        QCOMPARE(test::readWorkbook(folder.path("a.xlsx"))["Assignments"].cell(1, 4).text, "12.5");
        VERIFY_CONTAINS(folder.read("a.csv"), ",12.5,");
    }

    void aTextLongerThanACellReadsBackWhole() {
        Line line{.tasks = {{.id = "last", .time = Decimal(1)}}, .currentLine = {{}}};
        for (int task = 0; task < 2500; ++task) {
            line.tasks.push_back(
                {.id = "Größe-prüfen-an-Stelle-" + std::to_string(task), .time = Decimal(1)});
            line.tasks.front().after.push_back(line.tasks.back().id);
            line.tasks.front().name += "ein längerer … Satz.";
        }
        line.currentLine.front().tasks = line.tasks.front().after;
        line.rules.together = {line.tasks.front().after};
        const test::Scratch folder;
        io::saveAs({.line = line}, folder.path("long.xlsx"));
        const io::LoadedProject loaded = io::loadProject(folder.path("long.xlsx"));
        QVERIFY(loaded.project.line == line && loaded.diagnostics.empty());
    }

    void aControlCodeIsEscapedInFormulasToo() {
        const test::Scratch folder;
        const io::Sheet sheet{"Loads", true, {{{"Van\x01"}}, {{io::Formula{"A1", "Van\x1B"}}}}};
        io::writeWorkbook({&sheet, 1}, folder.path("a.xlsx"));
        QCOMPARE(io::loadGrid(folder.path("a.xlsx")).sheets.at(0).rows.at(1)[0].text, "Van\x1B");
    }

    void theTitlesOfAChartStayText() {
        const test::Scratch folder;
        const io::Sheet sheet{.name = "Front",
                              .rows = {{{"A", "B"}}, {{Decimal(1), Decimal(2)}}},
                              .charts = {{.title = "Front",
                                          .acrossTitle = "=1+1",
                                          .upTitle = "Time\x01",
                                          .source = "Front",
                                          .rows = 1,
                                          .series = {{1, 0x2F78C4}}}}};
        io::writeWorkbook({&sheet, 1}, folder.path("a.xlsx"));
        const std::string bytes = folder.read("a.xlsx");
        std::string texts;
        io::Package(bytes, "a.xlsx")
            .read("xl/charts/chart1.xml",
                  {.open = [](const io::XmlTag&) {}, .text = [&](std::string_view text) { texts += text; }});
        VERIFY_CONTAINS(texts, " =1+1");
        VERIFY_CONTAINS(texts, "Time_x0001_");
    }

    void aBenchmarkFileSaysWhatItLosesOfTheStudy() {
        const test::Scratch folder;
        const auto lostOf = [&](const Study& study) {
            const Project project{.line = {.tasks = {{.id = "1", .time = Decimal(4)}}}, .studies = {study}};
            return io::saveAs(project, folder.path("a.alb"));
        };
        using Parts = std::vector<std::string>;
        Study study{.minimize = {Objective::CycleTime}};
        study.limits[Objective::Stations] = Decimal(1);
        QCOMPARE(lostOf(study), Parts());
        study.exactStations = true;
        QCOMPARE(lostOf(study), Parts{"exact number of stations"});
        study.exactStations = false;
        study.limits[Objective::Area] = Decimal(3);
        study.shape = Shape::U;
        study.maxCopies = 2;
        QCOMPARE(lostOf(study), (Parts{"other limits", "shape", "copies"}));
        QCOMPARE(lostOf({.work = Work::Crew}), Parts{"kind of work"});
        QCOMPARE(lostOf(defaultStudy()), Parts());
        QCOMPARE(lostOf({.minimize = {Objective::Stations, Objective::Area}}), Parts{"objectives"});
        Study cheapest{.minimize = {Objective::EquipmentCost}};
        cheapest.limits[Objective::CycleTime] = Decimal(9);
        QCOMPARE(lostOf(cheapest), Parts{"objectives"});
    }

    void aBenchmarkFileKeepsTheSidesOfATwoSidedLine() {
        const test::Scratch folder;
        const std::filesystem::path path = folder.path("a.alb");
        Study study{.minimize = {Objective::Stations, operatorsObjective}, .work = Work::TwoSided};
        study.limits[Objective::CycleTime] = Decimal(9);
        Project project{
            .line = {.tasks = {{.id = "1", .time = Decimal(4), .side = Side::Right},
                               {.id = "2", .time = Decimal(5), .after = {"1"}, .side = Side::Left},
                               {.id = "3", .time = Decimal(6), .after = {"2"}}}},
            .studies = {study}};
        QVERIFY(io::saveAs(project, path).empty());
        const Project again = io::loadProject(path).project;
        QCOMPARE(again.line.tasks, project.line.tasks);
        QCOMPARE(again.studies.at(0).work, Work::TwoSided);
        QCOMPARE(again.studies.at(0).minimize, study.minimize);

        project.studies[0].work = Work::Sequential;
        project.studies[0].minimize = {Objective::Stations};
        QCOMPARE(io::saveAs(project, path), std::vector<std::string>{"sides"});
        QCOMPARE(io::loadProject(path).project.studies.at(0).work, Work::Sequential);
    }

    void noNameOfAMilpLooksLikeAnExponent() {
        const CheckedLine line({.tasks = {{.id = "A", .time = Decimal(1), .equipment = {"jig"}}},
                                .equipment = {{.id = "jig", .cost = Decimal(5)}}});
        const QString text =
            QString::fromStdString(io::milpText(line, {.minimize = {Objective::EquipmentCost}}));
        QVERIFY(text.contains("equipment_cost") && !text.contains(QRegularExpression(R"([\s:]e\w*_)")));
    }

    void keepsTheOldFileOnFailure() {
        const test::Scratch folder;
        const std::filesystem::path path = folder.write("a.xlsx", "old");
        VERIFY_CONTAINS(
            test::errorOf<io::WriteError>([&] {
                io::writeWorkbook(std::array{io::Sheet{"Notes", false, {{{std::string(40000, 'x')}}}}}, path);
            }),
            "32767");
        VERIFY_CONTAINS(test::errorOf([&] { exportSample(folder.path("a.pdf")); }), ".xlsx or .csv");
        QCOMPARE(folder.read("a.xlsx"), "old");
        QCOMPARE(folder.fileCount(), 1);
    }
};

const bool hasExportTest = test::registerSuite<ExportTest>();

#include "ExportTest.moc"
