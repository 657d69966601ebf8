#include "core/io/table/TaskCells.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/References.h"
#include "core/io/table/WorkplaceColumns.h"
#include "core/io/text/Text.h"
#include "core/model/Statement.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <set>

namespace taktline::io {
namespace {

/// Runs of digits count as numbers, so `OP2` comes before `OP10`.
std::string naturalKey(std::string_view text) {
    constexpr std::size_t width = 20;
    std::string key;
    while (!text.empty()) {
        const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
        key.append(digits > 0 && digits < width ? width - digits : 0, '0');
        key += text.substr(0, std::max<std::size_t>(digits, 1));
        text.remove_prefix(std::max<std::size_t>(digits, 1));
    }
    return key;
}

class CellReader {
public:
    CellReader(Line& line, const Layout& layout, const TaskRows& rows, const ImportOptions& options,
               const Findings& findings)
        : m_line(line), m_layout(layout), m_rows(rows.tasks), m_shares(rows.shares), m_findings(findings),
          m_amounts(findings, options.decimalMark) {}

    void read() {
        for (const int column : m_layout.timeColumns())
            m_amounts.learn(m_rows, column);
        m_amounts.learn(m_rows, m_layout.column(Role::Area));
        for (const int column : m_layout.columns(Role::Load))
            m_amounts.learn(m_rows, column);
        readTexts();
        readTimes();
        readAreas();
        for (const int column : m_layout.columns(Role::Load))
            readLoad(column);
        readEquipment();
        readSidesAndPeople(m_line, m_layout, m_rows, m_findings);
        readStations();
    }

private:
    const std::string& textAt(const GridRow& row, int column) const {
        const GridCell& cell = row[column];
        if (cell.kind == GridCell::Kind::Error || cell.kind == GridCell::Kind::Date)
            m_findings.error({row.number, column},
                             cell.kind == GridCell::Kind::Date
                                 ? "The spreadsheet has turned this cell into a date. Format it as text, and "
                                   "type it again."
                                 : "The cell holds " + printable(cell.text) +
                                       ". Let a spreadsheet program work it out, and save again.");
        return cell.text;
    }

    void readTexts() {
        const int id = m_layout.column(Role::Id);
        const int name = m_layout.column(Role::Name);
        const int position = m_layout.column(Role::Position);
        const int category = m_layout.column(Role::Category);
        for (const GridRow* row : m_rows) {
            Task& task = m_line.tasks.emplace_back();
            task.id = id < 0 ? std::to_string(m_line.tasks.size()) : textAt(*row, id);
            if (task.id.empty())
                m_findings.error({row->number, id}, "This task has no id. Give it one, or delete the row.");
            task.name = textAt(*row, name);
            task.position = textAt(*row, position) == "-" ? "" : (*row)[position].text;
            if (const std::optional<Category> kind = categoryIn((*row)[category].text))
                task.category = *kind;
            else
                m_findings.error({row->number, category},
                                 excerpt((*row)[category].text) +
                                     " is not a known kind of work. Use VA for "
                                     "value-adding, NNVA for necessary or NVA for waste.");
        }
    }

    std::vector<ProductId> productsOf(const std::vector<int>& columns) {
        const bool listedElsewhere = !m_line.products.empty();
        std::vector<ProductId> ids;
        std::vector<ProductId> withoutShare;
        for (const int column : columns) {
            const Heading& heading = m_layout.header.headings[column];
            const Product* known = listedElsewhere ? productHeaded(heading, m_line.products) : nullptr;
            const std::string& label = heading.qualifier.empty() ? heading.text : heading.qualifier;
            const std::string bare(trimmed(label.substr(0, label.find_first_of("(["))));
            const ProductId id = known ? known->id : bare.empty() ? columnName(column) : bare;
            if (std::ranges::count(ids, id) > 0 || (listedElsewhere && !known))
                m_findings.error({m_layout.header.row, column},
                                 listedElsewhere && !known
                                     ? "These are times for the unknown product " + printable(id) +
                                           ". Add it to the list of products."
                                     : "Two columns hold the times of product " + printable(id) + '.');
            ids.push_back(id);
            if (listedElsewhere)
                continue;
            std::optional<Decimal> share = heading.share;
            if (m_shares)
                share = m_amounts.others({&m_shares, 1}, column, {}, "share").values[0][0];
            m_line.products.push_back({.id = id, .share = share.value_or(Decimal(1))});
            if (!share)
                withoutShare.push_back(id);
        }
        if (!withoutShare.empty() && withoutShare.size() == ids.size())
            m_findings.warn({m_layout.header.row}, "The table gives no shares of demand, so the products " +
                                                       listed(ids) + " count equally.");
        else if (!withoutShare.empty())
            m_findings.error({m_layout.header.row},
                             "There is no share of demand for " + listed(withoutShare) + '.');
        return ids;
    }

