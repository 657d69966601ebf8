#include "core/io/table/TaskCells.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/References.h"
#include "core/io/table/TaskTimes.h"
#include "core/io/table/WorkplaceColumns.h"
#include "core/io/text/Encoding.h"
#include "core/io/text/Text.h"
#include "core/model/Statement.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <set>

namespace taktline::io {
namespace {

class CellReader {
public:
    CellReader(Line& line, const Layout& layout, const TaskRows& rows, const ImportOptions& options,
               const Findings& findings)
        : m_line(line), m_layout(layout), m_table(rows), m_rows(rows.tasks), m_options(options),
          m_findings(findings), m_amounts(findings, options.decimalMark) {}

    Workings read() {
        m_amounts.learn(m_rows, m_layout.column(Role::Area));
        for (const int column : m_layout.columns(Role::Load))
            m_amounts.learn(m_rows, column);
        readTexts();
        readCategories();
        Workings workings = readTaskTimes(m_line, m_layout, m_table, m_options, m_amounts, m_findings);
        readAreas();
        for (const int column : m_layout.columns(Role::Load))
            readLoad(column);
        readEquipment();
        readSidesAndPeople(m_line, m_layout, m_rows, m_findings);
        readStations();
        return workings;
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
        return cell.shown();
    }

    void readTexts() {
        const int id = m_layout.column(Role::Id);
        const int name = m_layout.column(Role::Name);
        const int position = m_layout.column(Role::Position);
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            const GridRow& row = *m_rows[i];
            Task& task = m_line.tasks.emplace_back();
            task.id = id >= 0 ? textAt(row, id)
                              : std::to_string(i < m_table.numbers.size() ? m_table.numbers[i] : i + 1);
            if (task.id.empty())
                m_findings.error({row.number, id}, "This task has no id. Give it one, or delete the row.", {},
                                 {rowsAnswer("It is no task", {{row.number, row.number}}, false)});
            task.name = textAt(row, name);
            task.position = textAt(row, position) == "-" ? "" : row[position].shown();
            task.notes = row[m_layout.column(Role::Notes)].shown();
        }
    }

    void readCategories() {
        const int column = m_layout.column(Role::Category);
        std::vector<std::string> words(column < 0 ? 0 : m_rows.size());
        for (std::size_t i = 0; i < words.size(); ++i)
            words[i] = (*m_rows[i])[column].text;
        const bool hasThreeKinds = hasThreeKindsOfWork(words);
        if (hasThreeKinds)
            m_findings.warn({m_layout.header.row, column}, "The table has a word of its own for waste, so "
                                                           "work that adds no value is read as necessary.");
        for (std::size_t i = 0; i < words.size(); ++i) {
            if (const std::optional<Category> kind = categoryIn(words[i]))
                m_line.tasks[i].category =
                    hasThreeKinds && means(words[i], Word::NonValueAdding) ? Category::Necessary : *kind;
            else
                m_findings.error({m_rows[i]->number, column},
                                 worded("%1 is not a known kind of work. Use VA for value-adding, NNVA for "
                                        "necessary or NVA for waste.",
                                        {excerpt(words[i])}),
                                 {}, {roleAnswer("Keep the column as text", {column}, Role::Detail)});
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

    void readStationColumns() {
        for (const int column : m_layout.columns(Role::StationTime))
            m_line.currentLine.push_back({.name = m_layout.header.headings[column].text});
        const std::vector<int> columns = m_layout.columns(Role::StationTime);
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            const auto hasWork = [&](int column) {
                return !meansNothing((*m_rows[i])[column].text) && !holdsZero((*m_rows[i])[column]);
            };
            auto own = std::ranges::find_if(columns, hasWork);
            if (own == columns.end())
                own = std::ranges::find_if(columns,
                                           [&](int column) { return (*m_rows[i])[column].text == "0"; });
            if (own != columns.end())
                m_line.currentLine[own - columns.begin()].tasks.push_back(m_line.tasks[i].id);
        }
    }

    void readStations() {
        const int column = m_layout.column(Role::Station);
        if (column < 0)
            return readStationColumns();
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
    const TaskRows& m_table;
    const std::vector<const GridRow*>& m_rows;
    const ImportOptions& m_options;
    const Findings& m_findings;
    AmountReader m_amounts;
};

} // namespace

Workings readTaskCells(Line& line, const Layout& layout, const TaskRows& rows, const ImportOptions& options,
                       const Findings& findings) {
    return CellReader(line, layout, rows, options, findings).read();
}

std::vector<int> readTaskDetails(Line& line, const Layout& layout, std::span<const GridRow* const> rows) {
    // A heading becomes a key of the project file, and YAML limits their length.
    constexpr std::size_t longestHeading = 120;
    std::vector<int> unknown;
    for (int column = 0; column < layout.header.width(); ++column) {
        const Heading& own = layout.header.headings[column];
        if (layout.roles[column] != Role::Detail &&
            (layout.roles[column] != Role::TimePart || categoryHeaded(own)))
            continue;
        std::string heading = detailHeaded(own.text).value_or(own.text).substr(0, longestHeading);
        while (!isUtf8(heading))
            heading.pop_back();
        std::ranges::replace(heading, '\n', ' ');
        while (heading.empty() || std::ranges::count(line.detailOrder, heading) > 0)
            heading = worded(heading.empty() ? "Column %2" : "%1 (%2)", {heading, columnName(column)});
        bool isUsed = false;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            if (const GridCell& cell = (*rows[i])[column];
                !cell.empty() && (cell.kind != GridCell::Kind::Error || cell.text.starts_with('#'))) {
                line.tasks[i].details[heading] = cell.shown();
                isUsed = true;
            }
        }
        if (isUsed)
            line.detailOrder.push_back(heading);
        if (isUsed && layout.roles[column] == Role::Detail && !detailHeaded(own.text))
            unknown.push_back(column);
    }
    return unknown;
}

} // namespace taktline::io
