#include "core/io/table/Import.h"
#include "core/io/table/TableFile.h"
#include "tests/io/Tables.h"
#include "tests/support/Checks.h"
#include "tests/support/Suite.h"
#include "tests/support/Zip.h"

#include <QFile>

using namespace taktline;
using namespace taktline::test::tables;

namespace {

/// The unit of time, and the first task's time on each product.
std::string mixOf(const std::string& bytes, const io::ImportOptions& options = {}) {
    try {
        const Line line = imported(bytes, options).project.line;
        std::string text = '[' + line.units.time + ']';
        for (const Product& product : line.products)
            text += ' ' + product.id + '=' + line.tasks.at(0).times.at(product.id).toString();
        return text;
    } catch (const InputError& error) {
        return error.what();
    }
}

std::string fixture(const QString& name) {
    QFile file(":/tables/" + name);
    return file.open(QFile::ReadOnly) ? file.readAll().toStdString() : "";
}

struct Case {
    std::string table;
    std::string expected;
};

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private slots:
    void readsEveryWorkbookFormatAlike() {
        for (const char* name : {"kettle.xlsx", "kettle.ods", "kettle.xls"}) {
            QCOMPARE(read(fixture(name)), "1/Gehäuse 外壳=50 2/Fit lid=120.5<1 3/Test=100<1<2");
            const io::LoadedProject loaded = imported(fixture(name));
            QCOMPARE(loaded.project.line.units.time, "s");
            QCOMPARE(loaded.project.line.currentLine,
                     (std::vector<CurrentStation>{{"S1", {"1", "2"}}, {"S2", {"3"}}}));
            VERIFY_CONTAINS(test::textOf(loaded.diagnostics),
                            "sheet Kettle, row 7: This row is not read as a task, because it is a total");
            QCOMPARE(read(fixture(name), {.sheet = "last year"}), "1=5 2=5<1");
            VERIFY_CONTAINS(read(fixture(name), {.sheet = "Pot"}), "\"Kettle\" and \"Notes\"");
        }
    }

    void aTruncatedWorkbookIsRefusedOrWhole() {
        for (const char* name : {"kettle.xlsx", "kettle.ods", "kettle.xls"}) {
            const std::string bytes = fixture(name);
            for (std::size_t size = 4; size < bytes.size(); size += 251)
                if (const std::string result = read(bytes.substr(0, size)); result != read(bytes))
                    VERIFY_CONTAINS(result, "cut short");
        }
    }

    void knowsTheHeadingsOfTenLanguages() {
        for (const char* headings :
             {"Task ID;Description;Duration (sec);Immediate Predecessor(s)",
              "Nr.;Arbeitsgang;Vorgabezeit in Sekunden;Vorgänger", "N°;Tâche;Durée;Antécédents",
              "Nº;Descripción;Tiempo [s];Precedencias", "Código;Tarefa;Duração;Predecessoras",
              "Codice;Attività;Durata;Predecessori", "GÖREV NO;İŞ TANIMI;SÜRE;ÖNCÜLLER",
              "编号;工序名称;作业时间（秒）;紧前工序", "番号;作業名;作業時間;先行作業",
              "번호;작업명;소요시간;선행작업", "op_code;taskName;durationSec;depends_on"})
            QCOMPARE(read(headings + std::string("\nA;Glue up;5;\nB;Sand down;4;A\n")),
                     "A/Glue up=5 B/Sand down=4<A");
    }