    /// Machine and walking times are read with the others, so that all get one unit, and go straight to their
    /// tasks.
    AmountReader::Amounts timesOfAllKinds(std::vector<int> columns) {
        Header header = m_layout.header;
        const Heading ofTime = header.headings[columns.back()];
        std::vector<Decimal Task::*> fields;
        for (const auto& [role, field] :
             {std::pair(Role::MachineTime, &Task::machineTime), std::pair(Role::Walk, &Task::walk)}) {
            const int column = m_layout.column(role);
            if (column < 0)
                continue;
            m_amounts.learn(m_rows, column);
            if (Heading& heading = header.headings[column]; heading.unit.empty()) {
                heading.unit = ofTime.unit;
                heading.hasTimeUnit = ofTime.hasTimeUnit;
            }
            columns.push_back(column);
            fields.push_back(field);
        }
        for (const int column : columns)
            if (Heading& heading = header.headings[column]; heading.hasTimeUnit)
                heading.unit = timeUnitOf(heading.unit);
        AmountReader::Amounts times =
            m_amounts.times(m_rows, columns, header, m_layout.column(Role::TimeUnit));
        for (; !fields.empty(); fields.pop_back(), times.values.pop_back())
            for (std::size_t i = 0; i < m_rows.size(); ++i)
                m_line.tasks[i].*fields.back() = times.values.back()[i].value_or(Decimal());
        return times;
    }

    /// A manual time leaves the walking out, and a task's time does not.
    void addWalking(AmountReader::Amounts& times) {
        const int time = m_layout.column(Role::Time);
        const int walk = m_layout.column(Role::Walk);
        if (time < 0 || walk < 0 || !isHeaded(m_layout.header.headings[time], Word::ManualTime))
            return;
        m_findings.warn({m_layout.header.row}, filled("Each task's time is the sum of %1 and %2.",
                                                      {m_layout.title(time), m_layout.title(walk)})
                                                   .text);
        for (std::size_t i = 0; i < m_rows.size(); ++i)
            if (std::optional<Decimal>& manual = times.values.back()[i]; m_line.tasks[i].walk != Decimal())
                manual = manual.value_or(Decimal()) + m_line.tasks[i].walk;
    }

    void readTimes() {
        const std::vector<ProductId> products = productsOf(m_layout.columns(Role::ProductTime));
        const std::vector<int> columns = m_layout.timeColumns();
        AmountReader::Amounts times = timesOfAllKinds(columns);
        addWalking(times);
        m_line.units.time = times.unit;
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            Task& task = m_line.tasks[i];
            for (std::size_t product = 0; product < products.size(); ++product)
                if (const std::optional<Decimal>& time = times.values[product][i])
                    task.times[products[product]] = *time;
            if (!task.times.empty())
                continue;
            if (const std::optional<Decimal>& time = times.values.back()[i])
                task.time = *time;
            else
                m_findings.error({m_rows[i]->number, columns.back()},
                                 (task.id.empty() ? "This task" : "Task " + printable(task.id)) +
                                     " has no time. Type 0 if it takes none.");
        }
    }

    void readAreas() {
        const int column = m_layout.column(Role::Area);
        if (column < 0)
            return;
        const AmountReader::Amounts areas =
            m_amounts.others(m_rows, column, m_layout.header.headings[column].unit, "area");
        m_line.units.area = areas.unit;
        for (std::size_t i = 0; i < m_rows.size(); ++i)
            m_line.tasks[i].area = areas.values[0][i].value_or(Decimal());
    }

