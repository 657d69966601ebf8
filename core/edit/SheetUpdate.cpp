#include "core/edit/SheetUpdate.h"

#include "core/edit/TaskEdits.h"
#include "core/model/Diagnostic.h"
#include "core/model/KeyFigures.h"
#include "core/model/Mix.h"
#include "core/model/Statement.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace taktline {
namespace {

/// By product, load or heading; a field with a single value has it under no name.
std::map<std::string, std::string> textsOf(const TaskField& field, const Task& task) {
    using Texts = std::map<std::string, std::string>;
    const auto single = [](std::string_view text) { return Texts{{"", std::string(text)}}; };
    return visitField(
        field, task, [&](const std::string& text) { return single(text); },
        [&](Decimal amount) { return single(amount.toString()); },
        [&](std::optional<Decimal> amount) { return single(amount ? amount->toString() : ""); },
        [&](int count) { return single(std::to_string(count)); },
        [&](Side side) { return single(labelOf(side)); },
        [&](Category category) { return single(category == Category::Unset ? "" : labelOf(category)); },
        [&](const IdList& ids) {
            std::string text;
            for (const std::string& id : std::set(ids.begin(), ids.end()))
                text.append(text.empty() ? "" : ", ").append(id);
            return single(text);
        },
        [](const Details& details) { return details; },
        [](const AmountsById& amounts) {
            Texts texts;
            for (const auto& [id, amount] : amounts)
                texts[id] = amount.toString();
            return texts;
        });
}

void scaleTimes(Task& task, double factor) {
    const auto scale = [factor](Decimal& time) {
        time = Decimal::fromDouble(time.toDouble() * factor).value_or(Decimal(Decimal::largestWhole));
    };
    for (const TaskField& field : taskFields())
        if (field.unit == &Units::time)
            visitField(
                field, task, scale,
                [&](std::optional<Decimal>& time) {
                    if (time)
                        scale(*time);
                },
                [&](AmountsById& times) {
                    for (auto& entry : times)
                        scale(entry.second);
                },
                [](auto&) {});
}

class SheetUpdater {
public:
    SheetUpdater(Project project, Line sheet, const SheetCoverage& coverage)
        : m_update{std::move(project)}, m_line(m_update.project.line), m_sheet(std::move(sheet)),
          m_coverage(coverage) {}

    SheetUpdate run() && {
        takeUnits();
        const std::vector<int> known = match();
        const std::vector<Task> before = followIds(known);
        takeLists();
        takeTasks(known, before);
        takeStations(known);
        if ((m_sheet.rules != Rules() && m_sheet.rules != m_line.rules) ||
            (!m_sheet.staff.empty() && m_sheet.staff != m_line.staff))
            note("The rules or the staff in the workbook differ from the project's, which stay as they are.");
        return std::move(m_update);
    }

private:
    void note(std::string_view pattern, std::initializer_list<Statement> arguments = {}) {
        m_update.notes.push_back(filled(pattern, arguments).text);
    }
    bool covers(TaskField::Member member) const { return std::ranges::count(m_coverage.fields, member) > 0; }

    void takeUnits() {
        for (const auto unit : {&Units::time, &Units::area, &Units::money})
            if ((m_line.units.*unit).empty())
                m_line.units.*unit = m_sheet.units.*unit;
        const std::string& theirs = m_sheet.units.time;
        if (covers(&Task::area) && !m_sheet.units.area.empty() && m_sheet.units.area != m_line.units.area)
            note("The sheet gives floor space in %1, and the project in %2. The numbers are taken as they "
                 "stand.",
                 {m_sheet.units.area, m_line.units.area});
        if (theirs.empty() || theirs == m_line.units.time)
            return;
        const std::optional<double> from = secondsPerUnit(theirs);
        const std::optional<double> to = secondsPerUnit(m_line.units.time);
        if (!from || !to)
            throw InputError(filled("The sheet's times are in %1 and the project's in %2, and one cannot be "
                                    "converted to the other. Give both the same unit.",
                                    {theirs, m_line.units.time})
                                 .text);
        if (from == to)
            return;
        for (Task& task : m_sheet.tasks)
            scaleTimes(task, *from / *to);
        note("The sheet's times are converted from %1 to %2, so that the studies keep their meaning.",
             {theirs, m_line.units.time});
    }

