#include "core/engine/Random.h"
#include "core/io/Convert.h"
#include "core/io/Export.h"
#include "core/io/ProjectFile.h"
#include "core/model/Mix.h"
#include "core/run/Solve.h"
#include "tests/support/Checks.h"
#include "tests/support/Scratch.h"
#include "tests/support/Suite.h"
#include "tests/support/Workbook.h"

using namespace taktline;

namespace {

/// Texts that a spreadsheet or the importer could take for something else.
const std::vector<std::string> awkward{
    "=SUM(A1)", "'=x", "010", "10",  "2.10",  "2.1",  "0",     "-",       "none", "A, left", "a",     "A",
    "A B",      "B",   "1e3", "3-4", "Total", "Time", "Share", "\"q\" x", "[1]",  "夹紧",    "@home", "1:30"};

Line awkwardLine(engine::Random& random) {
    const auto any = [&] { return awkward[random.below(static_cast<int>(awkward.size()))]; };
    const auto amount = [&] {
        return Decimal::fromTicks(random.below(2) == 0 ? 1250 * random.below(40) : 1 + random.below(900'000));
    };
    std::vector<std::string> ids = awkward;
    for (int i = 1; i < std::ssize(ids); ++i)
        std::swap(ids[i], ids[random.below(i + 1)]);
    Line line{.name = any(), .units = {random.below(2) == 0 ? "min" : "ticks", "m²", "EUR"}};
    for (int i = 0; i < 3; ++i)
        line.equipment.push_back({ids[10 + i], any(), amount(), random.below(2) == 0});
    for (int i = 0, count = random.below(2) * 3; i < count; ++i)
        line.products.push_back({ids[14 + i], any(), Decimal(1 + random.below(9))});
    line.currentLine = {{.name = any()},
                        {.name = any(), .equipment = {{{ids[10]}, {ids[11], "front"}}}, .down = true},
                        {.equipment = {{}}}};
    line.currentLine.back().equipment->clear();
    for (int i = 0, count = 3 + random.below(7); i < count; ++i) {
        Task task{.id = ids[i],
                  .name = any(),
                  .time = amount(),
                  .area = amount(),
                  .position = random.below(2) == 0 ? "" : "rear",
                  .category = allCategories[random.below(4)]};
        for (const Task& before : line.tasks)
            if (random.below(3) == 0)
                task.after.push_back(before.id);
        for (const Equipment& kind : line.equipment)
            if (random.below(3) == 0)
                task.equipment.push_back(kind.id);
        for (const Product& product : line.products)
            if (random.below(2) == 0)
                task.times[product.id] = amount();
        line.currentLine[random.below(3)].tasks.push_back(task.id);
        line.tasks.push_back(std::move(task));
    }
    line.rules = {{{ids[0], ids[2]}}, {{ids[0], ids[1]}}, {{ids[0], 1, 3}}};
    applyMix(line);
    return line;
}

void addPeopleData(engine::Random& random, Line& line) {
    line.loads = {{"strain (neck)", "=1+1", ""}, {"Time", "", "kg"}};
    line.rules.onlyAt = {{line.tasks[0].id, {1, 3}}};
    line.currentLine[0].copies = 3;
    line.tasks[0].machineTime = Decimal(7);
    for (Task& task : line.tasks)
        for (const Load& load : line.loads)
            if (random.below(2) == 0)
                task.loads[load.id] = Decimal::fromTicks(random.below(90'000));
}

std::string textOf(const Line& line) {
    return io::projectText({.line = line});
}

/// Line by line, so that a failure shows the place.
QStringList linesOf(const Line& line) {
    return QString::fromStdString(textOf(line)).split('\n');
}

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void anExportedWorkbookGivesTheSameLineBack() {
        const test::Scratch folder;
        for (int seed = 1; seed <= 120; ++seed) {
            engine::Random random(seed);
            Line data = awkwardLine(random);
            Study study = defaultStudy();
            if (seed % 3 == 0) {
                addPeopleData(random, data);
                study.maxCopies = 2;
            }
            const CheckedLine line(data);
            const Result result = solve(line, study, {.threads = 1});
            io::exportDesign({line, study, result.front.at(0), result.front}, folder.path("a.xlsx"));
            QCOMPARE(linesOf(io::loadProject(folder.path("a.xlsx")).project.line), linesOf(line.data()));
        }
    }

    void aCsvFileGivesTheSameTasksBack() {
        const test::Scratch folder;
        for (int seed = 1; seed <= 120; ++seed) {
            engine::Random random(seed);
            Line line = awkwardLine(random);
            if (std::ranges::count(line.tasks, "Total", &Task::id) > 0)
                continue;
            // The file has no list of equipment or products to tell such ids by.
            for (Task& task : line.tasks) {
                task.equipment.resize(std::min<std::size_t>(task.equipment.size(), 1));
                std::ranges::fill(task.equipment, "press, small");
                task.times = task.times.empty() ? task.times : decltype(task.times){{"Van", task.time}};
            }
            if (!line.products.empty())
                line.products = {{"Van", {}, Decimal(3)}, {"Car", {}, test::decimal("0.5")}};
            applyMix(line);
            io::saveAs({.line = line}, folder.path("a.csv"));
            const Line back = io::loadProject(folder.path("a.csv")).project.line;
            QCOMPARE(linesOf({.tasks = back.tasks, .products = back.products}),
                     linesOf({.tasks = line.tasks, .products = line.products}));
        }
    }

    void productsMayBeNamedLikeUnits() {
        const test::Scratch folder;
        for (const char* unit : {"", "s", "min"}) {
            Line line{.units = {unit}, .tasks = {{.id = "A"}}};
            for (const char* id : {"S", "M", "h", "min", "Van M"}) {
                line.products.push_back({id, {}, Decimal(1)});
                line.tasks[0].times[id] = Decimal(static_cast<int>(line.products.size()));
            }
            applyMix(line);
            for (const char* file : {"a.xlsx", "a.csv"}) {
                io::saveAs({.line = line}, folder.path(file));
                QCOMPARE(linesOf(io::loadProject(folder.path(file)).project.line), linesOf(line));
            }
        }
    }

    void showsEachProductAndKindOfWork() {
        const test::Scratch folder;
        const CheckedLine line({.tasks = {{.id = "A",
                                           .times = {{"Van", Decimal(12)}, {"Car", Decimal(4)}},
                                           .category = Category::Waste},
                                          {.id = "B", .time = Decimal(2), .category = Category::ValueAdding}},
                                .products = {{"Van", {}, Decimal(1)}, {"Car", {}, Decimal(1)}}});
        const Study study{.minimize = {Objective::Stations}, .limits = {{std::nullopt, Decimal(10)}}};
        const Result result = solve(line, study);
        io::exportDesign({line, study, result.front.at(0), {}}, folder.path("a.xlsx"));
        const auto book = test::readWorkbook(folder.path("a.xlsx"));
        QCOMPARE(book["Product loads"].texts(1), (QStringList{"1", "14", "6", "10", "Van"}));
        QCOMPARE(book["Kinds of work"].texts(2), (QStringList{"Line", "2", "0", "8", "0.2", "0", "0.8"}));
        QCOMPARE(book["Stations"].cell(1, 2).kind, test::WorkbookCell::Kind::Formula);
    }
};

const bool hasRoundTripTest = test::registerSuite<RoundTripTest>();

#include "RoundTripTest.moc"
