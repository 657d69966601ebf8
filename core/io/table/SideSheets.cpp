#include "core/io/table/SideSheets.h"

#include "core/io/table/Amounts.h"
#include "core/io/text/Text.h"
#include "core/model/KeyFigures.h"
#include "core/model/Statement.h"
#include "core/model/Validation.h"

#include <algorithm>

namespace taktline::io {
namespace {

/// A small table whose headings are exactly known.
class SideTable {
public:
    explicit SideTable(const Findings& findings, std::optional<char> decimalMark = {})
        : header(findHeader(findings.sheet())), m_findings(findings), m_amounts(findings, decimalMark) {
        for (const GridRow& row : header.below)
            if (!means(row[0].text, Word::Total) || &row != &header.below.back() ||
                !cell(&row, Word::Name).empty())
                rows.push_back(&row);
    }

    const GridCell& cell(const GridRow* row, Word word) const { return (*row)[header.columnOf(word)]; }
    Spot spot(const GridRow* row, Word word) const { return {row->number, header.columnOf(word)}; }

    std::string idOf(const GridRow* row, Word noun) const {
        return cell(row, header.columnOf(Word::Id) >= 0 ? Word::Id : noun).text;
    }

    AmountReader::Amounts amounts(Word word, const std::string& noun) {
        const int column = header.columnOf(word);
        m_amounts.learn(rows, column);
        return m_amounts.others(rows, column, column < 0 ? "" : header.headings[column].unit, noun);
    }

    bool flag(const GridRow* row, Word word, bool ifBlank) const {
        const std::string& text = cell(row, word).text;
        if (!text.empty() && !means(text, Word::Yes) && !means(text, Word::No))
            m_findings.error(spot(row, word), excerpt(text) + " is neither yes nor no.");
        return text.empty() ? ifBlank : means(text, Word::Yes);
    }

    int count(const std::string& text, Spot where, const char* pattern) const {
        const ParsedDecimal number = parseDecimal(text);
        if (number.reading == DecimalReading::Exact && number.value.isWhole() && number.value > Decimal() &&
            number.value.wholePart() <= std::numeric_limits<int>::max())
            return static_cast<int>(number.value.wholePart());
        m_findings.error(where, filled(pattern, {excerpt(text)}).text);
        return 1;
    }

    int stationNumber(const GridRow* row, Word word) const {
        return count(cell(row, word).text, spot(row, word), "%1 is not a station's number.");
    }

    std::vector<int> stationNumbers(const GridRow* row) const {
        std::vector<int> numbers;
        for (const ListItem& item : splitList(cell(row, Word::Station).text))
            numbers.push_back(count(item.text, spot(row, Word::Station), "%1 is not a station's number."));
        return numbers;
    }

    std::vector<TaskId> tasksOf(const GridRow* row, const References& tasks,
                                const std::string& subject) const {
        return tasksIn(row, header.columnOf(Word::Task), tasks, subject);
    }

    std::vector<TaskId> tasksIn(const GridRow* row, int column, const References& tasks,
                                const std::string& subject) const {
        std::vector<TaskId> ids;
        for (const int task :
             tasks.read((*row)[column], -1, m_findings, {row->number, column}, subject, "task"))
            ids.push_back(tasks.id(task));
        return ids;
    }

    /// -1 if there is none.
    int columnTitled(const std::string& title) const {
        const auto found = std::ranges::find(header.headings, folded(title),
                                             [](const Heading& heading) { return folded(heading.text); });
        return found == header.headings.end() ? -1 : static_cast<int>(found - header.headings.begin());
    }

