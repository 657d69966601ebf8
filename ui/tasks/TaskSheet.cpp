#include "core/edit/EquipmentEdits.h"
#include "core/edit/ProductEdits.h"
#include "core/edit/TaskEdits.h"
#include "core/io/table/Layout.h"
#include "core/io/table/WorkplaceColumns.h"
#include "core/model/Mix.h"
#include "core/model/TaskFields.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"
#include "ui/common/Text.h"
#include "ui/common/WindowLanguage.h"
#include "ui/common/Words.h"
#include "ui/graph/DeleteTasks.h"
#include "ui/sheet/CellText.h"
#include "ui/tasks/Sheets.h"

namespace taktline::ui {
namespace {

/// What a pasted block may head the field's column with, besides its title.
std::vector<io::Word> headingWordsOf(const TaskField& field) {
    using io::Word;
    static const std::map<std::string_view, std::vector<Word>> words{
        {"id", {Word::Id, Word::Task}},
        {"name", {Word::Name, Word::Description, Word::Task}},
        {"time", {Word::Time}},
        {"area", {Word::Area}},
        {"after", {Word::Predecessors}},
        {"position", {Word::Position}},
        {"equipment", {Word::Equipment}},
        {"category", {Word::Category}},
        {"machine_time", {Word::MachineTime}},
        {"walk", {Word::Walk}},
        {"side", {Word::Side}},
        {"people", {Word::People}},
        {"skill", {Word::Skill}},
        {"deviation", {Word::Deviation}},
        {"notes", {Word::Notes}}};
    return words.contains(field.key) ? words.at(field.key) : std::vector<Word>();
}

Column columnFor(const TaskField& field, const Line& line, const std::string& productOrLoad = {}) {
    const Task blank;
    const CellKind kind = visitField(
        field, blank,
        [&](const std::string&) { return field.is(&Task::id) ? CellKind::Key : CellKind::Text; },
        [](const IdList&) { return CellKind::List; }, [](Category) { return CellKind::Text; },
        [](Side) { return CellKind::Text; }, [](const Details&) { return CellKind::Text; },
        [](const auto&) { return CellKind::Number; });
    return {qString(windowLanguage().tr(field.title, {productOrLoad})),
            kind,
            field.width,
            field.unit != nullptr ? qString(line.units.*field.unit) : QString(),
            headingWordsOf(field),
            qString(windowLanguage().tr(field.help))};
}

class TaskSheet : public Sheet {
    Q_DECLARE_TR_FUNCTIONS(TaskSheet)

public:
    explicit TaskSheet(std::function<bool(const TaskField&)> wants) : m_wants(std::move(wants)) {
        for (const TaskField& field : taskFields()) {
            if (field.is(&Task::times))
                m_times = &field;
            else if (field.is(&Task::loads))
                m_loads = &field;
            else if (field.is(&Task::details))
                m_details = &field;
            else if (field.format == 1)
                m_fields.push_back(&field);
        }
    }

    Section section() const override { return Section::Tasks; }

    std::vector<Column> columns(const Line& line) const override {
        std::vector<Column> all;
        all.reserve(m_fields.size() + line.products.size());
        for (const TaskField* field : m_fields)
            all.push_back(columnFor(*field, line));
        for (const Product& product : line.products)
            all.push_back(columnFor(*m_times, line, product.id));
        for (const Load& load : line.loads) {
            all.push_back(columnFor(*m_loads, line, load.id));
            all.back().unit = qString(load.unit);
        }
        m_rareFields.clear();
        for (const TaskField& field : taskFields())
            if (field.format > 1 && &field != m_loads && &field != m_details &&
                (m_wants(field) ||
                 std::ranges::any_of(line.tasks, [&](const Task& task) { return field.isSet(task); })))
                all.push_back(columnFor(*m_rareFields.emplace_back(&field), line));
        m_detailHeadings = detailHeadingsOf(line);
        for (const std::string& heading : m_detailHeadings)
            all.push_back(columnFor(*m_details, line, heading));
        if (!line.products.empty())
            all[placeOf(&Task::time)].help = tr("Weighted by demand where the products' times differ.");
        return all;
    }

    QString invitation() const override {
        return tr("Type in the last row to add a task, or paste rows from a spreadsheet, with or without "
                  "their headings.");
    }

