#include "tests/io/Tables.h"
#include "tests/support/Suite.h"

using namespace taktline;
using namespace taktline::test::tables;

class SheetLayoutsTest : public QObject {
    Q_OBJECT

private slots:
    void readsTasksThatRunAcross() {
        const std::string table = "Linie 4\n\nNr.;10;20;30;40\nBezeichnung;Fuß;Arm;Schirm;Kabel\nZeit "
                                  "(s);5;7,5;4;6\nVorgänger;;10;10;20 30\n";
        QCOMPARE(read(table), "10/Fuß=5 20/Arm=7.5<10 30/Schirm=4<10 40/Kabel=6<20<30");
        VERIFY_CONTAINS(read("Task,A,B,C,D\nTime,5,7,soon,6\n"), "cell D2: The time");
        QCOMPARE(read("Task,A,B,C\nTime,5,7,6\n", {.skippedRows = {*io::parseRowRange("C")}}), "A=5 C=6");
        // A footer is no row of times.
        QCOMPARE(read("Task,Time,Area\nA,1,2\nB,3,4\nCycle time,9,9\n"), "A=1 B=3");
    }

    void readsAColumnForEachStation() {
        const std::string table = "Tarea;Operario 1;Operario 2;Operario 3\nPoner "
                                  "base;4;;\nAtornillar;;6;0\nCablear;;3;\nEmbalar;;;8\nTotal;4;9;8\n";
        QCOMPARE(read(table), "1/Poner base=4 2/Atornillar=6 3/Cablear=3 4/Embalar=8");
        QCOMPARE(imported(table).project.line.currentLine,
                 (std::vector<CurrentStation>{
                     {"Operario 1", {"1"}}, {"Operario 2", {"2", "3"}}, {"Operario 3", {"4"}}}));
        VERIFY_CONTAINS(
            read("Task,Station A,Station B\nGlue up,1,\nSand down,2,3\nPaint it,,4\nPack it,,5\n"),
            "cell C3: This task has a time at several stations");
        QCOMPARE(read("Task,Station G,Station H\nGlue up,1,\nSand down,,3\n"), "1/Glue up=1 2/Sand down=3");
        const std::string named = "Task,Frame,Wheels\nClamp it,4,\nFit fork,6,\nTrue them,,9\nPump up,,2\n";
        QCOMPARE(imported(named, answered(named, "station")).project.line.currentLine.at(1).tasks,
                 (std::vector<TaskId>{"3", "4"}));
    }

    void stacksPartsThatStandSideBySide() {
        QCOMPARE(read("Nr;Zeit;Vorgänger;;Nr;Zeit;Vorgänger;;Nr;Zeit;Vorgänger\n1;5;;;3;7;1;;5;2;3 "
                      "4\n2;6;1;;4;8;2\n"),
                 "1=5 2=6<1 3=7<1 4=8<2 5=2<3<4");
        QCOMPARE(read("Id,Tip,Time,Id,Time\nA,x,1,C,3\nB,y,2,D,5\n"), "A=1 B=2 C=3 D=5");
        VERIFY_CONTAINS(read("Id,Time,Id,Time\nA,1,C,x\nB,2,D,4\n"), "cell D2");
        const Line line =
            imported("Station 1,,Station 2,\nElement,Time,Element,Time\nGlue up,4,Paint it,6\nSand "
                     "down,5,,\nTotal,9,Total,6\n")
                .project.line;
        QCOMPARE(line.currentLine,
                 (std::vector<CurrentStation>{{"Station 1", {"1", "2"}}, {"Station 2", {"3"}}}));
        VERIFY_CONTAINS(read("Id,Time,Id,Time\nA,1,A,2\nB,2,B,4\nC,5,C,6\n"), "--repeats");
    }