    void checksHeadingsAgainstTheCells() {
        for (const Case& each : std::vector<Case>{
                 {"Operation,Time,After\nOP10,5,\nOP20,4,OP10", "OP10=5 OP20=4<OP10"},
                 {"Operation,Time,After\nGlue up,5,\nSand down,4,1", "1/Glue up=5 2/Sand down=4<1"},
                 {"Operation,Time,After\nGlue up,5,\nSand down,4,glue up", "Glue up=5 Sand down=4<Glue up"},
                 {"No,Name,Time,After\n7,Glue up,5,\n8,Sand,4,Glue up", "7/Glue up=5 8/Sand=4<7"},
                 {"task,id,time,predecessors\n1,500,5,\n2,510,4,1", "1=5 2=4<1"},
                 {"Pos.,Bezeichnung,Zeit,Vorgänger\n10,Kleben,5,\n20,Schleifen,4,10",
                  "10/Kleben=5 20/Schleifen=4<10"},
                 {"Task,Start time,Cycle time,Pred 1,Pred 2\nA,0,5,,\nB,5,4,,\nC,9,1,A,B", "A=5 B=4 C=1<A<B"},
                 {"Task,Time,After\n,(min),\nA,5,\nB,4,A", "A=5 B=4<A"},
                 {"Time\n5\n4", "1=5 2=4"}})
            QCOMPARE(read(each.table), each.expected);
    }

    void readsAnyUsualEncodingAndSeparator() {
        using namespace std::string_literals;
        for (const Case& each : std::vector<Case>{
                 {"Nr;Name;Zeit;Vorg\xE4nger\r\n1;T\xFCr;2,5;\r\n", "1/Tür=2.5"},
                 {"No;\xDD\xFE Tan\xFDm\xFD;S\xFCre\n1;D\xF6\xFE"
                  "e;2\n",
                  "1/Döşe=2"},
                 {"\xB1\xE0\xBA\xC5,\xC3\xFB\xB3\xC6,\xCA\xB1\xBC\xE4\n1,\xBC\xD0\xBD\xF4,2\n", "1/夹紧=2"},
                 {"\x94\xD4\x8D\x86,\x8E\x9E\x8A\xD4\n1,2\n", "1=2"},
                 {"\xB9\xF8\xC8\xA3,\xBD\xC3\xB0\xA3\n1,2\n", "1=2"},
                 {"\xFF\xFEi\0d\0\t\0t\0i\0m\0e\0\n\0A\0\t\0"
                  "2\0"s,
                  "A=2"},
                 {"sep=;\nid;name;time\nA;\"x;\"\"y\"\"\";2", "A/x;\"y\"=2"},
                 {"id,name,time\n-,-,s\nA,x,2\nB,y,3", "A/x=2 B/y=3"},
                 {"id|time\n=\"010\"|2", "010=2"},
                 {"id  name  time\nA   Glue up  2", "A/Glue up=2"}})
            QCOMPARE(read(each.table), each.expected);
        QCOMPARE(read("id,name,time\nA,\xC4\xE0,2", {.encoding = "windows-1251"}), "A/Да=2");
        VERIFY_CONTAINS(warningsOf("id,name,time\nA,T\xFCr\xF0,2"), "does not say how its text is encoded");
    }

    void readsNumbersAsPeopleWriteThem() {
        for (const Case& each :
             std::vector<Case>{{"id;time\nA;.19\nB;12,5\nC;1 250,5\nD;１２", "A=0.19 B=12.5 C=1250.5 D=12"},
                               {"id;time\nA;1,250\nB;0,5", "A=1.25 B=0.5"},
                               {"id;time\nA;1.250\nB;0,5", "A=1250 B=0.5"},
                               {"id;time\nA;1:30\nB;0:02:00,5", "A=90 B=120.5"},
                               {"id;time (h:mm)\nA;1:30", "A=5400"},
                               {"id;time\nA;2 min\nB;1,5 Min.", "A=2 B=1.5"},
                               {"id;time (min)\nA;2\nB;30 s\nC;1m30s", "A=120 B=30 C=90"}})
            QCOMPARE(read(each.table), each.expected);
        QCOMPARE(imported("id;time;area (m²)\nA;2 min;1,5").project.line.units, (Units{"min", "m²"}));
        QCOMPARE(read("id;time\nA;1,250", {.decimalMark = '.'}), "A=1250");
        const std::string shortClock =
            test::xlsxOf(row({"id", "time"}) + row({"A", R"(<c s="2"><v>0.0625</v></c>)"}));
        QCOMPARE(read(shortClock), "A=5400");
        VERIFY_CONTAINS(warningsOf(shortClock), "hours and minutes");
    }

