#include "core/io/table/RepeatedRows.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/References.h"
#include "core/io/text/Text.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace taktline::io {
namespace {

using RowSpan = std::span<const GridRow* const>;

/// A value that stands once, at the head of its block, holds for the rows under it.
std::vector<std::string> entriesOf(RowSpan rows, int column) {
    std::vector<std::string> entries(rows.size());
    std::ranges::transform(rows, entries.begin(), [&](const GridRow* row) { return (*row)[column].shown(); });
    const auto blanks = static_cast<std::size_t>(std::ranges::count(entries, ""));
    // No block of rows is headed by an essay, and copying one down would take much memory.
    constexpr std::size_t longestHead = 256;
    if (blanks > 0 && !entries[0].empty() &&
        std::ranges::max(entries, {}, &std::string::size).size() <= longestHead &&
        std::set(entries.begin(), entries.end()).size() - 1 == entries.size() - blanks)
        for (std::size_t i = 1; i < entries.size(); ++i)
            entries[i] = entries[i].empty() ? entries[i - 1] : entries[i];
    return entries;
}

/// Letter case, accents, punctuation and kinds of blanks make no other name.
std::string spellingOf(std::string_view text) {
    if (looksLikeCode(text))
        return folded(text.substr(0, text.size() - (text.size() > 1 && text.ends_with('.') ? 1 : 0)));
    std::string words;
    for (const Token& word : tokensOf(folded(text)))
        words.append(words.empty() ? "" : " ").append(word.key);
    return words;
}

/// How often each combination of these columns' entries occurs.
std::map<std::string, int> tallyOf(RowSpan rows, std::span<const int> columns) {
    std::vector<std::string> keys(rows.size());
    for (const int column : columns) {
        const std::vector<std::string> entries = entriesOf(rows, column);
        for (std::size_t i = 0; i < rows.size(); ++i)
            keys[i].append(spellingOf(entries[i])).append("\n");
    }
    std::map<std::string, int> tally;
    for (const std::string& key : keys)
        ++tally[key];
    return tally;
}

bool isUniqueBy(RowSpan rows, const std::vector<int>& columns) {
    return tallyOf(rows, columns).size() == rows.size();
}

/// Ids that merely count the rows leave it to the names.
int keyColumnOf(const Layout& layout, RowSpan rows) {
    const int id = layout.column(Role::Id);
    const int name = layout.column(Role::Name);
    return id >= 0 && (name < 0 || !isUniqueBy(rows, {id})) ? id : name;
}

class RepeatGuesser {
public:
    explicit RepeatGuesser(ColumnGuess& guess)
        : m_guess(guess), m_layout(guess.layout),
          m_rows(guess.rows().first(std::min<std::size_t>(guess.rows().size(), 5000))),
          m_key(keyColumnOf(m_layout, m_rows)) {}

    void run(std::optional<Repeats> repeats) {
        m_layout.hasRowForEachReading = repeats == Repeats::Readings;
        if (m_layout.timeColumns().empty())
            return;
        if (m_key < 0)
            return warnOfProducts();
        if (repeats == Repeats::Tasks) {
            if (m_key == m_layout.column(Role::Id) && !isUniqueBy(m_rows, {m_key}))
                m_guess.assign(m_key, Role::Detail);
            return;
        }
        const bool hasOwnIds = m_guess.has(Role::Id) && m_key != m_layout.column(Role::Id);
        if (isUniqueBy(m_rows, {m_key}) || (hasOwnIds && !repeatsInBlocks()))
            return warnOfProducts();
        if (!takeTellingColumns() && !m_guess.has(Role::Model) && !repeats && repeatsInBlocks() &&
            !areToldApartByPlace())
            ask(hasOwnIds);
    }

private:
    void warnOfProducts() const {
        for (const int column : m_guess.headed(Word::Product, true))
            if (const std::size_t count = tallyOf(m_rows, {&column, 1}).size();
                count > 1 && count < m_rows.size() && !m_guess.has(Role::Model))
                m_guess.findings.warn(
                    m_guess.headingSpot(column),
                    worded("Every task is read as work on every unit, whatever %1 says.",
                           {m_layout.title(column)}),
                    worded("Use %1 if a task is only for the products that it names.",
                           {m_layout.flags(Role::Model, {&column, 1})}),
                    {roleAnswer("A task is only for those products", {column}, Role::Model)});
    }

    bool repeatsInBlocks() const {
        std::map<std::string, int> tally = tallyOf(m_rows, {&m_key, 1});
        tally.erase("\n");
        const auto repeated =
            std::ranges::count_if(tally, [](const auto& entry) { return entry.second > 1; });
        return repeated > 1 && repeated * 10 >= std::ssize(tally) * 6;
    }