    void leavesOtherTablesAlone() {
        QCOMPARE(read("Id,Name,Time\n1,Glue,4\n2,Sand,5\n3,Pack,7\n\nLoads\nStation,Operator,Time\n1,Ann,"
                      "9\n2,Bo,7\n"),
                 "1/Glue=4 2/Sand=5 3/Pack=7");
        QCOMPARE(read("Id,Time,,Station,Time\nA,4,,1,9\nB,5,,2,7\nC,6\nD,1\n"), "A=4 B=5 C=6 D=1");
        QCOMPARE(read("Id,Time,,From,To\nA,4,,A,B\nB,5,,A,C\nC,6,,B,D\nD,1,,C,D\n,,,A,D\n,,,B,C\n"),
                 "A=4 B=5<A C=6<A<B D=1<B<C<A");
        QCOMPARE(imported("Id,Time,,Station,Tool\nA,4,,1,press\nB,5,,2,\n").project.line.currentLine.size(),
                 2U);
        const std::string two = "Id,Time\nA,4\nB,5\n\nOperation,Duration\nX,1\nY,2\n";
        VERIFY_CONTAINS(read(two), "--skip-rows 5-");
        QCOMPARE(read(two, answered(two, "upper")), "A=4 B=5");
        QCOMPARE(read(two, answered(two, "lower")), "X=1 Y=2");
        QCOMPARE(
            read("x,y,z,w\n,Id,Time,9\n,A,4,9\n,B,5,9\n,C,6,9\n", {.range = io::parseCellRange("B2:C4")}),
            "A=4 B=5");
        QCOMPARE(read("Id,Name,Time\n1,Glue,4\n2,Sand,5\n\nId,Name,Time\n3,Pack,7\n4,Ship,1\n"),
                 "1/Glue=4 2/Sand=5 3/Pack=7 4/Ship=1");
    }

    void tellsSumsAndFootersFromTasks() {
        QCOMPARE(read("Opération;Temps\nEnsemble;28\nColler;4\nPoncer;5\nPeindre;7\nSécher;3\nVisser;"
                      "8\nEmballer;1\n"),
                 "1/Coller=4 2/Poncer=5 3/Peindre=7 4/Sécher=3 5/Visser=8 6/Emballer=1");
        QCOMPARE(read("Id,Time,After\nK,9,\nA,4,\nB,5,A\nL,10,\nC,7,B\nD,3,C\n"), "A=4 B=5<A C=7<B D=3<C");
        QCOMPARE(read("Id,Time,After\nA,4,\nB,5,A\nK,9,\nC,7,B\nD,3,C\nL,10,\n"), "A=4 B=5<A C=7<B D=3<C");
        // A row that others follow is a task, whatever its time.
        QCOMPARE(read("Id,Time,After\nA,9,\nB,4,A\nC,3,B\nD,2,C\n"), "A=9 B=4<A C=3<B D=2<C");
        const std::string doubtful = "Id,Time\nA,9\nB,4\nC,3\nD,2\n";
        VERIFY_CONTAINS(read(doubtful), "--skip-rows 2 or --task-rows 2");
        QCOMPARE(read(doubtful, answered(doubtful, "A task")), "A=9 B=4 C=3 D=2");
        QCOMPARE(read(doubtful, answered(doubtful, "A sum")), "B=4 C=3 D=2");
        QCOMPARE(
            read("No,Task,Time\n1,Glue up,4\n2,Sand down,5\n,Total,9\n,Pieces wanted,450\n,Takt (s),60\n"),
            "1/Glue up=4 2/Sand down=5");
        const std::string unnumbered = "Task,Time\nGlue up,4\nSand down,5\nTotal,9\nPieces wanted,450\n";
        VERIFY_CONTAINS(read(unnumbered), "--skip-rows 5");
        QCOMPARE(read(unnumbered, answered(unnumbered, "no tasks")), "1/Glue up=4 2/Sand down=5");
    }

    void passesOverTheSpareRowsOfAForm() {
        const std::string form = "Nr;Bezeichnung;Zeit;Anteil\n1;Kleben;4;0,4\n2;Warten;0;0\n3;Packen;6;0,"
                                 "6\n4;;0;0\n5;;;0\n6;0;0;0\n";
        QCOMPARE(read(form), "1/Kleben=4 2/Warten=0 3/Packen=6");
        VERIFY_CONTAINS(warningsOf(form), "are not read: 5-7");
        VERIFY_CONTAINS(read("Id,Time\n1,4\n2,5\n3,\n"), "Task 3 has no time");
    }