    void readsPredecessorsInEveryForm() {
        const auto after = [](const std::string& cell) {
            return read("id\ttime\tafter\nX\t1\t" + cell + "\n4\t1\n6\t1\nT2\t1\nA/1 b\t1\n007\t1\n");
        };
        for (const char* list : {"4,6", "4;6", "4 6", "[4, 6]", "4|6", "4 & 6", "4 and 6", "4、6", "4.6",
                                 "4-6", "4.0, 06", "['4', '6']", "4,6,4"})
            VERIFY_CONTAINS(after(list), "X=1<4<6 4=");
        for (const char* none : {"", "-", "0", "None", "keine", "[]", "n/a", "—"})
            VERIFY_CONTAINS(after(none), "X=1 4=");
        VERIFY_CONTAINS(after("t2 a/1 B, 7"), "X=1<T2<A/1 b<007 4=");
        QCOMPARE(read("id,time,after\n0,1,0\n1,1,0"), "0=1 1=1<0");
        QCOMPARE(read("id,time,after\n1,1,\n2,1,\n3,1,1,2"), "1=1 2=1 3=1<1<2");
        QCOMPARE(read("id,time,successors\nA,1,B C\nB,1,end\nC,1,"), "A=1 B=1<A C=1<A");
    }

    void takesLinksFromAListOrAMatrix() {
        const std::string tasks = "id,time\nA,1\nB,1\nC,1\n";
        for (const char* links :
             {"From,To\nA,B\nB,C", "Before,After\nA,B\nB,C", "Task,Predecessors\nB,A\nC,B", "A,B\nB,C",
              ",A,B,C\nA,0,1,0\nB,0,0,x\nC,0,0,0", ",A,B,C\nA,,,\nB,1,,\nC,,1,"})
            QCOMPARE(read(tasks, {}, links), "A=1 B=1<A C=1<B");
        QCOMPARE(read("id,time,A,B,C\nA,1,,1,\nB,1,,,1\nC,1,,,"), "A=1 B=1<A C=1<B");
        const std::string mixed = ",A,B,C\nA,,1,\nB,,,\nC,1,,";
        VERIFY_CONTAINS(read(tasks, {}, mixed), "--matrix");
        QCOMPARE(read(tasks, {.matrixOrder = io::MatrixOrder::ColumnFirst}, mixed), "A=1<B B=1 C=1<A");
        VERIFY_CONTAINS(read(tasks, {}, "From,To\nA,D"),
                        "links, cell B2: A link names the unknown task \"D\"");
        VERIFY_CONTAINS(warningsOf(tasks), "no precedence");
        QCOMPARE(read(tasks, {.rowOrder = true}), "A=1 B=1<A C=1<B");
    }

    void passesOverTitlesAndTotalsAndSaysSo() {
        const std::string table =
            "Line 3\n\nNo,Name,Time\n,Frame,\n1,Total check,5\n\n2,Sand,4\n,Subtotal,9\nNo,Name,Time\n"
            "3,Pack,1\n,,10\nTakt time,,60\nChecked by,Quality,\n";
        QCOMPARE(read(table), "1/Total check=5 2/Sand=4 3/Pack=1");
        for (const int number : {1, 4, 8, 9, 11, 12, 13})
            VERIFY_CONTAINS(warningsOf(table), "row " + std::to_string(number) + ": This row is not read");
        VERIFY_CONTAINS(warningsOf("id,time,Colour\nA,1,red"), "does not count in the balance: \"Colour\"");
    }

