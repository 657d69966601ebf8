#include "core/io/table/TaskTimes.h"

#include "core/io/table/WorkplaceColumns.h"
#include "core/io/text/Text.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <utility>

namespace taktline::io {
namespace {

/// As in the title "All times in seconds".
std::string unitInTitles(std::span<const GridRow> titles) {
    for (const GridRow& row : titles) {
        for (int column = 0; column < std::min(row.width(), 256); ++column) {
            const std::string& text = row[column].text;
            const Heading title = readHeading(text);
            if (title.word == Word::Time && title.hasTimeUnit && title.factor.empty() &&
                !isCapitalLetter(title.doubtfulUnit) && row[column + 1].empty() &&
                text.find_first_of("0123456789") == std::string::npos && !Phrase(text).contains(Word::Figure))
                return title.unit;
        }
    }
    return {};
}

class TimeReader {
public:
    TimeReader(Line& line, const Layout& layout, const TaskRows& rows, AmountReader& amounts,
               const Findings& findings)
        : m_line(line), m_layout(layout), m_table(rows), m_rows(rows.tasks), m_amounts(amounts),
          m_findings(findings), m_sources(layout.timeColumns()), m_source(layout.roles[m_sources.back()]),
          m_times(m_rows.size()), m_terms(m_rows.size()) {}

    Workings read(const std::optional<std::string>& givenUnit) && {
        const std::vector<ProductId> products = productsOf(m_layout.columns(Role::ProductTime));
        passOverMissedReadings();
        readColumns(givenUnit);
        spreadMergedTimes();
        if (m_source == Role::Reading)
            takeLapsApart();
        for (std::size_t row = 0; row < m_rows.size(); ++row)
            workOutTime(row, products);
        explain();
        adjust();
        readSplits();
        return std::move(m_workings);
    }

private:
    using Values = std::vector<std::optional<Decimal>>;

    std::vector<ProductId> productsOf(const std::vector<int>& columns) {
        const bool listedElsewhere = !m_line.products.empty();
        std::vector<ProductId> ids;
        std::vector<ProductId> withoutShare;
        ShareScale scale;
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
            if (m_table.shares)
                share = m_amounts.others({&m_table.shares, 1}, column, {}, "share").values[0][0];
            if (m_table.shares && share)
                scale.check((*m_table.shares)[column], *share, {m_table.shares->number, column}, m_findings);
            m_line.products.push_back({.id = id, .share = share.value_or(Decimal(1))});
            if (!share)
                withoutShare.push_back(id);
        }
        if (!withoutShare.empty() && withoutShare.size() == ids.size())
            m_findings.warn({m_layout.header.row},
                            "The table gives no shares of demand, so the products " + listed(ids) +
                                " count equally.",
                            "If they are parts of one time, use --column part=HEADING for each.",
                            {roleAnswer("They are no products, and add up", columns, Role::TimePart)});
        else if (!withoutShare.empty())
            m_findings.error({m_layout.header.row},
                             "There is no share of demand for " + listed(withoutShare) + '.');
        return ids;
    }

    void passOverMissedReadings() {
        for (const int column : m_layout.columns(Role::Reading))
            for (const GridRow* row : m_rows)
                if (const GridCell& cell = (*row)[column];
                    cell.text == "?" || (!looksLikeAmount(cell) && means(cell.text, Word::Missed)))
                    m_amounts.passOver({row->number, column});
    }

    /// All at once, so that all get one unit. A column without a unit has that of the time.
    void readColumns(const std::optional<std::string>& givenUnit) {
        std::vector<int> columns = m_sources;
        for (const Role role : {Role::MachineTime, Role::Walk, Role::Deviation, Role::TimePart})
            if (role != m_source)
                std::ranges::copy(m_layout.columns(role), std::back_inserter(columns));
        Header header = m_layout.header;
        std::string unit = givenUnit.value_or(unitInTitles(header.above));
        for (const int column : columns) {
            Heading& heading = header.headings[column];
            heading.unit = heading.hasTimeUnit ? timeUnitOf(heading.unit) : heading.unit;
            if (heading.hasTimeUnit && (column == m_sources.back() || (m_layout.roles[column] == m_source &&
                                                                       m_source != Role::ProductTime)))
                unit = heading.unit;
        }
        for (const int column : columns) {
            m_amounts.learn(m_rows, column);
            const bool isProductsOwn =
                m_layout.roles[column] == Role::ProductTime && header.headings[m_sources.back()].hasTimeUnit;
            if (Heading& heading = header.headings[column];
                !heading.hasTimeUnit && !unit.empty() && (!isProductsOwn || givenUnit)) {
                heading.unit = isProductsOwn ? givenUnit.value_or(unit) : unit;
                heading.hasTimeUnit = true;
            }
        }
        m_line.units.time = take(columns, header);
        if (givenUnit && m_line.units.time.empty())
            m_line.units.time = *givenUnit;
        else if (givenUnit && *givenUnit != m_line.units.time)
            m_findings.warn({}, worded("The table gives its own unit, so the times are in %1 and not in %2.",
                                       {m_line.units.time, *givenUnit}));
        // Beside the sheet's own result, only their scatter counts, so their unit does not.
        if (const std::vector<int> readings = m_layout.columns(Role::Reading);
            m_source != Role::Reading && !readings.empty()) {
            for (const int column : readings)
                m_amounts.learn(m_rows, column);
            take(readings, header);
        }
    }

