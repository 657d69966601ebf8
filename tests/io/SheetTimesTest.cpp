#include "core/model/Mix.h"
#include "tests/io/Tables.h"
#include "tests/support/Suite.h"

using namespace taktline;
using namespace taktline::test::tables;

class SheetTimesTest : public QObject {
    Q_OBJECT

private slots:
    void doubtsTimesThatAreNone() {
        const std::string shift =
            "Prozess;Zeit (min);Ist (s)\nKleben;480;14\nSchleifen;480;22\nPacken;480;9\n";
        VERIFY_CONTAINS(read(shift), "as long as a shift in every row, so it may not be the task time. Say "
                                     "which column is, such as \"Ist (s)\". Use --column time=\"Ist (s)\"");
        QCOMPARE(read(shift, answered(shift, "Ist")), "1/Kleben=14 2/Schleifen=22 3/Packen=9");
        const std::string equal = "Id,Time,Dauer_x\nA,60,4\nB,60,9\nC,60,2\nD,60,7\n";
        VERIFY_CONTAINS(read(equal), "the same number in every row");
        VERIFY_CONTAINS(warningsOf(equal, {.columns = {{io::Role::Time, "B"}}}), "Every task takes 60");
        QCOMPARE(read("Id,Time,Duration\nA,4,4\nB,13,9\nC,15,2\nD,22,7\n"), "A=4 B=9 C=2 D=7");
    }

    void aHintNamesOnlyAColumnThatCouldBeTheTime() {
        VERIFY_CONTAINS(
            read("Task,Lp,Takt,Czas\nGlue up,1,60,4\nSand down,2,60,9\nPaint it,3,60,2\nPack it,4,60,7\n"),
            "Use --column time=\"Czas\".");
    }

    void twoKindsOfTimeAreNoProducts() {
        VERIFY_CONTAINS(read("Tarea;Tiempo Reloj;Tiempo Final\nA;10;11,2\nB;20;22,4\nC;5;5,6\n"),
                        "\"Tiempo Reloj\" and \"Tiempo Final\" could each be");
        VERIFY_CONTAINS(read("Fase;Tempo grezzo;Tempo corretto\nA;10;11\nB;20;25\nC;5;5\n"), "could each be");
        QCOMPARE(imported("Task,Time Van,Time Car\nA,10,11\nB,20,25\nC,5,4\n").project.line.products.size(),
                 2U);
    }

    void addsUpTheTimesParts() {
        const Line line = imported("Nr;Wertschöpfend [s];Nicht wertschöpfend [s];Verschwendung "
                                   "[s];Gehzeit\n1;10;2;4;1\n2;;3;;\n")
                              .project.line;
        QCOMPARE(line.tasks[0].time, Decimal(17));
        QCOMPARE(line.tasks[1].time, Decimal(3));
        WorkKinds kinds;
        kinds.add(line.tasks[0]);
        QCOMPARE(kinds.time(Category::ValueAdding), Decimal(10));
        QCOMPARE(kinds.time(Category::Necessary), Decimal(2));
        QCOMPARE(kinds.time(Category::Waste), Decimal(4));
        QVERIFY(line.products.empty());
        const Task chosen = imported("Id,Pick (s),Place (min)\nA,3,0.5\n",
                                     {.columns = {{io::Role::TimePart, "B"}, {io::Role::TimePart, "C"}}})
                                .project.line.tasks[0];
        QCOMPARE(chosen.time, Decimal(33));
        QCOMPARE(chosen.details.at("Pick (s)"), "3");
        QCOMPARE(read("Id,Value-adding (s),Waste (s)\n,s,s\nA,5,4\nB,1,\n"), "A=9 B=1");
        QCOMPARE(read("Id,Time,VA,NVA\nA,9,5,4\nB,3,1,2\n"), "A=9 B=3");
    }

    void keepsThreeKindsOfWorkApart() {
        const auto second = [](const std::string& other) {
            return imported("Id,Time,Type\nA,1," + other + "\nB,2,non value added\n")
                .project.line.tasks[1]
                .category;
        };
        QCOMPARE(second("Muda"), Category::Necessary);
        QCOMPARE(second("VA"), Category::Waste);
    }