    /// For each task of the sheet, its place in the project; -1 if it is new. A name that only one task has
    /// counts before an id, since rows are renumbered when one is put in.
    std::vector<int> match() const {
        std::vector<int> known(m_sheet.tasks.size(), -1);
        std::vector<bool> isTaken(m_line.tasks.size());
        const auto pairBy = [&](const std::function<std::string(const Task&)>& keyOf, bool onlyUnique) {
            std::map<std::string, std::pair<std::vector<int>, std::vector<int>>> byKey;
            for (int place = 0; place < std::ssize(m_line.tasks); ++place)
                if (!isTaken[place])
                    byKey[keyOf(m_line.tasks[place])].first.push_back(place);
            for (int place = 0; place < std::ssize(m_sheet.tasks); ++place)
                if (known[place] < 0)
                    byKey[keyOf(m_sheet.tasks[place])].second.push_back(place);
            byKey.erase("");
            for (const auto& [key, places] : byKey) {
                const auto& [ours, theirs] = places;
                for (std::size_t i = 0; i < std::min(ours.size(), theirs.size()) &&
                                        (!onlyUnique || ours.size() + theirs.size() == 2);
                     ++i)
                    isTaken[known[theirs[i]] = ours[i]] = true;
            }
        };
        pairBy(&Task::name, true);
        if (m_coverage.hasIds)
            pairBy([](const Task& task) { return task.id + '\n' + task.name; }, false);
        pairBy(&Task::name, false);
        if (m_coverage.hasIds || !covers(&Task::name))
            pairBy(&Task::id, false);
        else
            pairRenamed(known, isTaken);
        return known;
    }

    /// Without ids, a task under a new name is known by its place after another and by its time.
    void pairRenamed(std::vector<int>& known, std::vector<bool>& isTaken) const {
        for (std::size_t place = 0; place < known.size(); ++place) {
            const int next = place == 0 ? 0 : known[place - 1] < 0 ? -1 : known[place - 1] + 1;
            if (known[place] < 0 && next >= 0 && next < std::ssize(isTaken) && !isTaken[next] &&
                m_line.tasks[next].time == m_sheet.tasks[place].time)
                isTaken[known[place] = next] = true;
        }
    }

    /// Removes the tasks that are gone, and gives both sides the same ids. Returns the project's tasks as
    /// they were, but with the new ids in their links.
    std::vector<Task> followIds(const std::vector<int>& known) {
        if (!m_coverage.hasIds)
            giveSheetOurIds(known);
        std::set<TaskIndex> gone;
        for (TaskIndex place = 0; place < std::ssize(m_line.tasks); ++place)
            gone.insert(gone.end(), place);
        std::map<TaskIndex, TaskId> newIds;
        for (std::size_t place = 0; place < known.size(); ++place)
            if (gone.erase(known[place]) > 0)
                newIds[known[place]] = m_sheet.tasks[place].id;
        std::vector<Task> before = m_line.tasks;
        for (const TaskIndex place : gone)
            m_update.changes.push_back({TaskChange::Kind::Removed, before[place].id, before[place].name});
        const Rules rules = m_line.rules;
        removeTasks(m_update.project, gone, covers(&Task::after) ? OrderThrough::Drop : OrderThrough::Keep);
        if (rules != m_line.rules)
            note("The removed tasks leave the rules that named them.");
        std::map<TaskIndex, TaskId> byPresentPlace;
        std::map<TaskId, TaskId> byOldId;
        for (const auto& [place, id] : newIds) {
            byPresentPlace.emplace(static_cast<TaskIndex>(byPresentPlace.size()), id);
            byOldId[before[place].id] = id;
        }
        renameTasks(m_update.project, byPresentPlace);
        for (Task& task : before)
            for (TaskId& id : task.after)
                id = byOldId.contains(id) ? byOldId[id] : filled("%1 (removed)", {id}).text;
        return before;
    }

    void giveSheetOurIds(const std::vector<int>& known) {
        std::vector<TaskId> fresh = nextTaskIds(m_line, static_cast<int>(std::ranges::count(known, -1)));
        std::map<TaskIndex, TaskId> ids;
        for (std::size_t next = 0; const int place : known)
            ids.emplace(static_cast<TaskIndex>(ids.size()),
                        place < 0 ? fresh[next++] : m_line.tasks[place].id);
        Project sheet{.line = std::move(m_sheet)};
        renameTasks(sheet, ids);
        m_sheet = std::move(sheet.line);
    }

    void takeLists() {
        for (const Load& load : m_sheet.loads)
            if (std::ranges::count(m_line.loads, load.id, &Load::id) == 0)
                m_line.loads.push_back(load);
        for (const Equipment& kind : m_sheet.equipment) {
            const auto own = std::ranges::find(m_line.equipment, kind.id, &Equipment::id);
            if (own == m_line.equipment.end())
                m_line.equipment.push_back(kind);
            else if (kind.cost != Decimal() && kind.cost != own->cost)
                note("The cost of %1 changes from %2 to %3.",
                     {kind.id, std::exchange(own->cost, kind.cost).toString(), kind.cost.toString()});
        }
        m_line.detailOrder = m_sheet.detailOrder;
        if (!m_sheet.products.empty())
            takeProducts();
    }

