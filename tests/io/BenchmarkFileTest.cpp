#include "core/io/ProjectFile.h"
#include "tests/support/Checks.h"
#include "tests/support/Scratch.h"
#include "tests/support/Suite.h"

using namespace taktline;
using test::errorOf;
using test::textOf;

namespace {

io::LoadedProject load(const std::string& name, const std::string& text) {
    return io::loadProject(test::Scratch().write(name, text));
}

const std::vector<Task> threeTasks{{.id = "1", .time = Decimal(4)},
                                   {.id = "2", .time = Decimal(5), .after = {"1"}},
                                   {.id = "3", .time = Decimal(6), .after = {"1"}}};
const std::string alb = "<number of tasks>\r\n3\r\n\r\n<order strength>\r\n0,268\r\n<task times>\r\n1 "
                        "4\r\n3\t6\r\n2 5\r\n<precedence relations>\r\n1,2\r\n1, 3\r\n";
const std::string in2 = "3\r\n4\r\n 5\r\n6\r\n1,2\r\n1,3\r\n";

} // namespace

class BenchmarkFileTest : public QObject {
    Q_OBJECT

private slots:
    void readsAlbWithItsStudy() {
        const io::LoadedProject loaded =
            load("a.alb", alb + "<cycle time>\r\n9,5\r\n<end>\r\nA note\r\n\x1A");
        QCOMPARE(loaded.project.line.tasks, threeTasks);
        QCOMPARE(textOf(loaded.diagnostics), "");
        QCOMPARE(loaded.project.studies.at(0).minimize, std::vector{Objective::Stations});
        QCOMPARE(loaded.project.studies.at(0).limits[Objective::CycleTime], test::decimal("9.5"));
        const Study study = load("a.txt", alb + "<Number of Stations>\n2\n<end>").project.studies.at(0);
        QCOMPARE(study.minimize, std::vector{Objective::CycleTime});
        QCOMPARE(study.limits[Objective::Stations], Decimal(2));
    }

    void saysWhatItDoesNotRead() {
        const io::LoadedProject loaded = load("a.alb", alb + "<linked tasks>\n2,3\n");
        QCOMPARE(loaded.project.line.tasks, threeTasks);
        VERIFY_CONTAINS(textOf(loaded.diagnostics), "a.alb:13: The section <linked tasks> is not read");
        VERIFY_CONTAINS(textOf(loaded.diagnostics), "no <end> mark");
    }

    void readsIn2WithEveryEnding() {
        for (const auto& [ending, warning] : std::vector<std::pair<std::string, std::string>>{
                 {"-1,-1", ""},
                 {"-1,-1\r\n\x1A", ""},
                 {"-1,-1\r\n\r\nGr\x94\xE1 (1974, S. 8)\r\n", ""},
                 {"", "no end mark"},
                 {"\x1A", "no end mark"},
                 {"\r\nSmith (1960)", "taken for a note"},
                 {"-1,-1\r\nRemoved:\r\n2,3\r\n", "a.IN2:9: Not read"}}) {
            const io::LoadedProject loaded = load("a.IN2", in2 + ending);
            QCOMPARE(loaded.project.line.tasks, threeTasks);
            QCOMPARE(loaded.diagnostics.empty(), warning.empty());
            VERIFY_CONTAINS(textOf(loaded.diagnostics), warning);
        }
    }

    void refusesDamagedFiles() {
        struct Case {
            std::string name;
            std::string text;
            std::string message;
        };
        for (const Case& each : std::vector<Case>{
                 {"a.alb", alb + "1,4", "a.alb:13: The link \"1,4\" names the unknown task 4"},
                 {"a.alb", alb + "2,", "Expected a link"},
                 {"a.alb", alb + "<cycle time>\n1,000", "ambiguous"},
                 {"a.alb", alb + "<task times>\n1 9", "<task times> is repeated"},
                 {"a.alb", "<number of tasks>\n3\n<task times>\n1 4\n1 5", "Task id 1 is repeated"},
                 {"a.alb", "<number of tasks>\n3\n<task times>\n1 4", "no time for tasks 2 and 3"},
                 {"a.alb", "", "<number of tasks>"},
                 {"a.in2", "3\n4\n5\n1,2\n-1,-1", "a.in2:4: Expected the time of task 3"},
                 {"a.in2", "2\n4\n5\n6\n1,2\n-1,-1", "a.in2:4: Expected a link"},
                 {"a.in2", in2 + "note\n2,3", "a.in2:7: Expected a link"},
                 {"a.in2", "99999999999\n1", "Expected the number of tasks"},
                 {"a.csv", "id,time", "no task under the headings"}})
            VERIFY_CONTAINS(errorOf([&] { load(each.name, each.text); }), each.message);
    }

    void locatesALoop() {
        VERIFY_CONTAINS(textOf(load("a.in2", in2 + "3,1\n-1,-1").diagnostics),
                        "a.in2:2: Task 1 is in a precedence loop: 1 -> 3 -> 1");
    }
};

const bool hasBenchmarkFileTest = test::registerSuite<BenchmarkFileTest>();

#include "BenchmarkFileTest.moc"