    void makesStationsAndEquipment() {
        const Line line =
            imported(
                "id,time,Machine,Station,Side\nA,1,Press,OP10,left\nB,1,press; Saw,OP2,\nC,1,manual,OP10,")
                .project.line;
        QCOMPARE(line.currentLine, (std::vector<CurrentStation>{{"OP2", {"B"}}, {"OP10", {"A", "C"}}}));
        QCOMPARE(line.equipment, (std::vector<Equipment>{{"Press"}, {"Saw"}}));
        QCOMPARE(line.tasks[1].equipment, (std::vector<EquipmentId>{"Press", "Saw"}));
        QCOMPARE(line.tasks[0].position, "left");
        QCOMPARE(imported("id,time,Station\nA,1,Frame\nB,1,\nC,1,Brakes").project.line.currentLine,
                 (std::vector<CurrentStation>{{"Frame", {"A", "B"}}, {"Brakes", {"C"}}}));
    }

    void readsProductsAndCategories() {
        for (const char* top :
             {"id,Time Van (75%),Time Car (25%),Type", "id,Zeit Van,Zeit Car,Kategorie\nAnteil,300,100,",
              "id,Time,,Category\n,Van,Car,\nShare,3,1,", "id,Model Van,Model Car,VA/NVA\nMix,75 %,25 %,"}) {
            const Line line = imported(top + std::string("\nA,8,4,VA\nB,,4,muda\nC,4,-,NNVA")).project.line;
            QCOMPARE(line.tasks[0].time, Decimal(7));
            QCOMPARE(line.tasks[1].times, (std::map<ProductId, Decimal>{{"Car", Decimal(4)}}));
            QCOMPARE(line.tasks[1].category, Category::Waste);
            QCOMPARE(line.tasks[2].category, Category::Necessary);
        }
        VERIFY_CONTAINS(warningsOf("id,Time A,Time B\nX,1,3"), "count equally");
        VERIFY_CONTAINS(warningsOf("id,Time A (0%),Time B (0%)\nX,1,3"), "share of zero");
        VERIFY_CONTAINS(warningsOf("id,Time A (-5%),Time B (50%)\nX,1,3"), "negative share");
    }

    void tellsProductsFromUnits() {
        for (const Case& each :
             std::vector<Case>{{"id,Time S (40%),Time M (60%)\nA,4,2", "[] S=4 M=2"},
                               {"id,Time S,Time M,Time L\nA,4,2,3", "[] S=4 M=2 L=3"},
                               {"id,Time (S),Time (M),Time (L)\nA,4,2,3", "[] S=4 M=2 L=3"},
                               {"id,Time (S) (min),Time (L) (min)\nA,4,2", "[min] S=4 L=2"},
                               {"id,Time,,\n,S,M,L\nA,4,2,3", "[] S=4 M=2 L=3"},
                               {"id,Time (s),\n,S,M\nA,4,2", "[s] S=4 M=2"},
                               {"id,Time G,Time H\nA,4,2", "[] G=4 H=2"},
                               {"id,Model S,Model X,Model Y\nA,4,2,3", "[] S=4 X=2 Y=3"},
                               {"id,S (20%),M (20%),L (60%)\nA,4,2,3", "[] S=4 M=2 L=3"},
                               {"id,Time Van S,Time Car M\nA,4,2", "[] Van S=4 Car M=2"},
                               {"id,Van S (20%),Van M (80%)\nA,4,2", "[] Van S=4 Van M=2"},
                               {"id,TIME VAN S,TIME CAR S\nA,4,2", "[s] VAN=4 CAR=2"},
                               {"id,time_van_s,time_car_m\nA,4,2", "[s] van=4 car=120"},
                               {"id,Van (sec) (20%),Car (minutes) (80%)\nA,4,2", "[s] Van=4 Car=120"},
                               {"id,Time (S),Time A (S),Time B (S)\nA,3,4,2", "[s] A=4 B=2"},
                               {"id,Time M\nA,4", "[min]"}})
            QCOMPARE(mixOf(each.table), each.expected);
        const std::string twoLetters = "id,Time S,Time M\nA,4,2";
        VERIFY_CONTAINS(mixOf(twoLetters), "could each be the task time");
        QCOMPARE(mixOf(twoLetters, {.columns = {{io::Role::ProductTime, "B"}, {io::Role::ProductTime, "C"}}}),
                 "[] S=4 M=2");
        QCOMPARE(mixOf(twoLetters, {.columns = {{io::Role::Time, "Time M"}}}), "[min]");
    }

