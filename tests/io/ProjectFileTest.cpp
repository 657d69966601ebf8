#include "core/front/Keeping.h"
#include "core/io/ProjectFile.h"
#include "core/io/WriteError.h"
#include "core/io/text/Text.h"
#include "tests/support/Checks.h"
#include "tests/support/Scratch.h"
#include "tests/support/Suite.h"

#include <QFile>
#include <QStringEncoder>

#include <random>

#ifndef _WIN32
#include <sys/stat.h>
#include <unistd.h>
#endif

using namespace taktline;
using test::errorOf;
using test::textOf;
using Ids = std::vector<std::string>;

namespace {

/// The text follows the version line, so it starts on line 2.
io::LoadedProject parsed(const std::string& text) {
    return io::parseProject("taktline: 1\n" + text, "f.yaml");
}

Project resaved(const Project& project) {
    return io::parseProject(io::projectText(project), "saved.yaml").project;
}

std::string everyKey() {
    QFile file(":/every-key.yaml");
    return file.open(QFile::ReadOnly | QFile::Text) ? file.readAll().toStdString() : "";
}

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT

private slots:
    void readsAndWritesEveryKey() {
        const io::LoadedProject loaded = io::parseProject(everyKey(), "f.yaml");
        const Project& project = loaded.project;
        QCOMPARE(textOf(loaded.diagnostics), "");
        QCOMPARE(project.line.tasks[1],
                 (Task{"B", "Press bearings", Decimal(30), {}, {"A"}, "front", {"press"}}));
        QCOMPARE(project.line.rules, (Rules{{{"B", "C"}}, {{"A", "B"}}, {{"A", 1, 2}}}));
        QVERIFY(!project.line.equipment[0].movable && project.line.equipment[1].movable);
        QVERIFY(!project.line.currentLine[1].equipment && project.line.currentLine[3].equipment);
        QCOMPARE(project.studies[0].limits[Objective::CycleTime], Decimal(45));
        QCOMPARE(project.scenarios[1].goals[Objective::Area], Range{.high = test::decimal("3.8")});
        QCOMPARE(io::projectText(project), everyKey());
        const CheckedLine line(project.line);
        QVERIFY(restoreFront(line, project.studies[0], project.fronts[0]).result.front.at(0).proven);
        QCOMPARE(
            restoreFront(line, project.studies[3], project.fronts[1]).result.front.at(0).values.cycleTime,
            Decimal(43));
    }

    void keepsIdsAsTyped() {
        for (const std::string id :
             {"010", "1e3", "no", "null", "Null", "NULL", "~", "1.0", "0x1F", "true"}) {
            const auto filled = [&](const char* text) { return QString(text).arg(id.c_str()).toStdString(); };
            for (const char* text : {"tasks: [{id: %1, time: 1}, {id: B, time: 1, after: [%1]}]\nrules: "
                                     "{stations: {%1: [1, 1]}}",
                                     "tasks:\n- time: 1\n  id: %1 # c\n- id: B\n  time: 1\n  after:\n  - "
                                     "%1\nrules:\n  stations:\n    %1: [1, 1]"}) {
                const io::LoadedProject loaded = parsed("name: Größe\n" + filled(text));
                QCOMPARE(textOf(loaded.diagnostics), "");
                QCOMPARE(loaded.project.line.tasks[0].id, id);
                QCOMPARE(loaded.project.line.tasks[1].after, Ids{id});
                VERIFY_CONTAINS(io::projectText(loaded.project), filled("id: \"%1\""));
                QCOMPARE(resaved(loaded.project), loaded.project);
            }
        }
    }

    void readsNullAsNothingElsewhere() {
        const Task task = parsed("tasks:\n- id:\n  null: 3\n  name: null\n  time: 1\n  after: ~\n  area:\n")
                              .project.line.tasks[0];
        QCOMPARE(task, (Task{.time = Decimal(1), .unknownKeys = {{"", "null", "3"}}}));
    }

    void savesAnyText() {
        const Ids pieces{"a",      "Z",      "0",
                         " ",      "\n",     "\r",
                         "\t",     ":",      ",",
                         "#",      "-",      "?",
                         "[",      "}",      "\"",
                         "'",      "\\",     "&",
                         "*",      "!",      "|",
                         "%",      "~",      ".",
                         "<<",     "null",   "---",
                         "ß",      "工",     "\U0001F527",
                         "\u0085", "\u00A0", "\u2028",
                         "\uFEFF", "\uFFFF", "\x1A",
                         "\x04",   "\x7F",   std::string(1, '\0')};
        std::mt19937 random(1);
        for (int round = 0; round < 3000; ++round) {
            std::string text;
            for (auto count = random() % 4; count > 0; --count)
                text += pieces[random() % pieces.size()];
            const Project project{.line = {.name = text,
                                           .tasks = {{.id = text, .name = text, .after = {text}}},
                                           .rules = {.stations = {{text}}}}};
            QVERIFY2(resaved(project) == project, io::projectText(project).c_str());
        }
    }