    /// The same work on the left and on the right is two tasks.
    bool areToldApartByPlace() const {
        return m_key == m_layout.column(Role::Name) &&
               isUniqueBy(m_rows, {m_key, m_layout.column(Role::Side), m_layout.column(Role::Position)});
    }

    bool takeTellingColumns() {
        const auto firstOpen = [&](const std::function<bool(int)>& test) {
            const std::vector<int> columns = m_guess.openColumns([&](int column) {
                return test(column) && tallyOf(m_rows, {&column, 1}).size() > 1;
            });
            return columns.empty() ? -1 : columns.front();
        };
        const bool mayGuess = !m_guess.chosen.contains(Role::Model) && !m_guess.has(Role::ProductTime);
        const int model =
            mayGuess ? firstOpen([&](int column) { return m_guess.heading(column).word == Word::Product; })
                     : m_layout.column(Role::Model);
        const int cycle = firstOpen([&](int column) {
            return wordsOfHeading(m_guess.heading(column).text).leading(Word::Reading) > 0;
        });
        for (const auto& [product, reading] :
             {std::pair(model, -1), std::pair(-1, cycle), std::pair(model, cycle)}) {
            if (!isUniqueBy(m_rows, {m_key, product, reading}) &&
                !(product >= 0 && m_layout.hasRowForEachReading))
                continue;
            if (product >= 0)
                m_guess.assign(product, Role::Model);
            if (reading >= 0)
                m_guess.assign(reading, Role::Unused);
            m_layout.hasRowForEachReading = m_layout.hasRowForEachReading || reading >= 0;
            return true;
        }
        return false;
    }

    void ask(bool hasOwnIds) const {
        constexpr std::size_t mostTrials = 32;
        std::vector<int> telling = m_guess.openColumns();
        telling.resize(std::min(telling.size(), mostTrials));
        std::erase_if(telling, [&](int column) {
            return tallyOf(m_rows, {&column, 1}).size() * 2 > m_rows.size() ||
                   !isUniqueBy(m_rows, {m_key, column});
        });
        std::vector<Answer> answers{
            {"They are different tasks", [](ImportOptions& options) { options.repeats = Repeats::Tasks; }},
            {"They are readings of one task",
             [](ImportOptions& options) { options.repeats = Repeats::Readings; }}};
        std::string flags =
            "Use --repeats tasks if they are different tasks, or --repeats readings for their mean.";
        if (!telling.empty()) {
            answers.push_back(
                roleAnswer(worded("They are for the products in %1", {m_layout.title(telling[0])}),
                           {telling[0]}, Role::Model));
            flags += worded(" Use %1 if that column names products.",
                            {m_layout.flags(Role::Model, {telling.data(), 1})});
        }
        if (hasOwnIds)
            m_guess.findings.warn(
                m_guess.headingSpot(m_key),
                worded("Most entries of %1 come several times. Each row is read as a task of its own.",
                       {m_layout.title(m_key)}),
                flags, answers);
        else
            m_guess.findings.error(m_guess.headingSpot(m_key),
                                   worded("Most entries of %1 come several times, so the work may be counted "
                                          "more than once. Say what the rows with the same entry are.",
                                          {m_layout.title(m_key)}),
                                   flags, answers);
    }

    ColumnGuess& m_guess;
    Layout& m_layout;
    RowSpan m_rows;
    int m_key;
};

class RowFolder {
public:
    RowFolder(Line& line, const Layout& layout, RowSpan rows, Workings& workings, const Findings& findings,
              std::optional<char> decimalMark)
        : m_line(line), m_layout(layout), m_rows(rows), m_workings(workings), m_findings(findings),
          m_decimalMark(decimalMark), m_model(layout.column(Role::Model)) {}