    int size(const Line& line) const override { return static_cast<int>(line.tasks.size()); }

    QString text(const Line& line, int item, int column) const override {
        const Task& task = line.tasks[item];
        if (column >= firstDetail(line)) {
            const auto detail = task.details.find(m_detailHeadings[column - firstDetail(line)]);
            return detail == task.details.end() ? QString() : qString(detail->second);
        }
        const TaskField* rare = column >= firstRare(line) ? m_rareFields[column - firstRare(line)] : nullptr;
        if (rare != nullptr && !rare->isSet(task))
            return {};
        if (rare == nullptr && column >= firstLoad(line)) {
            const LoadId& load = line.loads[column - firstLoad(line)].id;
            return task.loads.contains(load) ? editableText(task.loads.at(load)) : QString();
        }
        return visitField(
            rare != nullptr           ? *rare
            : column < firstProduct() ? *m_fields[column]
                                      : *m_times,
            task, [](const std::string& text) { return qString(text); },
            [](Decimal amount) { return editableText(amount); },
            [](std::optional<Decimal> amount) { return editableText(amount.value_or(Decimal())); },
            [](const Details&) { return QString(); }, [](const IdList& ids) { return listText(ids); },
            [](Category category) { return category == Category::Unset ? QString() : Words::name(category); },
            [](Side side) { return sideText(side); }, [](int count) { return QString::number(count); },
            [&](const AmountsById&) {
                const std::optional<Decimal> time = timeFor(task, line.products[column - firstProduct()].id);
                return time ? editableText(*time) : QString();
            });
    }

    const Task* timedIn(const Line& line, int item, int column) const override {
        return column == placeOf(&Task::time) ? &line.tasks[item] : nullptr;
    }