    /// Returns their unit.
    std::string take(const std::vector<int>& columns, const Header& header) {
        AmountReader::Amounts read =
            m_amounts.times(m_rows, columns, header, m_layout.column(Role::TimeUnit));
        for (std::size_t i = 0; i < columns.size(); ++i)
            m_values[columns[i]] = std::move(read.values[i]);
        return read.unit;
    }

    std::optional<Decimal> valueAt(std::size_t row, int column) const {
        return column < 0 ? std::nullopt : m_values.at(column)[row];
    }

    /// One cell across several products is the time of each.
    void spreadMergedTimes() {
        const std::vector<int> columns = m_layout.columns(Role::ProductTime);
        for (std::size_t row = 0; row < m_rows.size(); ++row)
            for (const int column : columns)
                for (const int other : (*m_rows[row])[column].alsoCovers > 0 ? columns : std::vector<int>())
                    if (other > column && other <= column + (*m_rows[row])[column].alsoCovers)
                        m_values[other][row] = valueAt(row, column);
    }

    /// With a watch that is never stopped, each reading is later than the one before it.
    void takeLapsApart() {
        Decimal last;
        for (const int column : m_sources)
            for (const std::optional<Decimal>& reading : m_values[column])
                if (reading.value_or(Decimal()) <= std::exchange(last, reading.value_or(Decimal())))
                    return;
        if (m_rows.size() < 3 || m_sources.size() < 2)
            return;
        m_findings.warn({m_layout.header.row}, "The readings rise from each to the next, as on a watch that "
                                               "runs on. Each is read as the time since the one before.");
        last = {};
        for (const int column : m_sources)
            for (std::optional<Decimal>& reading : m_values[column])
                reading = reading.value_or(Decimal()) - std::exchange(last, reading.value_or(Decimal()));
    }

    /// A zero among other readings is one that was missed.
    std::optional<MeanTime> meanAt(std::size_t row) const {
        std::vector<StopwatchReading> readings;
        std::vector<StopwatchReading> zeros;
        for (const int column : m_layout.columns(Role::Reading))
            if (const std::optional<Decimal> value = valueAt(row, column))
                (*value == Decimal() ? zeros : readings)
                    .push_back({value->toDouble(), {m_rows[row]->number, column}});
        if (readings.empty())
            return zeros.empty() ? std::nullopt : std::optional(MeanTime{.working = "0"});
        for (const StopwatchReading& zero : zeros)
            m_findings.warn(zero.spot, "This 0 is taken for a reading that was missed, and does not count.");
        return meanOf(readings, m_findings);
    }

    /// Of the parts, or the one station's time.
    std::optional<double> sumAt(std::size_t row) {
        std::optional<double> sum;
        for (const int column : m_sources) {
            const std::optional<Decimal> part = valueAt(row, column);
            if (part && *part != Decimal() && sum.value_or(0) != 0 && m_source == Role::StationTime)
                m_findings.error(
                    {m_rows[row]->number, column},
                    "This task has a time at several stations. Give each station's work a row of its own.",
                    "If the columns are parts of one time, use --column part=HEADING for each.");
            if (part && m_source == Role::TimePart)
                m_terms[row].append(m_terms[row].empty() ? "" : " + ").append(part->toString());
            sum = part ? sum.value_or(0) + part->toDouble() : sum;
        }
        return sum;
    }

    /// A manual time leaves the walking out, and a task's time does not.
    bool addsWalking() const {
        return m_layout.column(Role::Walk) >= 0 &&
               (m_source == Role::TimePart ||
                (m_source == Role::Time &&
                 isHeaded(m_layout.header.headings[m_sources.back()], Word::ManualTime)));
    }

