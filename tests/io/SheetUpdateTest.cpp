#include "core/model/Validation.h"
#include "core/present/UpdateTable.h"
#include "tests/io/Tables.h"
#include "tests/support/Suite.h"

using namespace taktline;
using namespace taktline::test::tables;

namespace {

Project lamp() {
    return io::parseProject(R"(taktline: 2
units: {time: s}
tasks:
  - {id: 1, name: Glue, time: 4, area: 2}
  - {id: 2, name: Sand, time: 5, after: [1]}
  - {id: 3, name: Pack, time: 6, after: [2]}
staff: [{id: P1, cannot: [3]}]
rules: {apart: [[1, 3]]}
current_line: [{name: OP10, tasks: [1, 2]}, {name: OP20, tasks: [3]}]
studies: [{name: Takt, minimize: [stations], limits: {cycle_time: 10}}]
layout: {3: [30, 40]}
)",
                            "lamp")
        .project;
}

SheetUpdate updatedBy(const std::string& sheet) {
    const io::Grid grid = io::readGrid(sheet, "t");
    const io::TableImport table = io::importTable(grid, {});
    return updatedFromSheet(lamp(), table.line, io::coverageOf(table));
}

std::string changesOf(const SheetUpdate& update) {
    std::string text;
    for (const TaskChange& change : update.changes)
        text += change.id + ' ' + present::subjectOf(change, {}) + ' ' + change.before + '>' + change.after +
                "; ";
    return text;
}

} // namespace

class SheetUpdateTest : public QObject {
    Q_OBJECT

private slots:
    void showsWhatDiffersAndKeepsTheRest() {
        const SheetUpdate update = updatedBy("Id,Name,Time (s),After,Station,Part "
                                             "no\n1,Glue,4,,OP10,T7\n3,Pack,8,1,OP20,\n4,Ship,2,3,OP20,\n");
        QCOMPARE(changesOf(update),
                 "4 Added >2 s; 2 Removed >; 1 Part no >T7; 3 Time 6>8; 3 After 2 (removed)>1; ");
        const Project& project = update.project;
        QCOMPARE(project.studies, lamp().studies);
        QCOMPARE(project.line.rules.apart, (std::vector<TaskGroup>{{"1", "3"}}));
        QCOMPARE(project.line.currentLine,
                 (std::vector<CurrentStation>{{"OP10", {"1"}}, {"OP20", {"3", "4"}}}));
        QCOMPARE(project.line.staff.at(0).cannot, std::vector<TaskId>{"3"});
        QCOMPARE(project.layout.at("3"), (GraphPoint{30, 40}));
        QCOMPARE(project.line.tasks[0].area, Decimal(2));
        QVERIFY(!hasErrors(validate(project.line)));
    }

    void aNamelessStationIsKnownOnlyByItsPlace() {
        Project project = lamp();
        for (CurrentStation& station : project.line.currentLine)
            station.name.clear();
        Line sheet = project.line;
        sheet.tasks.push_back({.id = "4", .name = "Ship", .time = Decimal(2)});
        sheet.currentLine.push_back({.tasks = {"4"}});
        QCOMPARE(updatedFromSheet(project, sheet, {}).project.line.currentLine, project.line.currentLine);
    }

    void theSameSheetChangesNothing() {
        QCOMPARE(updatedBy("Id,Name,Time (s),After\n1,Glue,4,\n2,Sand,5,1\n3,Pack,6,2\n").project, lamp());
    }

    void rulesFollowATaskThatIsRenumbered() {
        const Line line =
            updatedBy("Id,Name,Time,After\n1,Wipe,1,\n2,Glue,4,1\n3,Sand,5,2\n4,Pack,6,3\n").project.line;
        QCOMPARE(line.rules.apart, (std::vector<TaskGroup>{{"2", "4"}}));
        QCOMPARE(line.currentLine[0].tasks, (std::vector<TaskId>{"2", "3"}));
        QCOMPARE(line.tasks[1].area, Decimal(2));
    }

    void withoutIdsTasksAreKnownByTheirNames() {
        const SheetUpdate update = updatedBy("Name,Time\nWipe,1\nGlue,4\nSand well,5\nPack,6\n");
        QCOMPARE(changesOf(update), "4 Added >1 s; 2 Name Sand>Sand well; ");
        QCOMPARE(update.project.line.tasks[3].after, std::vector<TaskId>{"2"});
    }

    void theProjectKeepsItsUnit() {
        QCOMPARE(changesOf(updatedBy("Id,Time (min)\n1,0.5\n2,0.1\n3,0.1\n")), "1 Time 4>30; 2 Time 5>6; ");
        VERIFY_CONTAINS(test::errorOf([] { updatedBy("Id,Time\n1,2 days\n"); }), "cannot be converted");
    }
};

const bool hasSheetUpdateTest = test::registerSuite<SheetUpdateTest>();

#include "SheetUpdateTest.moc"