    void keepsUnknownKeysWithTheirItems() {
        io::LoadedProject loaded = parsed(
            "tasks:\n- {id: A, time: 1}\n- {id: B, time: 1, aera: 2, note: {by: '010', n: [1, -2.5, ~]}}\n"
            "studies: [{limits: {cycletime: 5}}]\nrules: {near: [[A, B]]}\nsketch: |\n  two\n  lines\n");
        VERIFY_CONTAINS(
            textOf(loaded.diagnostics),
            "f.yaml:4: The key \"aera\" in task B is unknown and has no effect. Did you mean \"area\"?");
        VERIFY_CONTAINS(textOf(loaded.diagnostics), "Did you mean \"cycle_time\"?");
        QVERIFY(!hasErrors(loaded.diagnostics));
        std::vector<Task>& tasks = loaded.project.line.tasks;
        tasks.erase(tasks.begin());
        tasks[0].id = "C";
        for (const char* part : {"{id: C, time: 1, aera: 2, note: {by: \"010\", \"n\": [1, -2.5, ~]}}",
                                 "limits: {cycletime: 5}", "near: [[A, B]]", "sketch: \"two\\nlines\\n\""})
            VERIFY_CONTAINS(io::projectText(loaded.project), part);
        QCOMPARE(resaved(loaded.project), loaded.project);
    }

    void roundsWithAWarning() {
        const io::LoadedProject loaded = parsed("tasks: [{id: A, time: 0.33335}]");
        QCOMPARE(loaded.project.line.tasks[0].time.ticks(), 3334);
        VERIFY_CONTAINS(textOf(loaded.diagnostics), "rounded to 0.3334");
    }

    void opensAFaultyLineAndSaysWhere() {
        const std::string text = textOf(parsed("tasks:\n- {id: A, time: 1, after: B}\n- {id: B, time: 1, "
                                               "after: [A, Z]}\nrules:\n  apart:\n  - [A, Y]")
                                            .diagnostics);
        for (const char* part : {"f.yaml:3: Task A is in a precedence loop: A -> B -> A",
                                 "f.yaml:4: Task B has the unknown predecessor Z", "f.yaml:7: An apart rule"})
            VERIFY_CONTAINS(text, part);
    }

    void refusesToGuess() {
        for (const auto& each : std::vector<std::pair<std::string, std::string>>{
                 {"tasks:\n- {id: A, time: 1,\n   time: 2}", "f.yaml:4: The key \"time\" is repeated"},
                 {"tasks:\n- {id: A}", "f.yaml:3: There is no time for task A"},
                 {"tasks:\n- {id: A, time: 12,5}", "in task A is cut off by a comma"},
                 {"tasks:\n- {id: C, time: 1, after: A, B}", "cut off by a comma"},
                 {"tasks:\n- id: A\n  time: 12,5",
                  "f.yaml:4: The value of \"time\" in task A, \"12,5\", is not a number"},
                 {"tasks: [{id: A, time: 1e20}]", "beyond the limit"},
                 {"tasks: [{id: [A], time: 1}]", "single value"},
                 {"tasks: {id: A, time: 1}", "must be a list"},
                 {"tasks: [{id: A, time: 1, area:2}]", "space after the colon"},
                 {"name:\u00A0Bike\ntasks: []", "no-break space"},
                 {"name: Step 1: frame", "colon in quotes"},
                 {"tasks: [A]", "Expected keys and values"},
                 {"tasks: [{id: ~, time: 1}, {id: B, time: 1, after: ~}]", "could mean none"},
                 {"rules: {apart: [A, B]}", "list of groups"},
                 {"rules: {stations: {A: [1.5, 2]}}", "not a whole number"},
                 {"equipment: [{id: A, movable: maybe}]", "true or false"},
                 {"studies: [{minimize: [staions]}]", "Did you mean \"stations\"?"},
                 {"studies: [{work: both}]", "sequential, parallel, two_sided or crew"},
                 {"scenarios: [{goals: {area: {atmost: 3}}}]", "Did you mean \"at_most\"?"},
                 {"scenarios: [{goals: {area: {equal: 3, at_most: 4}}}]", "stand alone"},
                 {"name: \"Bike\ntasks: []\n", "never closed"},
                 {"tasks:\n- {id: A, time: 1\n- {id: B, time: 1}", "f.yaml:3: This is not valid YAML"},
                 {"name: A\n---\nname: B", "one YAML document"},
                 {"\nname: Gr\xF6\xDF", "f.yaml:3: This line is not UTF-8"},
                 {"name: \xED\xA0\x80", "not UTF-8"},
                 {"name: A\x04\ntasks: []", "control code"},
                 {"tasks: &a [*a]", "part of"},
                 {"x: " + std::string(100, '[') + std::string(100, ']'), "nested"}})
            VERIFY_CONTAINS(errorOf([&] { parsed(each.first); }), each.second);
    }