    void workOutTime(std::size_t row, const std::vector<ProductId>& products) {
        Task& task = m_line.tasks[row];
        task.machineTime = valueAt(row, m_layout.column(Role::MachineTime)).value_or(Decimal());
        task.walk = valueAt(row, m_layout.column(Role::Walk)).value_or(Decimal());
        task.deviation = valueAt(row, m_layout.column(Role::Deviation));
        for (std::size_t product = 0; product < products.size(); ++product)
            if (const std::optional<Decimal> time = valueAt(row, m_sources[product]))
                task.times[products[product]] = *time;
        if (!task.times.empty())
            return;
        const std::optional<MeanTime> observed = meanAt(row);
        std::optional<double> time;
        if (m_source == Role::Reading && observed) {
            time = observed->mean;
            m_terms[row] = observed->working;
        } else if (m_source == Role::TimePart || m_source == Role::StationTime) {
            time = sumAt(row);
        } else if (const std::optional<Decimal> own = valueAt(row, m_sources.back())) {
            time = (task.time = *own).toDouble();
        }
        if (addsWalking() && task.walk != Decimal()) {
            m_terms[row] = nearestDecimal(time.value_or(0)).toString() + " + " + task.walk.toString();
            time = time.value_or(0) + task.walk.toDouble();
        }
        if (!time)
            m_findings.error(
                {m_rows[row]->number, m_sources.back()},
                task.id.empty()
                    ? "This task has no time. Type 0 if it takes none."
                    : worded("Task %1 has no time. Type 0 if it takes none.", {printable(task.id)}),
                {}, {rowsAnswer("It is no task", {{m_rows[row]->number, m_rows[row]->number}}, false)});
        m_times[row] = time.value_or(0);
        if (!task.deviation && observed && observed->deviation && observed->mean > 0)
            task.deviation = nearestDecimal(*observed->deviation * m_times[row] / observed->mean);
    }

    void explain() const {
        const Spot header{m_layout.header.row};
        std::vector<int> parts = m_sources;
        if (addsWalking())
            parts.push_back(m_layout.column(Role::Walk));
        if (m_source == Role::TimePart || addsWalking())
            m_findings.warn(header, worded("Each task's time is the sum of %1.", {m_layout.titles(parts)}));
        else if (m_source == Role::Reading)
            m_findings.warn(
                header,
                worded("Each task's time is the mean of its readings in %1, and they give its deviation.",
                       {m_layout.titles(m_sources)}));
        else if (m_source == Role::Time && m_layout.column(Role::Reading) >= 0)
            m_findings.warn(header,
                            worded("Each task's time is that in %1. The readings give only its deviation.",
                                   {m_layout.titles(m_sources)}));
    }

    void adjust() {
        const std::vector<Adjustment> adjustments =
            readAdjustments(m_layout, m_rows, m_times, m_line.units.time, m_amounts, m_findings);
        for (std::size_t row = 0; row < m_rows.size(); ++row) {
            Task& task = m_line.tasks[row];
            const Adjustment& adjustment = adjustments[row];
            const std::string more = adjustment.working();
            const auto adjusted = [&](double time) {
                return nearestDecimal(time * adjustment.factor() + adjustment.addedTime);
            };
            std::string terms = m_terms[row].empty() ? nearestDecimal(m_times[row]).toString() : m_terms[row];
            if (!more.empty()) {
                for (auto& [product, time] : task.times)
                    time = adjusted(time.toDouble());
                if (task.deviation)
                    task.deviation = nearestDecimal(task.deviation->toDouble() * adjustment.factor());
                if (m_source != Role::Reading && !m_terms[row].empty())
                    terms.insert(0, "(").append(")");
            }
            if (!task.times.empty() || (m_source == Role::Time && more.empty() && m_terms[row].empty()))
                continue;
            task.time = adjusted(m_times[row]);
            if (m_source != Role::StationTime || !more.empty())
                m_workings[m_rows[row]->number] =
                    terms.append(more).append(" = ").append(task.time.toString()) +
                    (task.deviation ? " ± " + task.deviation->toString() : "");
        }
    }

    /// Parts that are no kinds of work are kept as details.
    void readSplits() {
        const std::vector<int> columns = m_layout.columns(Role::TimePart);
        std::vector<std::string> titles(columns.size());
        std::ranges::transform(columns, titles.begin(),
                               [&](int column) { return m_layout.header.headings[column].text; });
        const bool hasThreeKinds = hasThreeKindsOfWork(titles);
        for (const int column : columns) {
            const Heading& heading = m_layout.header.headings[column];
            const std::optional<Category> category = categoryHeaded(heading);
            const bool isNecessary = category == Category::Necessary ||
                                     (hasThreeKinds && Phrase(heading.text).contains(Word::NonValueAdding));
            const auto part = category == Category::ValueAdding ? &Task::valueAddingTime
                              : isNecessary                     ? &Task::necessaryTime
                                                                : &Task::wasteTime;
            for (std::size_t row = 0; category && row < m_rows.size(); ++row)
                m_line.tasks[row].*part += valueAt(row, column).value_or(Decimal());
        }
    }

    Line& m_line;
    const Layout& m_layout;
    const TaskRows& m_table;
    const std::vector<const GridRow*>& m_rows;
    AmountReader& m_amounts;
    const Findings& m_findings;
    /// The columns that the times come from, and the role of the last.
    std::vector<int> m_sources;
    Role m_source;
    std::map<int, Values> m_values;
    /// Before any rating or allowance, and how each came about.
    std::vector<double> m_times;
    std::vector<std::string> m_terms;
    Workings m_workings;
};

} // namespace

Workings readTaskTimes(Line& line, const Layout& layout, const TaskRows& rows, const ImportOptions& options,
                       AmountReader& amounts, const Findings& findings) {
    return TimeReader(line, layout, rows, amounts, findings).read(options.timeUnit);
}

} // namespace taktline::io