    int columnOf(const Diagnostic& diagnostic) const override {
        switch (diagnostic.aspect) {
        case Aspect::Time:
            return placeOf(&Task::time);
        case Aspect::Area:
            return placeOf(&Task::area);
        case Aspect::Predecessors:
            return placeOf(&Task::after);
        case Aspect::Equipment:
            return placeOf(&Task::equipment);
        default:
            return placeOf(&Task::id);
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
                if (column < firstProduct() && column != placeOf(&Task::id))
                    writeCell(line.tasks[edit.item], *m_fields[column], CellText(edit.item, column, typed),
                              reading);
                untimed += column == placeOf(&Task::time) && typed.trimmed().isEmpty() ? 1 : 0;
            }
            writeProductTimes(line, edit, reading.notes);
            writeLoads(line, edit, reading.notes);
            for (auto cell = edit.cells.lower_bound(firstRare(line));
                 cell != edit.cells.lower_bound(firstDetail(line)); ++cell)
                writeCell(line.tasks[edit.item], *m_rareFields[cell->first - firstRare(line)],
                          CellText(edit.item, cell->first, cell->second), reading);
            writeDetails(line, edit);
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
    struct Reading {
        IdSet tasks;
        IdSet equipment;
        std::vector<EquipmentId> needed;
        QStringList notes;
    };

    int firstProduct() const { return static_cast<int>(m_fields.size()); }

    int firstLoad(const Line& line) const { return firstProduct() + static_cast<int>(line.products.size()); }

    int firstRare(const Line& line) const { return firstLoad(line) + static_cast<int>(line.loads.size()); }

    int firstDetail(const Line& line) const {
        return firstRare(line) + static_cast<int>(m_rareFields.size());
    }

    int placeOf(TaskField::Member member) const {
        return static_cast<int>(std::ranges::find(m_fields, member, &TaskField::member) - m_fields.begin());
    }

    static Category categoryOf(const CellText& cell) {
        const std::string text = cell.plain({});
        for (const Category category : allCategories)
            if (Words::name(category).compare(qString(text), Qt::CaseInsensitive) == 0)
                return category;
        if (const std::optional<Category> known = io::categoryIn(text))
            return *known;
        cell.refuse(tr("Type VA for value-adding, NNVA for necessary or NVA for waste."));
    }

    static QString sideText(Side side) { return side == Side::Left ? tr("Left") : tr("Right"); }

    static Side sideOf(const CellText& cell) {
        const std::string text = cell.plain({});
        for (const Side side : {Side::Left, Side::Right})
            if (sideText(side).compare(qString(text), Qt::CaseInsensitive) == 0)
                return side;
        if (const std::optional<Side> known = io::sideIn(text))
            return *known;
        cell.refuse(tr("Type L for left or R for right, or nothing for either side."));
    }

    static int peopleOf(const CellText& cell) {
        if (const std::optional<int> people = io::peopleIn(cell.plain({})))
            return *people;
        cell.refuse(tr("Type a whole number from 1 to %1.").arg(mostInCrew));
    }

    void writeProductTimes(Line& line, const RowEdit& edit, QStringList& notes) const {
        const auto first = edit.cells.lower_bound(firstProduct());
        const auto end = edit.cells.lower_bound(firstLoad(line));
        // A row that brings one time and none by product has that time for all.
        if (edit.cells.contains(placeOf(&Task::time)) &&
            std::all_of(first, end, [](const auto& cell) { return cell.second.trimmed().isEmpty(); }))
            return;
        for (auto cell = first; cell != end; ++cell)
            setProductTime(line, line.tasks[edit.item], line.products[cell->first - firstProduct()].id,
                           cell->second.trimmed().isEmpty()
                               ? std::nullopt
                               : std::optional(CellText(edit.item, cell->first, cell->second).amount(notes)));
    }

    void writeLoads(Line& line, const RowEdit& edit, QStringList& notes) const {
        for (auto cell = edit.cells.lower_bound(firstLoad(line));
             cell != edit.cells.lower_bound(firstRare(line)); ++cell) {
            const LoadId& load = line.loads[cell->first - firstLoad(line)].id;
            if (cell->second.trimmed().isEmpty())
                line.tasks[edit.item].loads.erase(load);
            else
                line.tasks[edit.item].loads[load] =
                    CellText(edit.item, cell->first, cell->second).amount(notes);
        }
    }

    void writeDetails(Line& line, const RowEdit& edit) const {
        Details& details = line.tasks[edit.item].details;
        for (auto cell = edit.cells.lower_bound(firstDetail(line)); cell != edit.cells.end(); ++cell) {
            const std::string& heading = m_detailHeadings[cell->first - firstDetail(line)];
            details[heading] = CellText(edit.item, cell->first, cell->second).plain(details[heading]);
            if (details[heading].empty())
                details.erase(heading);
        }
    }

    static void writeCell(Task& task, const TaskField& field, const CellText& cell, Reading& reading) {
        const Decimal timeBefore = task.time;
        visitField(
            field, task, [&](std::string& text) { text = cell.plain(text); },
            [&](Decimal& amount) { amount = cell.amount(reading.notes); },
            [&](IdList& ids) {
                ids = cell.list(field.is(&Task::equipment) ? reading.equipment : reading.tasks);
            },
            [&](Category& category) { category = categoryOf(cell); },
            [&](Side& side) { side = sideOf(cell); }, [&](int& people) { people = peopleOf(cell); },
            [&](std::optional<Decimal>& amount) {
                amount = cell.plain({}).empty() ? std::nullopt : std::optional(cell.amount(reading.notes));
            },
            [](Details&) {}, [](AmountsById&) {});
        if (field.is(&Task::equipment))
            reading.needed.insert(reading.needed.end(), task.equipment.begin(), task.equipment.end());
        if (task.time != timeBefore && !task.times.empty()) {
            task.times.clear();
            reading.notes << tr("Task %1 now takes this time on every product.").arg(qString(task.id));
        }
    }

    std::function<bool(const TaskField&)> m_wants;
    /// A column for each, and then one of `m_times` for each product and of `m_loads` for each load.
    std::vector<const TaskField*> m_fields;
    const TaskField* m_times = nullptr;
    const TaskField* m_loads = nullptr;
    const TaskField* m_details = nullptr;
    /// The last columns, as `columns` last chose them.
    mutable std::vector<const TaskField*> m_rareFields;
    mutable std::vector<std::string> m_detailHeadings;
};

} // namespace

std::unique_ptr<const Sheet> makeTaskSheet(std::function<bool(const TaskField&)> wants) {
    return std::make_unique<TaskSheet>(std::move(wants));
}

} // namespace taktline::ui