    std::vector<int> run() {
        const std::vector<std::string> keys = entriesOf(m_rows, keyColumnOf(m_layout, m_rows));
        std::map<std::string, int> known;
        std::vector<int> taskOfRow;
        std::vector<std::vector<std::size_t>> rowsOfTask;
        for (std::size_t row = 0; row < m_rows.size(); ++row) {
            const int next = static_cast<int>(rowsOfTask.size());
            taskOfRow.push_back(keys[row].empty() ? next
                                                  : known.emplace(spellingOf(keys[row]), next).first->second);
            rowsOfTask.resize(std::max(next, taskOfRow.back() + 1));
            rowsOfTask[taskOfRow.back()].push_back(row);
        }
        readProducts();
        std::vector<Task> tasks;
        std::map<TaskId, TaskId> newIds;
        for (const std::vector<std::size_t>& rows : rowsOfTask) {
            Task& task = tasks.emplace_back(taskOf(rows));
            task.id = m_layout.column(Role::Id) < 0 ? std::to_string(tasks.size()) : task.id;
            newIds.emplace(m_line.tasks[rows.front()].id, task.id);
        }
        m_line.tasks = std::move(tasks);
        reportGaps();
        for (CurrentStation& station : m_line.currentLine)
            for (const TaskId& id : std::exchange(station.tasks, {}))
                if (const auto entry = newIds.extract(id))
                    station.tasks.push_back(entry.mapped());
        m_findings.warn({m_layout.header.row},
                        worded(m_model >= 0
                                   ? "The %1 give %2, with a time for each product in %3. Their links are "
                                     "joined, and in other columns a task's first row counts."
                                   : "The %1 give %2, each with the mean of its readings. Their links are "
                                     "joined, and in other columns a task's first row counts.",
                               {counted(std::ssize(m_rows), "row"), counted(std::ssize(m_line.tasks), "task"),
                                m_model >= 0 ? m_layout.title(m_model) : ""}));
        return taskOfRow;
    }

private:
    void readProducts() {
        m_productsOfRow.resize(m_rows.size());
        if (m_model < 0)
            return;
        const bool listedElsewhere = !m_line.products.empty();
        const std::vector<std::string> entries = entriesOf(m_rows, m_model);
        for (std::size_t row = 0; row < m_rows.size() && m_line.products.size() <= mostProducts; ++row) {
            for (const ListItem& item :
                 means(entries[row], Word::AllProducts) ? std::vector<ListItem>() : splitList(entries[row])) {
                auto product = std::ranges::find_if(m_line.products, [&](const Product& each) {
                    return spellingOf(each.id) == spellingOf(item.text) ||
                           spellingOf(each.name) == spellingOf(item.text);
                });
                if (product == m_line.products.end() && listedElsewhere)
                    m_findings.error(
                        {m_rows[row]->number, m_model},
                        worded("%1 is not in the list of products. Add it there.", {excerpt(item.text)}));
                if (product == m_line.products.end())
                    product = m_line.products.insert(product, {.id = item.text, .share = Decimal(1)});
                m_productsOfRow[row].push_back(product->id);
            }
        }
        if (m_line.products.size() > mostProducts)
            m_findings.error({m_layout.header.row, m_model},
                             worded("This column names more than %1, which is the limit.",
                                    {counted(mostProducts, "product")}));
        else if (!listedElsewhere)
            readShares();
    }

    void readShares() {
        const int column = shareColumnOf(m_layout);
        const std::map<ProductId, Decimal> shares =
            column < 0 ? std::map<ProductId, Decimal>() : sharesIn(column);
        if (shares.empty())
            return m_findings.warn({m_layout.header.row, m_model},
                                   "The table gives no shares of demand, so the products count equally.");
        std::vector<std::string> missing;
        for (Product& product : m_line.products) {
            if (const auto share = shares.find(product.id); share != shares.end())
                product.share = share->second;
            else
                missing.push_back(excerpt(product.id));
        }
        if (missing.empty())
            m_findings.warn(
                {m_layout.header.row, column},
                worded("The products' shares of demand are read from %1.", {m_layout.title(column)}));
        else if (!m_findings.hasErrors())
            m_findings.error({m_layout.header.row, column},
                             worded("There is no share of demand for %1. Type one in a row of each product.",
                                    {listed(missing)}));
    }

    std::map<ProductId, Decimal> sharesIn(int column) const {
        AmountReader amounts(m_findings, m_decimalMark);
        amounts.learn(m_rows, column);
        for (const int time : m_layout.timeColumns())
            amounts.learn(m_rows, time);
        // A row for several products may give their sum, so those for one come first.
        std::vector<std::size_t> order(m_rows.size());
        std::iota(order.begin(), order.end(), std::size_t{0});
        std::stable_partition(order.begin(), order.end(),
                              [&](std::size_t row) { return m_productsOfRow[row].size() == 1; });
        std::map<ProductId, Decimal> shares;
        std::optional<AmountReader::Share> first;
        for (const std::size_t row : order) {
            const std::vector<ProductId>& products = m_productsOfRow[row];
            if (products.size() != 1 &&
                std::ranges::all_of(products, [&](const ProductId& id) { return shares.contains(id); }))
                continue;
            const Spot spot{m_rows[row]->number, column};
            const std::optional<AmountReader::Share> share = amounts.share((*m_rows[row])[column], spot);
            if (!share)
                continue;
            if (first && !areComparable(*first, *share))
                m_findings.error(spot, worded("The share %1 is not in the unit of the others. Write all "
                                              "alike, such as 60% and 40%.",
                                              {excerpt((*m_rows[row])[column].shown())}));
            if (!first && share->value != Decimal())
                first = share;
            for (const ProductId& id : products)
                if (const Decimal known = shares.emplace(id, share->value).first->second;
                    known != share->value && products.size() == 1)
                    m_findings.warn(spot, worded("An earlier row gives %1 the share %2, and that counts.",
                                                 {excerpt(id), known.toString()}));
        }
        return shares;
    }