    Header header;
    std::vector<const GridRow*> rows;

private:
    const Findings& m_findings;
    AmountReader m_amounts;
};

std::vector<InstalledUnit> unitsIn(const GridCell& equipment, const GridCell& positions) {
    std::vector<InstalledUnit> units;
    for (const ListItem& item : splitList(equipment.text))
        if (item.quoted || !meansNothing(item.text))
            units.push_back({.id = item.text});
    const std::vector<ListItem> places = splitList(positions.text);
    for (std::size_t i = 0; i < std::min(units.size(), places.size()); ++i)
        units[i].position = places[i].text;
    return units;
}

/// A heading has no room for a load's name, and cannot tell brackets in its id from a unit.
void describeLoad(Line& line, const Load& described) {
    const Load headed =
        loadHeaded("Load: " + described.id + (described.unit.empty() ? "" : " (" + described.unit + ')'));
    const auto load = std::ranges::find(line.loads, headed.id, &Load::id);
    if (load == line.loads.end())
        return;
    load->name = described.name;
    if (load->unit != headed.unit || std::ranges::count(line.loads, described.id, &Load::id) > 0)
        return;
    for (Task& task : line.tasks)
        if (auto amount = task.loads.extract(load->id))
            task.loads[described.id] = amount.mapped();
    *load = described;
}

} // namespace

bool isDetailsSheet(const GridSheet& sheet) {
    return !sheet.hidden && !sheet.rows.empty() && Phrase(sheet.name).key() == "line details";
}

std::optional<SideSheet> sideSheetKind(const GridSheet& sheet) {
    const Phrase name(sheet.name);
    if (sheet.hidden || sheet.rows.empty())
        return std::nullopt;
    if (isDetailsSheet(sheet))
        return SideSheet::Details;
    const Header header = findHeader(sheet);
    const auto has = [&](Word word) { return header.columnOf(word) >= 0; };
    if (const GridRow& top = sheet.rows.front();
        sheet.name == "Staff" && top[0].text == "Id" && top[4].text == "Cannot")
        return SideSheet::Staff;
    if (header.hasTime())
        return std::nullopt;
    if (has(Word::Share) && (has(Word::Product) || (name.is(Word::Product) && has(Word::Id))))
        return SideSheet::Products;
    if (name.is(Word::Equipment) && has(Word::Cost) && (has(Word::Equipment) || has(Word::Id)))
        return SideSheet::Equipment;
    if (has(Word::Rule) && has(Word::Task))
        return SideSheet::Rules;
    if (name.key() == "current line" && has(Word::Station) && has(Word::Task))
        return SideSheet::CurrentLine;
    return std::nullopt;
}

std::vector<Product> readProducts(const Findings& findings, std::optional<char> decimalMark) {
    SideTable table(findings, decimalMark);
    const AmountReader::Amounts shares = table.amounts(Word::Share, "share");
    std::vector<Product> products;
    ShareScale scale;
    for (const GridRow* row : table.rows) {
        if (products.size() > mostProducts)
            break;
        const std::optional<Decimal>& share = shares.values[0][products.size()];
        products.push_back(
            {table.idOf(row, Word::Product), table.cell(row, Word::Name).text, share.value_or(Decimal())});
        if (share)
            scale.check(table.cell(row, Word::Share), *share, table.spot(row, Word::Share), findings);
        else
            findings.error(table.spot(row, Word::Share),
                           worded("Product %1 has no share.", {products.back().id}));
    }
    return products;
}

void readEquipment(Line& line, const Findings& findings, std::optional<char> decimalMark) {
    SideTable table(findings, decimalMark);
    const AmountReader::Amounts costs = table.amounts(Word::Cost, "cost");
    line.units.money = costs.unit;
    for (std::size_t i = 0; i < table.rows.size(); ++i)
        line.equipment.push_back(
            {table.idOf(table.rows[i], Word::Equipment), table.cell(table.rows[i], Word::Name).text,
             costs.values[0][i].value_or(Decimal()), table.flag(table.rows[i], Word::Movable, true)});
}

void readRules(Line& line, const References& tasks, const Findings& findings) {
    const SideTable table(findings);
    for (const GridRow* row : table.rows) {
        const std::string rule = lowerCase(table.cell(row, Word::Rule).text);
        const std::vector<TaskId> ids = table.tasksOf(row, tasks, "The rule names the");
        if (rule == "apart" || rule == "together")
            (rule == "apart" ? line.rules.apart : line.rules.together).push_back(ids);
        else if (rule == "only at")
            for (const TaskId& id : ids)
                line.rules.onlyAt.push_back({id, table.stationNumbers(row)});
        else if (rule != "stations")
            findings.error(table.spot(row, Word::Rule),
                           excerpt(rule) + " is not apart, together, stations or only at.");
        else
            for (const TaskId& id : ids)
                line.rules.stations.push_back(
                    {id, table.stationNumber(row, Word::First), table.stationNumber(row, Word::Last)});
    }
}

void readCurrentLine(Line& line, const References& tasks, const Findings& findings) {
    const SideTable table(findings);
    if (!line.currentLine.empty())
        findings.warn({}, "This sheet gives the current line, in place of the task table's station column.");
    line.currentLine.clear();
    for (const GridRow* row : table.rows) {
        if (table.stationNumber(row, Word::Station) != std::ssize(line.currentLine) + 1)
            findings.error(table.spot(row, Word::Station),
                           "The stations must be numbered 1, 2, 3 and so on.");
        CurrentStation station{.name = table.cell(row, Word::Name).text,
                               .tasks = table.tasksOf(row, tasks, "The station has the"),
                               .down = table.flag(row, Word::Down, false)};
        if (!table.cell(row, Word::Equipment).empty())
            station.equipment = unitsIn(table.cell(row, Word::Equipment), table.cell(row, Word::Position));
        if (const GridCell& copies = table.cell(row, Word::Copies); !copies.empty())
            station.copies = table.count(copies.text, table.spot(row, Word::Copies),
                                         "%1 is not a number of copies. Type 1 or more.");
        station.returnLeg =
            table.tasksIn(row, table.columnTitled("Return leg"), tasks, "The return leg has the");
        for (const ListItem& item : splitList((*row)[table.columnTitled("Staff")].text))
            station.staff.push_back(item.text);
        for (int member = 1; member <= mostInCrew; ++member) {
            const int column = table.columnTitled("Crew " + std::to_string(member));
            if ((*row)[column].empty())
                continue;
            station.crew.resize(member);
            station.crew.back() = table.tasksIn(row, column, tasks, "The operator has the");
        }
        line.currentLine.push_back(std::move(station));
    }
}

void readDetails(Line& line, const Findings& findings) {
    for (const GridRow& row : findings.sheet().rows) {
        const std::string label = Phrase(row[0].text).key();
        const std::string& value = row[1].text;
        // The task table's own unit is the one that its numbers are in.
        const bool sameTimeUnit = line.units.time.empty() || timeUnitOf(value) == line.units.time;
        if (label == "name")
            line.name = value;
        else if (label == "load")
            describeLoad(line, {value, row[2].text, row[3].text});
        else if (label == "unit of time" && sameTimeUnit)
            line.units.time = value;
        else if (label == "unit of area" && (line.units.area.empty() || value.starts_with(line.units.area)))
            line.units.area = value;
        else if (label == "unit of money" && !value.empty())
            line.units.money = value;
    }
}

} // namespace taktline::io