    void takeProducts() {
        const bool givesShares = std::ranges::any_of(
            m_sheet.products, [](const Product& product) { return product.share != Decimal(1); });
        std::vector<Product> products = m_sheet.products;
        for (Product& product : products) {
            const auto own = std::ranges::find(m_line.products, product.id, &Product::id);
            if (own == m_line.products.end()) {
                note("The product %1 is new, with a share of %2.", {product.id, product.share.toString()});
                continue;
            }
            if (givesShares && own->share != product.share)
                note("The share of %1 changes from %2 to %3.",
                     {product.id, own->share.toString(), product.share.toString()});
            product = {own->id, own->name, givesShares ? product.share : own->share, own->unknownKeys};
        }
        for (const Product& product : m_line.products)
            if (std::ranges::count(products, product.id, &Product::id) == 0)
                note("The product %1 is no longer in the sheet, and is removed.", {product.id});
        m_line.products = std::move(products);
    }

    void takeFields(Task& task, const Task& theirs) const {
        // Times by product that were typed here last until the sheet gives another time.
        if (!m_sheet.products.empty() || task.time != theirs.time)
            task.times = theirs.times;
        task.time = theirs.time;
        task.details = theirs.details;
        for (const Load& load : m_sheet.loads)
            task.loads.erase(load.id);
        task.loads.insert(theirs.loads.begin(), theirs.loads.end());
        for (const TaskField::Member& member : m_coverage.fields)
            std::visit([&](auto field) { task.*field = theirs.*field; }, member);
    }

    void takeTasks(const std::vector<int>& known, const std::vector<Task>& before) {
        std::map<TaskId, Task> ours;
        for (const Task& task : std::exchange(m_line.tasks, {}))
            ours.emplace(task.id, task);
        for (std::size_t place = 0; place < known.size(); ++place) {
            const Task& theirs = m_sheet.tasks[place];
            takeFields(m_line.tasks.emplace_back(known[place] < 0 ? theirs : ours[theirs.id]), theirs);
        }
        applyMix(m_line);
        for (std::size_t place = 0; place < known.size(); ++place) {
            const Task& task = m_line.tasks[place];
            if (known[place] < 0)
                m_update.changes.push_back({.kind = TaskChange::Kind::Added,
                                            .id = task.id,
                                            .name = task.name,
                                            .after = withUnit(task.time, m_line.units.time)});
            else
                listChanges(before[known[place]], task);
        }
        std::ranges::stable_sort(m_update.changes, {}, &TaskChange::kind);
        std::vector<int> order = known;
        std::erase(order, -1);
        if (!std::ranges::is_sorted(order))
            note("The tasks take the order that they now have in the sheet.");
    }

    void listChanges(const Task& before, const Task& after) {
        for (const TaskField& field : taskFields()) {
            std::map<std::string, std::pair<std::string, std::string>> both;
            for (const auto& [part, text] : textsOf(field, before))
                both[part].first = text;
            for (const auto& [part, text] : textsOf(field, after))
                both[part].second = text;
            for (const auto& [part, texts] : both)
                if (texts.first != texts.second)
                    m_update.changes.push_back({TaskChange::Kind::Changed, after.id, after.name, &field, part,
                                                texts.first, texts.second});
        }
    }

    /// A new task goes where the sheet has it, if the project has that station.
    void takeStations(const std::vector<int>& known) {
        if (m_line.currentLine.empty()) {
            if (!m_sheet.currentLine.empty())
                note("The sheet's stations become the current line.");
            m_line.currentLine = m_sheet.currentLine;
            return;
        }
        std::set<TaskId> added;
        for (std::size_t place = 0; place < known.size(); ++place)
            if (known[place] < 0)
                added.insert(m_sheet.tasks[place].id);
        std::vector<TaskId> elsewhere;
        for (std::size_t place = 0; place < m_sheet.currentLine.size(); ++place) {
            const CurrentStation& theirs = m_sheet.currentLine[place];
            auto own = theirs.name.empty()
                           ? m_line.currentLine.end()
                           : std::ranges::find(m_line.currentLine, theirs.name, &CurrentStation::name);
            if (own == m_line.currentLine.end() && place < m_line.currentLine.size() &&
                m_line.currentLine[place].name.empty())
                own = m_line.currentLine.begin() + static_cast<std::ptrdiff_t>(place);
            const bool isKnown = own != m_line.currentLine.end();
            for (const TaskId& id : theirs.tasks) {
                if (isKnown && own->crew.empty() && added.erase(id) > 0)
                    own->tasks.push_back(id);
                else if (!added.contains(id) && (!isKnown || std::ranges::count(own->tasks, id) == 0))
                    elsewhere.push_back(id);
            }
        }
        if (!elsewhere.empty())
            note("The current line stays as it is, though the sheet has these tasks at other stations: %1.",
                 {listed(elsewhere)});
        if (!added.empty())
            note("These new tasks have no station in the current line yet: %1.",
                 {listed(std::vector(added.begin(), added.end()))});
    }

    SheetUpdate m_update;
    Line& m_line;
    Line m_sheet;
    const SheetCoverage& m_coverage;
};

} // namespace

SheetUpdate updatedFromSheet(Project project, Line sheet, const SheetCoverage& coverage) {
    return SheetUpdater(std::move(project), std::move(sheet), coverage).run();
}

} // namespace taktline
