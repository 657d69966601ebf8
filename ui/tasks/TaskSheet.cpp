#include "core/edit/EquipmentEdits.h"
#include "core/edit/ProductEdits.h"
#include "core/edit/TaskEdits.h"
#include "core/io/table/Layout.h"
#include "core/model/Mix.h"
#include "core/model/Wording.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/graph/DeleteTasks.h"
#include "ui/sheet/CellText.h"
#include "ui/tasks/Sheets.h"

namespace taktline::ui {
namespace {

class TaskSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(TaskSheet)

public:
    Section section() const override { return Section::Tasks; }

    std::vector<Column> columns(const Line& line) const override {
        using io::Word;
        const QString unit = qString(line.units.time);
        std::vector<Column> all{
            {tr("Task"),
             CellKind::Key,
             10,
             {},
             {Word::Id, Word::Task},
             tr("The task's id. Left empty in a new row, it is counted up.")},
            {tr("Name"), CellKind::Text, 26, {}, {Word::Name, Word::Description, Word::Task}, {}},
            {tr("Time"),
             CellKind::Number,
             11,
             unit,
             {Word::Time},
             line.products.empty() ? QString() : tr("Weighted by demand where the products' times differ.")},
            {Words::name(Objective::Area),
             CellKind::Number,
             12,
             qString(line.units.area),
             {Word::Area},
             tr("The space that the task's parts and tools take at its station.")},
            {tr("After"),
             CellKind::List,
             20,
             {},
             {Word::Predecessors},
             tr("The ids of the tasks that must be done first, such as: 1, 2")},
            {tr("Position"),
             CellKind::Text,
             12,
             {},
             {Word::Position},
             tr("Where on the product the work is done, such as: front")},
            {tr("Equipment"),
             CellKind::List,
             16,
             {},
             {Word::Equipment},
             tr("The equipment that the task needs, such as: press, driver")},
            {tr("Kind of work"),
             CellKind::Text,
             15,
             {},
             {Word::Category},
             tr("Type VA for value-adding, NNVA for necessary or NVA for waste.")}};
        for (const Product& product : line.products)
            all.push_back({tr("Time: %1").arg(qString(product.id)),
                           CellKind::Number,
                           10,
                           unit,
                           {},
                           tr("Empty if this product skips the task.")});
        return all;
    }

    QString invitation() const override {
        return tr("Type in the last row to add a task, or paste rows from a spreadsheet, with or without "
                  "their headings.");
    }

    int size(const Line& line) const override { return static_cast<int>(line.tasks.size()); }

    QString text(const Line& line, int item, int column) const override {
        const Task& task = line.tasks[item];
        switch (column) {
        case Id:
            return qString(task.id);
        case Name:
            return qString(task.name);
        case Time:
            return editableText(task.time);
        case Area:
            return editableText(task.area);
        case After:
            return listText(task.after);
        case Position:
            return qString(task.position);
        case Needs:
            return listText(task.equipment);
        case Kind:
            return task.category == Category::Unset ? QString() : Words::name(task.category);
        default:
            const std::optional<Decimal> time = timeFor(task, line.products[column - FirstProduct].id);
            return time ? editableText(*time) : QString();
        }
    }

    int columnOf(const Diagnostic& diagnostic) const override {
        switch (diagnostic.aspect) {
        case Aspect::Time:
            return Time;
        case Aspect::Area:
            return Area;
        case Aspect::Predecessors:
            return After;
        case Aspect::Equipment:
            return Needs;
        default:
            return Id;
        }
    }

    QStringList write(Project& project, const std::vector<RowEdit>& edits) const override {
        Line& line = project.line;
        // Ids come first, so that a list may name a task of a later row.
        writeIds(
            line.tasks, edits, [&](const auto& ids) { renameTasks(project, ids); },
            [&](int count) { return nextTaskIds(line, count); });
        Reading reading{idsOf(line.tasks), idsOf(line.equipment)};
        int untimed = 0;
        for (const RowEdit& edit : edits) {
            for (const auto& [column, typed] : edit.cells) {
                writeCell(line.tasks[edit.item], column, CellText(edit.item, column, typed), reading);
                untimed += column == Time && typed.trimmed().isEmpty() ? 1 : 0;
            }
            writeProductTimes(line, edit, reading.notes);
        }
        if (untimed > 0)
            reading.notes << tr("An empty time counts as 0.");
        if (const std::vector<EquipmentId> added = addMissingEquipment(line, reading.needed); !added.empty())
            reading.notes << tr("New under Equipment, without a cost yet: %1.").arg(qString(listed(added)));
        return reading.notes;
    }

    void insert(Project& project, int before, int count) const override {
        std::vector<Task> added;
        for (const TaskId& id : nextTaskIds(project.line, count))
            added.push_back({.id = id});
        project.line.tasks.insert(project.line.tasks.begin() + before, added.begin(), added.end());
    }

    void remove(Document& document, const std::set<int>& items, QWidget* parent) const override {
        deleteTasks(document, items, parent);
    }

private:
    enum Field { Id, Name, Time, Area, After, Position, Needs, Kind, FirstProduct };

    struct Reading {
        IdSet tasks;
        IdSet equipment;
        std::vector<EquipmentId> needed;
        QStringList notes;
    };

    static Category categoryOf(const CellText& cell) {
        const std::string text = cell.plain({});
        for (const Category category : allCategories)
            if (Words::name(category).compare(qString(text), Qt::CaseInsensitive) == 0)
                return category;
        if (const std::optional<Category> known = io::categoryIn(text))
            return *known;
        cell.refuse(tr("Type VA for value-adding, NNVA for necessary or NVA for waste."));
    }

    static void writeProductTimes(Line& line, const RowEdit& edit, QStringList& notes) {
        const auto first = edit.cells.lower_bound(FirstProduct);
        // A row that brings one time and none by product has that time for all.
        if (edit.cells.contains(Time) && std::all_of(first, edit.cells.end(), [](const auto& cell) {
                return cell.second.trimmed().isEmpty();
            }))
            return;
        for (auto cell = first; cell != edit.cells.end(); ++cell)
            setProductTime(line, line.tasks[edit.item], line.products[cell->first - FirstProduct].id,
                           cell->second.trimmed().isEmpty()
                               ? std::nullopt
                               : std::optional(CellText(edit.item, cell->first, cell->second).amount(notes)));
    }

    static void writeCell(Task& task, int column, const CellText& cell, Reading& reading) {
        switch (column) {
        case Name:
            task.name = cell.plain(task.name);
            break;
        case Time:
            if (const Decimal time = cell.amount(reading.notes);
                std::exchange(task.time, time) != time && !task.times.empty()) {
                task.times.clear();
                reading.notes << tr("Task %1 now takes this time on every product.").arg(qString(task.id));
            }
            break;
        case Kind:
            task.category = categoryOf(cell);
            break;
        case Area:
            task.area = cell.amount(reading.notes);
            break;
        case After:
            task.after = cell.list(reading.tasks);
            break;
        case Position:
            task.position = cell.plain(task.position);
            break;
        case Needs:
            task.equipment = cell.list(reading.equipment);
            reading.needed.insert(reading.needed.end(), task.equipment.begin(), task.equipment.end());
            break;
        default:
            break;
        }
    }
};

} // namespace

std::unique_ptr<const Sheet> makeTaskSheet() {
    return std::make_unique<TaskSheet>();
}

} // namespace taktline::ui