    void checksTheFormatFirst() {
        for (const auto& each : {std::pair("taktline: 3\ntasks: 7", "newer Taktline"),
                                 {"taktline: x", "does not exist"},
                                 {"tasks: []", "not a Taktline project"},
                                 {"", "empty"},
                                 {"{taktline: 1},", "one YAML document"}})
            VERIFY_CONTAINS(errorOf([&] { io::parseProject(each.first, "f"); }), each.second);
    }

    void followsAliasesButNoBomb() {
        const Line line =
            parsed("tasks:\n- &a {id: A, time: &t 7, area: 2}\n- {<<: *a, id: B, area: *t}").project.line;
        QCOMPARE(line.tasks[1], (Task{.id = "B", .time = Decimal(7), .area = Decimal(7)}));
        QString bomb = "a0: &a0 [x, x]\n";
        for (int level = 1; level < 40; ++level)
            bomb += QString("a%1: &a%1 [*a%2, *a%2, *a%2, *a%2]\n").arg(level).arg(level - 1);
        VERIFY_CONTAINS(errorOf([&] { parsed(bomb.toStdString()); }), "aliases repeat more than");
    }

    void measuresTextAsATerminalShowsIt() {
        QCOMPARE(io::displayWidth("Tür"), 3);
        QCOMPARE(io::displayWidth("Tu\u0308r"), 3);
        QCOMPARE(io::displayWidth("組立 2"), 6);
    }

    void readsEachUnicodeEncoding() {
        using enum QStringConverter::Encoding;
        const QString text =
            QString::fromUtf8("taktline: 1\r\nname: Größe \U0001F527\r\ntasks: [{id: ~, time: 1}]\r\n");
        for (const auto encoding : {Utf8, Utf16LE, Utf16BE, Utf32LE, Utf32BE}) {
            for (const auto mark : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                QStringEncoder encoder(encoding, mark);
                const std::string bytes = QByteArray(encoder(text)).toStdString();
                const Line line = io::parseProject(bytes, "f").project.line;
                QCOMPARE(line.name, "Größe \U0001F527");
                QCOMPARE(line.tasks[0].id, "~");
                if (encoding != Utf8)
                    VERIFY_CONTAINS(errorOf([&] { io::parseProject(bytes + 'x', "f"); }), "f:4: The UTF-");
            }
        }
    }

    void readsQuestionMarksAndSurrogatePairs() {
        const auto nameIn = [](const std::string& name) {
            return parsed("tasks: [{id: A, name: " + name + ", time: 1}]").project.line.tasks.at(0).name;
        };
        for (const char* plain : {"Dry?", "Sec ? Oui", "a?b??", R"(\ud83d\udd29)"})
            QCOMPARE(nameIn(plain), plain);
        QCOMPARE(nameIn(R"("\uD83D\uDD29?")"), "\U0001F529?");
        QCOMPARE(nameIn(R"('\ud83d\udd29')"), R"(\ud83d\udd29)");
        QCOMPARE(nameIn(R"("\\ud83d")"), R"(\ud83d)");
        QCOMPARE(nameIn(R"("\uFDD0?")"), "\uFDD0?");
        VERIFY_CONTAINS(errorOf([&] { nameIn(R"("\ud83d")"); }), "half a character");
        QCOMPARE(parsed("? name\n: Lamp?\ntasks: [{id: A, time: 1}]").project.line.name, "Lamp?");
    }

    void keepsTheOwnerAndTheGroup() {
#ifndef _WIN32
        const test::Scratch folder;
        const std::filesystem::path path = folder.write("line.yaml", "old");
        if (chown(path.c_str(), 1234, 5678) != 0)
            QSKIP("Only root can give a file away.");
        io::saveProject(io::parseProject(everyKey(), "f").project, path);
        struct stat saved = {};
        QVERIFY(stat(path.c_str(), &saved) == 0 && saved.st_uid == 1234 && saved.st_gid == 5678);
#endif
    }

    void replacesAFileWholeOrNotAtAll() {
        namespace fs = std::filesystem;
        const test::Scratch folder;
        Project project = io::parseProject(everyKey(), "f").project;
        const fs::path path = folder.write("line.yaml", "old");
        fs::permissions(path, fs::perms::owner_read | fs::perms::owner_write);
        fs::create_symlink(path, folder.path("link.yaml"));
        io::saveProject(project, folder.path("link.yaml"));
        QCOMPARE(io::loadProject(path).project, project);
        QCOMPARE(fs::status(path).permissions(), fs::perms::owner_read | fs::perms::owner_write);

        VERIFY_CONTAINS(errorOf<io::WriteError>([&] { io::saveProject(project, folder.path("no/x.yaml")); }),
                        "x.yaml cannot be written");
        VERIFY_CONTAINS(errorOf<io::WriteError>([&] { io::saveProject(project, folder.path()); }), "folder");
        project.line.name = "\xFF";
        VERIFY_CONTAINS(errorOf<io::WriteError>([&] { io::saveProject(project, path); }), "UTF-8");
        QCOMPARE(folder.read("line.yaml"), everyKey());
        QCOMPARE(folder.fileCount(), 2);
    }
};

const bool hasProjectFileTest = test::registerSuite<ProjectFileTest>();

#include "ProjectFileTest.moc"