    void readsAPlannersOutlineAndLinks() {
        QCOMPARE(read("Nr.;Vorgangsname;Dauer;Vorgänger;Gliederungsebene\n1;Lampe;19 Min.;;1\n2;Fuß;5 "
                      "Min.;;2\n3;Gießen;4 Min.;;3\n4;Bohren;5 Min.?;;3\n"
                      "5;Kopf;12 Min.;2EA+2 Min.;2\n6;Biegen;7 Min.;;3\n7;Löten;5 Min.;6EA;3\n"),
                 "3/Gießen=4 4/Bohren=5 6/Biegen=7<3<4 7/Löten=5<6");
        QCOMPARE(read("WBS,Name,Duration\n1,Base,\n1.1,Cast,4\n1.2,Drill,5\n2,Head,7\n2.1,Bend,7\n"),
                 "1.1/Cast=4 1.2/Drill=5 2.1/Bend=7");
        QCOMPARE(read("Id,Time,After\nK,9,\nA,4,\nB,5,A\nC,2,\nL,7,\nD,7,B C\nE,3,C\n"),
                 "A=4 B=5<A C=2 D=7<B<C E=3<C");
        // Neither a task that was slipped in nor a level of skill makes an outline.
        QCOMPARE(read("Id,Time\n1,8\n2,6\n2.1,5\n3,1\n"), "1=8 2=6 2.1=5 3=1");
        QCOMPARE(read("Id,Time,Level\nA,3,1\nB,6,2\nC,5,2\nD,1,1\n"), "A=3 B=6 C=5 D=1");
        VERIFY_CONTAINS(warningsOf("Id,Time,Predecessors\n1,2 days,\n2,3 days,1SS-1 day\n"),
                        "lets its tasks overlap");
        VERIFY_CONTAINS(read("Id,Time,Predecessors\n1,2,\n2,3,1SF\n"), "start-to-finish");
        VERIFY_CONTAINS(read("Id,Time\n1,2 days\n2,3 h\n"), "no fixed length");
    }

    void readsLinksAsPairsAndDrawings() {
        const std::string tasks = "Id,Time\nA,1\nB,2\nC,3\nD,5\n";
        const std::string linked = "A=1 B=2<A C=3<A D=5<B<C";
        QCOMPARE(read(tasks, {}, "Arcs\nA -> B\nA -> C\n\"B, C → D\"\n"), linked);
        QCOMPARE(read("Id;Time;Precedence\nA;1;(A,B)\nB;2;(A,C)\nC;3;(B,D) (C,D)\nD;5;\n"), linked);
        QCOMPARE(read("Id;Time;Pfeile\nA;1;A>B\nB;2;A>C\nC;3;B>D\nD;5;C>D\n"), linked);
        QCOMPARE(read(tasks, {},
                      "/* line */ strict digraph \"x\" { rankdir=LR; node [shape=box]\n A [label=\"a -> "
                      "b\"]\n A:e -> {B C}\n"
                      "subgraph s { B -> D } // C -> A\n D -> C [dir=back]; B -> C [style=invis] }"),
                 linked);
        VERIFY_CONTAINS(read(tasks, {}, "graph { A -- B }"), "no direction");
        VERIFY_CONTAINS(read(tasks, {}, "digraph { A -> E }"), "links: A link names the unknown task \"E\"");
    }

    void checksWhichWayLinksRun() {
        const std::string before = "\nA;1;\nB;2;A\nC;3;A\nD;5;B C\n";
        const std::string linked = "A=1 B=2<A C=3<A D=5<B<C";
        for (const char* heading :
             {"Tâches qui doivent précéder", "Jobs which precede", "Poprzednik", "Required before next step"})
            QCOMPARE(read(std::string("Id;Time;") + heading + before), linked);
        QCOMPARE(read("Id;Time;Tasks that must follow\nA;1;B C\nB;2;D\nC;3;D\nD;5;\n"), linked);
        const std::string doubtful = "Id;Time;Must precede" + before;
        VERIFY_CONTAINS(read(doubtful), "--column predecessors=\"Must precede\"");
        QCOMPARE(read(doubtful, answered(doubtful, "come before")), linked);
        VERIFY_CONTAINS(warningsOf(doubtful, {.columns = {{io::Role::Successors, "C"}}}),
                        "against the order of the rows");
    }

    void takesForIdsWhatTheLinksName() {
        const std::string table = "Nr;Kürzel;Zeit;Vorgänger\n1;K7;4;\n2;K3;5;K7\n3;K9;6;K7 K3\n";
        QCOMPARE(read(table), "K7=4 K3=5<K7 K9=6<K7<K3");
        VERIFY_CONTAINS(read(table, {.columns = {{io::Role::Id, "Nr"}}}), "--column id=\"Kürzel\"");
    }