    void takesNoPartOfAUnitForTheWhole() {
        for (const char* heading :
             {"Zeit 1/100 min", "Time (1/100 min)", "Time in 0.01 min", "Temps en centièmes de minute"})
            QCOMPARE(mixOf("id," + std::string(heading) + "\nA,4"), "[cmin]");
        QCOMPARE(mixOf("id,Time 1/100 h\nA,4"), "[]");
        for (const char* heading : {"Area m²", "Area in m²"})
            QCOMPARE(imported("id,Time," + std::string(heading) + "\nA,4,5 m²").project.line.units.area,
                     "m²");
        VERIFY_CONTAINS(read("id,Time Min,Time Avg,Time Max\nA,4,5,6"), "could each be the task time");
    }

    void dropsAUnitThatAFactorChanges() {
        for (const char* heading :
             {"Time x10 s", "TIME X10 S", "Time ×10 s", "Time x 10 s", "Time*10 s", "Time in 10 s",
              "Time (s) x10", "Time 10^-2 min", "Time (1/100) min", "Time 1/100 (h)", "Time (min) (1/100)",
              "Time per 100 pcs (min)", "Time tenths of seconds", "Zeit in Zehntel Sekunden",
              "Temps en centièmes d'heures", "Time x10\n,s"}) {
            const std::string table = "id," + std::string(heading) + "\nA,4";
            QCOMPARE(mixOf(table), "[]");
            QCOMPARE(read(table), "A=4");
            VERIFY_CONTAINS(warningsOf(table), "read as they stand");
        }
        for (const char* heading : {"Time 1/10/2025 (s)", "Time 11/10 (s)", "Time box10 s", "Time 2024 s"})
            QCOMPARE(mixOf("id," + std::string(heading) + "\nA,4"), "[s]");
        QCOMPARE(mixOf("id,Time X10 (s),Time X100 (s)\nA,4,2"), "[s] X10=4 X100=2");
        VERIFY_CONTAINS(warningsOf("id,TIME VAN X10 (S),TIME CAR X10 (S)\nA,4,2"), "read as they stand");
        VERIFY_CONTAINS(read("id,Time Van x10 s,Time Car s\nA,4,2"), "cell B2: This time has no unit");
    }

    void readsAColumnOfUnits() {
        QCOMPARE(read("id,time,UoM\nA,4,MIN\nB,30,S\nC,1 h,MIN"), "A=240 B=30 C=3600");
        QCOMPARE(read("id,time (s),unit\nA,4,min\nB,30,"), "A=240 B=30");
        QCOMPARE(mixOf("id,time,unit\nA,4,min\nB,3,Min."), "[min]");
        const std::string sizes = "id,time,size\nA,4,M\nB,30,S";
        QCOMPARE(read(sizes), "A=4 B=30");
        QCOMPARE(read(sizes, {.columns = {{io::Role::TimeUnit, "size"}}}), "A=240 B=30");
        VERIFY_CONTAINS(read("id,time,unit\nA,4,min\nB,3,"), "cell B3: This time has no unit");
        VERIFY_CONTAINS(read("id,time,unit\nA,4,s\nB,3,s\nC,3,s\nD,1,kg"),
                        "cell C5: \"kg\" is not a unit of time");
    }