    void readLoad(int column) {
        Load load = loadHeaded(m_layout.header.headings[column].text);
        if (load.id.empty())
            load.id = columnName(column);
        if (std::ranges::count(m_line.loads, load.id, &Load::id) > 0)
            m_findings.error(
                {m_layout.header.row, column},
                filled("Two columns hold the load %1. Give one another heading.", {printable(load.id)}).text);
        const AmountReader::Amounts amounts = m_amounts.others(m_rows, column, load.unit, "load");
        load.unit = amounts.unit;
        for (std::size_t i = 0; i < m_rows.size(); ++i)
            if (const std::optional<Decimal>& amount = amounts.values[0][i])
                m_line.tasks[i].loads[load.id] = *amount;
        m_line.loads.push_back(std::move(load));
    }

    void readEquipment() {
        std::set<EquipmentId> exact;
        std::map<std::string, EquipmentId> known;
        for (const Equipment& kind : m_line.equipment) {
            exact.insert(kind.id);
            known.emplace(folded(kind.id), kind.id);
        }
        for (const int column : m_layout.columns(Role::Equipment)) {
            for (std::size_t i = 0; i < m_rows.size(); ++i) {
                for (const ListItem& item : splitList(textAt(*m_rows[i], column))) {
                    const bool isNone =
                        item.text == "0" || meansNothing(item.text) || means(item.text, Word::ByHand);
                    if (item.text.empty() || (isNone && !item.quoted && !exact.contains(item.text)))
                        continue;
                    const auto [entry, isNew] = known.emplace(folded(item.text), item.text);
                    if (isNew)
                        m_line.equipment.push_back({.id = item.text});
                    m_line.tasks[i].equipment.push_back(exact.contains(item.text) ? item.text
                                                                                  : entry->second);
                }
            }
        }
    }

    /// Many sheets name a station only in its first row.
    std::vector<std::string> stationOfEachRow(int column) const {
        std::vector<std::string> names;
        names.reserve(m_rows.size());
        for (const GridRow* row : m_rows)
            names.push_back(textAt(*row, column));
        const auto blanks = static_cast<std::size_t>(std::ranges::count(names, ""));
        if (blanks == 0 || names.front().empty() ||
            std::set(names.begin(), names.end()).size() - 1 != names.size() - blanks)
            return names;
        m_findings.warn({0, column},
                        "A task without a station is taken to be at the station named above it.");
        for (std::size_t i = 1; i < names.size(); ++i)
            if (names[i].empty())
                names[i] = names[i - 1];
        return names;
    }

    void readStations() {
        const int column = m_layout.column(Role::Station);
        if (column < 0)
            return;
        const std::vector<std::string> names = stationOfEachRow(column);
        std::vector<CurrentStation>& stations = m_line.currentLine;
        std::map<std::string, std::size_t> places;
        for (std::size_t i = 0; i < names.size(); ++i) {
            if (meansNothing(names[i]))
                continue;
            const auto [entry, isNew] = places.emplace(naturalKey(folded(names[i])), stations.size());
            if (isNew)
                stations.push_back({.name = names[i]});
            stations[entry->second].tasks.push_back(m_line.tasks[i].id);
        }
        // "OP10, OP20" and "A, B" have an order of their own; "Frame, Brakes" has that of the rows.
        const auto stem = [](std::string name) {
            std::erase_if(name, [](char letter) { return letter >= '0' && letter <= '9'; });
            return name.size() == 1 ? "" : folded(name);
        };
        if (std::ranges::all_of(stations, [&](const CurrentStation& each) {
                return stem(each.name) == stem(stations[0].name);
            }))
            std::ranges::sort(stations, {},
                              [](const CurrentStation& each) { return naturalKey(folded(each.name)); });
    }

    Line& m_line;
    const Layout& m_layout;
    const std::vector<const GridRow*>& m_rows;
    const GridRow* m_shares;
    const Findings& m_findings;
    AmountReader m_amounts;
};

} // namespace

void readTaskCells(Line& line, const Layout& layout, const TaskRows& rows, const ImportOptions& options,
                   const Findings& findings) {
    CellReader(line, layout, rows, options, findings).read();
}

} // namespace taktline::io