    void foldsARowForEachModelOrCycle() {
        const Line mix =
            imported("Nr;Zeit;Variante;Vorgänger\n1;4;Kombi;\n1;6;Coupé;\n2;5;alle;1\n3;8;Coupé;2\n")
                .project.line;
        using Times = std::map<ProductId, Decimal>;
        QCOMPARE(mix.tasks.size(), 3U);
        QCOMPARE(mix.tasks[0].times, (Times{{"Kombi", Decimal(4)}, {"Coupé", Decimal(6)}}));
        QCOMPARE(mix.tasks[1].time, Decimal(5));
        QCOMPARE(mix.tasks[2].times, (Times{{"Coupé", Decimal(8)}}));
        QCOMPARE(
            read("Model,Task,Time\nVan,Glue up,4\nVan,Sand down,5\nCar.,glue\u00A0up,6\ncar,Sand down.,5\n"),
            "1/Glue up=5 2/Sand down=5");
        const std::string cycles =
            "Cycle,Element,Time\n1,Glue up,4\n1,Sand down,7\n2,Glue up,6\n2,Sand down,9\n";
        QCOMPARE(read(cycles), "1/Glue up=5 2/Sand down=8");
        QCOMPARE(imported(cycles).project.line.tasks[0].deviation, test::decimal("1.4142"));
        const std::string unknown =
            "Farbe,Element,Time\nrot,Glue up,4\nrot,Sand down,7\nblau,Glue up,6\nblau,Sand down,9\n";
        VERIFY_CONTAINS(read(unknown), "--column model=\"Farbe\"");
        QCOMPARE(imported(unknown, answered(unknown, "products")).project.line.products.size(), 2U);
        QCOMPARE(imported(unknown, answered(unknown, "different")).project.line.tasks.size(), 4U);
        QCOMPARE(read(unknown, answered(unknown, "readings")), "1/Glue up=5 2/Sand down=8");
    }

    void readsPlainText() {
        QCOMPARE(read("Id  Name         After  Time\n--  -----------  -----  ----\n1   Glue up               "
                      " 4\n2   Sand it down  1       15\n3   Pack         1, 2      6\n"),
                 "1/Glue up=4 2/Sand it down=15<1 3/Pack=6<1<2");
        QCOMPARE(read("Id Name Time After\n1 Glue up 4\n2 Sand it down 5 1\n3 Pack 6 1, 2\n"),
                 "1/Glue up=4 2/Sand it down=5<1 3/Pack=6<1<2");
        QCOMPARE(
            read("A 4 -\nB 5 A\nC 6 A;B\n",
                 {.headingRow = 0,
                  .columns = {{io::Role::Id, "A"}, {io::Role::Time, "B"}, {io::Role::Predecessors, "C"}}}),
            "A=4 B=5<A C=6<A<B");
    }

    void prefersNoSheetOfSettings() {
        const auto sheet = [](const std::string& name, const std::string& text) {
            io::GridSheet own = io::readGrid(text, "t").sheets.front();
            own.name = name;
            return own;
        };
        const io::Grid book{"t",
                            {sheet("Ziele", "Bezeichnung;Zeit\nSchicht;480\nPause;30\n"),
                             sheet("Daten", "Nr;Rot;Blau\n1;4;5\n2;5;6\n3;7;9\n4;2;3\n5;3;3\n")}};
        QCOMPARE(io::importTable(book, {}).findings.at(0).flags, "Use --sheet \"Daten\".");
        const io::Grid across{
            "t", {sheet("Info", "Line,Kettle\nTakt,60\n"), sheet("Work", "Task,A,B,C\nTime,4,5,7\n")}};
        QCOMPARE(io::importTable(across, {}).line.tasks.size(), 3U);
    }

    void keepsColumnsThatItDoesNotKnow() {
        const Line line = imported("Id\tTime\tTeilenr.\tBemerkung\tNm\tNm\t\nA\t4\t007-1\tSpalt "
                                   "prüfen\t5\t6\tlinks\nB\t5\t\t\t8\n")
                              .project.line;
        QCOMPARE(line.detailOrder, (std::vector<std::string>{"Teilenr.", "Nm", "Nm (F)", "Column G"}));
        QCOMPARE(line.tasks[0].details.at("Teilenr."), "007-1");
        QCOMPARE(line.tasks[0].notes, "Spalt prüfen");
        QCOMPARE(line.tasks[1].details, (Details{{"Nm", "8"}}));
        QVERIFY(imported("Id,Time,Nm\nA,4,5\n", {.columns = {{io::Role::Unused, "Nm"}}})
                    .project.line.tasks[0]
                    .details.empty());
        QCOMPARE(io::parseProject(io::projectText({.line = line}), "p").project.line, line);
    }
};

const bool hasSheetLayoutsTest = test::registerSuite<SheetLayoutsTest>();

#include "SheetLayoutsTest.moc"