    void worksOutATimeStudy() {
        const std::string study = "Elemento;Lecturas (s);;;;Valoración;Suplementos\n;1;2;3;4;;\nPegar "
                                  "base;9;11;x;10;110;15%\nLijar todo;20;0;22;;90;10%\n";
        QCOMPARE(read(study), "1/Pegar base=12.65 2/Lijar todo=20.79");
        const io::Grid grid = io::readGrid(study, "t");
        const io::TableImport table = io::importTable(grid, {});
        QCOMPARE(table.workings.at(3), "(9 + 11 + 10) ÷ 3 × 110 % × (1 + 15 %) = 12.65 ± 1.265");
        QCOMPARE(table.line.units.time, "s");
        QCOMPARE(read("Allowance,12%\n\nId,T1,T2,T3\nA,9,10,11\nB,20,20,20\n"), "A=11.2 B=22.4");
        QCOMPARE(read("Id,Observed time,Rating,Allowance\nA,10,1.2,1.1\nB,20,0.9,1.1\n"), "A=13.2 B=19.8");
        QCOMPARE(read("Id,Basic time,Rating,Allowance (%)\nA,10,120,10\nB,20,90,10\n"), "A=11 B=22");
        VERIFY_CONTAINS(warningsOf("Id,Time,Rating\nA,10,120\nB,20,90\n"), "is not applied");
        QCOMPARE(read("Cycle,Glue up,Sand down,Pack it\n1,4,8,2\n2,6,10,2\n3,5,9,2\n"),
                 "1/Glue up=5 2/Sand down=9 3/Pack it=2");
        QCOMPARE(read("Id,Cycle 1,Cycle 2\nA,4,21\nB,12,31\nC,15,34\n"), "A=5 B=9 C=3");
    }

    void aShareInAProductsRowIsReadWholeOrRefused() {
        const auto table = [](const std::string& van, const std::string& car) {
            return "Id,Model,Time,Share\nA,Van,10," + van + "\nA,Car,12,\nB,Van,5,\nB,Car,6," + car + '\n';
        };
        VERIFY_CONTAINS(read(table("10-15%", "85%")), "cell D2: \"10-15%\" is no share of demand. Type one");
        VERIFY_CONTAINS(read(table("\"1,200\"", "800")), "cell D2: The number 1,200 could have");
        VERIFY_CONTAINS(read(table("60%", "0.4")), "cell D5: The share \"0.4\" is not in the unit");
        VERIFY_CONTAINS(read(table("60%", "")), "There is no share of demand for \"Car\"");
        const Line line = imported(table("\"1,200\"", "800"), {.decimalMark = '.'}).project.line;
        QCOMPARE(line.products.at(0).share, Decimal(1200));
        QCOMPARE(line.products.at(1).share, Decimal(800));
        const std::string warnings = warningsOf(table("60%", "40"));
        VERIFY_CONTAINS(warnings, "shares of demand are read from \"Share\"");
        QVERIFY(warnings.find("does not count") == std::string::npos);
    }

    void aTimeThatStartsWithZeroKeepsItsStation() {
        const Line line = imported("Id,Station 1,Station 2\nA,10 s,\nB,,0 min 30 s\nC,,20 s\n").project.line;
        QCOMPARE(line.currentLine.at(1).tasks, (std::vector<TaskId>{"B", "C"}));
    }

    void aPercentSignIsNeverDropped() {
        VERIFY_CONTAINS(read("Id,Observed time (s),Allowance (min)\nA,100,15%\n"),
                        "cell C2: This allowance is a percentage");
        VERIFY_CONTAINS(read("Id,Observed time,Rating\nA,100,2%\n"), "cell C2: A rating of 2 is no pace");
        const std::string head = "Id,Time Van,Time Car\nShare,60%,";
        VERIFY_CONTAINS(read(head + "0.4\nA,10,20\n"), "cell C2: The share \"0.4\" is not in the unit");
        QCOMPARE(read(head + "40\nA,10,20\n"), "A=14");
    }

    void aFractionAmongPercentagesIsNotMisreadInSilence() {
        const std::string head = "Id,Observed time,Allowance\nA,100,";
        VERIFY_CONTAINS(
            read(head + "15%\nB,100,0.15\n"),
            "cell C3: The allowance 0.15 stands among percentages, and could mean 0.15 % or 15 %.");
        VERIFY_CONTAINS(read(head + "1.15\nB,100,15%\n"), "cell C2: The allowance 1.15 stands among");
        VERIFY_CONTAINS(warningsOf(head + "15\nB,100,0.15\n"), "0.15 is read as 0.15 %");
        QCOMPARE(read(head + "15%\nB,100,0.5%\nC,100,10\nD,100,0\n"), "A=115 B=100.5 C=110 D=100");

        io::Grid grid = io::readGrid(head + "15%\nB,100,0.15\n", "t");
        io::GridCell& stored = grid.sheets.at(0).cellAt({3, 2});
        stored.kind = io::GridCell::Kind::Number;
        stored.dressed = std::make_shared<const std::string>("15%");
        const io::TableImport table = io::importTable(grid, {});
        QVERIFY(table.isUsable());
        QCOMPARE(table.line.tasks.at(1).time, Decimal(115));
    }