    void readsARowOfUnits() {
        for (const char* top :
             {"Time,Area\n,min,m²", "Time,Area\n,[min],[m²]", "Time (min),Area (m²)\n,minutes,m²",
              "Time in min,Area (m²)\n,min,", "Time (min),Area\n,,m²"})
            QCOMPARE(imported("id," + std::string(top) + "\nA,4,2").project.line.units, (Units{"min", "m²"}));
        QCOMPARE(imported("id,Time,Area\n,s,m2\nA,4,2").project.line.units, (Units{"s", "m2"}));
        for (const Case& each : std::vector<Case>{{"id,Time A (s),Time B (s)\n,s,sec\nA,4,2", "[s] A=4 B=2"},
                                                  {"id,Time A in s,Time B in s\n,s,s\nA,4,2", "[s] A=4 B=2"},
                                                  {"id,Time S,Time M\n,min,min\nA,4,2", "[min] S=4 M=2"}})
            QCOMPARE(mixOf(each.table), each.expected);
        for (const char* unit : {"s", "[s]"})
            VERIFY_CONTAINS(read("id,Time (min)\n," + std::string(unit) + "\nA,4"),
                            "cell B1: This heading gives the unit min, and the cell below it s");
    }

    void namesTheCellSoonerThanGuess() {
        const std::string ten =
            row({"id", "time", "after"}) + row({"1", "1"}) + row({"2", "1"}) + row({"10", "1"});
        for (const Case& each : std::vector<Case>{
                 {"id,Time 1,Time 2\nA,1,2", "\"Time 1\" and \"Time 2\" could each be"},
                 {"id,time\nA,tbd", "cell B2: The time, \"tbd\""},
                 {"id,time\nA,5-7", "cell B2"},
                 {"id,time\n1,5\n2,\n3,1", "cell B3: Task 2 has no time"},
                 {"id,name,time\n1,Glue,5\n,Sand,4\n3,Pack,1", "cell A3: This task has no id"},
                 {"id;time\nA;1,250", "cell B2: The number 1,250"},
                 {"id,time\nA,2 min\nB,30", "cell B3: This time has no unit"},
                 {"id,time,area\nA,1,2 m\nB,1,30 cm", "cell C3"},
                 {"id,time,after\nA,1,?", "unknown predecessor \"?\""},
                 {"id,time,after\n1,1,\n2,1,\n3,1,\n4,1,1-3", "cell C5: \"1-3\" could mean"},
                 {"id,time,after\n1,1,\n2,1,1\n3,1,\"\"\"\"", "cell C4: A ditto mark"},
                 {"id,time,after\n1,12,5,\n2,3,1", "row 2: This row has more fields"},
                 {"id,name,time\n1,Glue, wipe,5", "row 2: This row has more fields"},
                 {"id,name,time\n1,\"Glue,5\n2,Sand,4", "cell B2: A quotation mark"},
                 {"id,time,category\nA,1,VA\nB,1,VX", "cell C3"},
                 {"No,ID,time,after\n1,2,1,\n2,3,1,1\n3,1,1,", "could refer to \"No\" or to \"ID\""},
                 {"1,Glue,5\n2,Sand,4", "No row of headings"},
                 {test::xlsxOf(ten + row({"11", "1", "2.1"})),
                  "cell C5: The spreadsheet has turned this cell into the number 2.1"},
                 {test::xlsxOf(ten + row({"11", "1", R"(<c s="1"><v>45000</v></c>)"})),
                  "cell C5: The spreadsheet has turned this list into a date"},
                 {test::xlsxOf(ten + row({"11", R"(<c t="e"><v>#REF!</v></c>)"})),
                  "cell B5: The time is #REF!"},
                 {test::xlsxOf(ten + row({"11", "1", "<c><f>A2</f></c>"})),
                  "cell C5: The cell holds a formula without"}})
            VERIFY_CONTAINS(read(each.table), each.expected);
        QCOMPARE(read("1,Glue,5\n2,Sand,4", {.columns = {{io::Role::Time, "C"}, {io::Role::Name, "B"}}}),
                 "1/Glue=5 2/Sand=4");
        QCOMPARE(
            read("Plan\nTrinn,Tid\nA,5", {.columns = {{io::Role::Time, "tid"}, {io::Role::Id, "Trinn"}}}),
            "A=5");
        VERIFY_CONTAINS(warningsOf("id;time;after\n1;1;\n2;1;\n10;1;\n11;1;2,1"), "may have been 2,10");
    }
};

const bool hasImportTest = test::registerSuite<ImportTest>();

#include "ImportTest.moc"