    /// Beside 60%, a bare 40 is a percentage too, but 0.4 may be a fraction.
    static bool areComparable(const AmountReader::Share& first, const AmountReader::Share& other) {
        const Decimal bare = first.unit.empty() ? first.value : other.value;
        return first.unit == other.unit || other.value == Decimal() ||
               (first.unit + other.unit == "%" && bare > Decimal(1));
    }

    /// A name that is spelt in two ways makes two such tasks.
    void reportGaps() const {
        std::vector<std::string> partial;
        for (const Task& task : m_line.tasks)
            if (!task.times.empty() && task.times.size() < m_line.products.size())
                partial.push_back(excerpt(task.name.empty() ? task.id : task.name));
        if (!partial.empty())
            m_findings.warn({m_layout.header.row, m_model},
                            worded("A product skips a task for which it has no row. That is so for %1.",
                                   {listed(partial)}));
    }

    Task taskOf(const std::vector<std::size_t>& rows) const {
        Task task = m_line.tasks[rows.front()];
        std::vector<StopwatchReading> common;
        std::map<ProductId, std::vector<StopwatchReading>> byProduct;
        for (const std::size_t row : rows) {
            const StopwatchReading reading{m_line.tasks[row].time.toDouble(),
                                           {m_rows[row]->number, m_layout.timeColumns().back()}};
            if (m_productsOfRow[row].empty())
                common.push_back(reading);
            for (const ProductId& product : m_productsOfRow[row])
                byProduct[product].push_back(reading);
            for (const EquipmentId& kind : m_line.tasks[row].equipment)
                if (std::ranges::count(task.equipment, kind) == 0)
                    task.equipment.push_back(kind);
        }
        if (!common.empty()) {
            const MeanTime mean = meanAmong(common);
            task.time = nearestDecimal(mean.mean);
            if (mean.deviation) {
                task.deviation = nearestDecimal(*mean.deviation);
                m_workings[common.back().spot.row] =
                    mean.working + " = " + task.time.toString() + " ± " + task.deviation->toString();
            }
            for (const Product& product : byProduct.empty() ? std::vector<Product>() : m_line.products)
                task.times[product.id] = task.time;
        }
        for (const auto& [product, readings] : byProduct)
            task.times[product] = nearestDecimal(meanAmong(readings).mean);
        return task;
    }

    MeanTime meanAmong(const std::vector<StopwatchReading>& readings) const {
        if (readings.size() > 1 && !m_layout.hasRowForEachReading)
            m_findings.error(
                readings[1].spot,
                worded("This task has a time for the same product in row %1 already.",
                       {std::to_string(readings[0].spot.row)}),
                "Use --repeats readings for their mean.",
                {{"They are readings", [](ImportOptions& options) { options.repeats = Repeats::Readings; }}});
        return meanOf(readings, m_findings);
    }

    Line& m_line;
    const Layout& m_layout;
    RowSpan m_rows;
    Workings& m_workings;
    const Findings& m_findings;
    std::optional<char> m_decimalMark;
    int m_model;
    /// None where the row is for all of them.
    std::vector<std::vector<ProductId>> m_productsOfRow;
};

} // namespace

void guessRepeats(ColumnGuess& guess, std::optional<Repeats> repeats) {
    RepeatGuesser(guess).run(repeats);
}

int shareColumnOf(const Layout& layout) {
    return layout.column(Role::Model) < 0 ? -1 : layout.header.columnOf(Word::Share);
}

std::vector<int> foldRepeatedRows(Line& line, const Layout& layout, std::span<const GridRow* const> rows,
                                  Workings& workings, const Findings& findings,
                                  std::optional<char> decimalMark) {
    if (layout.column(Role::Model) >= 0 ||
        (layout.hasRowForEachReading && layout.column(Role::ProductTime) < 0))
        return RowFolder(line, layout, rows, workings, findings, decimalMark).run();
    if (layout.hasRowForEachReading)
        findings.error({layout.header.row}, "Rows of readings cannot be read beside a column for each "
                                            "product. Give each task one row with its means.");
    std::vector<int> taskOfRow(rows.size());
    std::iota(taskOfRow.begin(), taskOfRow.end(), 0);
    return taskOfRow;
}

} // namespace taktline::io