    void anAllowanceWithAUnitIsATime() {
        QCOMPARE(read("Id,Observed time (s),Allowance\nA,100,3 s\nB,20,5 s\n"), "A=103 B=25");
        QCOMPARE(read("Id,Observed time (min),Allowance (min)\nA,10,0.5 min\nB,20,1\n"), "A=10.5 B=21");
        QCOMPARE(read("Id,Observed time (min),Allowance\nA,10,30 s\nB,20,10%\n"), "A=10.5 B=22");
        VERIFY_CONTAINS(read("Id,Observed time,Allowance\nA,100,3 s\nB,20,5 s\n"),
                        "cell C2: This allowance has a unit of time");
    }

    void aRatingOrAllowanceIsReadWholeOrRefused() {
        const auto withCells = [](const std::string& cells) {
            return read("Id,Observed time (s),Rating,Allowance\nA,100," + cells + "\nB,20,100,0\n");
        };
        for (const std::string time : {"1m30s", "1 min 30 s", "1:30", "1.5 min"})
            QCOMPARE(withCells("100," + time), "A=190 B=20");
        QCOMPARE(withCells("110 %,10 %"), "A=121 B=20");
        for (const std::string vague : {"10-15%", "10% + 5%", "1/8", "3-5 s", "3 s – 5 s", "15 or so"})
            VERIFY_CONTAINS(withCells("100," + vague),
                            "cell D2: \"" + vague + "\" is no rating or allowance. Type one");
        VERIFY_CONTAINS(withCells("90-95,10"), "cell C2: \"90-95\" is no rating");
        VERIFY_CONTAINS(withCells("2 s,10"), "cell C2: This rating has a unit of time");
        VERIFY_CONTAINS(read("Allowance,10-15%\n\nId,T1,T2,T3\nA,9,10,11\nB,20,20,20\n"),
                        "cell B1: \"10-15%\" is no rating or allowance");
        VERIFY_CONTAINS(read("Id,Time\nA,10 s – 15 s\nB,20 s\n"), "is not a number");
    }

    void theSheetsOwnStandardTimeCounts() {
        const Task task =
            imported(
                "Op,Obs 1,Obs 2,Obs 3,Total time,Rating,SMV\nA,27,30,33,90,100,0.6\nB,9,9,9,27,100,0.2\n")
                .project.line.tasks[0];
        QCOMPARE(task.time, test::decimal("0.6"));
        QCOMPARE(task.deviation, test::decimal("0.06"));
    }

    void marksAnOutlyingReading() {
        const std::string warnings =
            warningsOf("Id,Trial 1,Trial 2,Trial 3,Trial 4,Trial 5\nA,10,11,31,10,9\nB,5,5,6,5,5\n");
        VERIFY_CONTAINS(warnings, "cell D2: The reading 31 lies far");
        QVERIFY(warnings.find("cell D3") == std::string::npos);
    }

    void findsTheUnitOfTime() {
        const auto unitOf = [](const std::string& table, const io::ImportOptions& options = {}) {
            return imported(table, options).project.line.units.time;
        };
        QCOMPARE(unitOf("Id,SAM (per piece)\nA,0.4\n"), "min");
        QCOMPARE(unitOf("Id,Op. SMV\nA,0.4\n"), "min");
        QCOMPARE(unitOf("Id,SMV (s)\nA,24\n"), "s");
        QCOMPARE(unitOf("All times in minutes\nId,Time\nA,4\n"), "min");
        QCOMPARE(unitOf("Takt time in minutes\nId,Time\nA,4\n"), "");
        QCOMPARE(unitOf("Id,Time\nA,4\n", {.timeUnit = "cmin"}), "cmin");
        QCOMPARE(unitOf("Id,Time (s)\nA,4\n", {.timeUnit = "min"}), "s");
    }
};

const bool hasSheetTimesTest = test::registerSuite<SheetTimesTest>();

#include "SheetTimesTest.moc"
