#include "core/io/table/Columns.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/ProductNames.h"
#include "core/io/table/References.h"
#include "core/io/table/WorkplaceColumns.h"
#include "core/io/text/Text.h"
#include "core/model/Wording.h"

#include <algorithm>
#include <set>

namespace taktline::io {
namespace {

constexpr std::size_t mostSampledRows = 500;

class Guesser {
public:
    Guesser(const Header& header, std::span<const Product> products, const Findings& findings)
        : m_layout{header, std::vector(header.headings.size(), Role::Unused)},
          m_headings(m_layout.header.headings), m_products(products), m_findings(findings),
          m_settled(m_headings.size()) {}

    Layout run(const ImportOptions& options) && {
        for (const auto& [column, role] : options.roles) {
            if (column < std::ssize(m_headings))
                assign(column, role);
            if (!isRepeatable(role))
                m_chosen.insert(role);
        }
        for (const ColumnChoice& choice : options.columns)
            obey(choice);
        for (const int column : openColumns([&](int each) { return isLoadHeading(m_headings[each].text); }))
            assign(column, Role::Load);
        guessStandardWork();
        tellNamesFromUnits(m_layout, m_products, openColumns([](int) { return true; }));
        guess();
        check();
        return std::move(m_layout);
    }

private:
    void obey(const ColumnChoice& choice) {
        if (choice.role != Role::Unused)
            m_chosen.insert(choice.role);
        if (choice.column.empty())
            return;
        std::vector<int> found =
            openColumns([&](int column) { return folded(m_headings[column].text) == folded(choice.column); });
        if (const int lettered = columnNamed(choice.column);
            found.empty() && lettered >= 0 && lettered < std::ssize(m_headings))
            found = {lettered};
        if (found.size() == 1) {
            assign(found.front(), choice.role);
            return;
        }
        m_findings.error({m_layout.header.row},
                         (found.empty() ? "No column is headed " : "Several columns are headed ") +
                             excerpt(choice.column) + ". The columns are " +
                             titles(openColumns([](int) { return true; })) + '.',
                         "A column's letter will do too, as in --column time=C.");
    }

    /// Where no other column is plainly the task's time, a machine's or a walk's may be it.
    void guessStandardWork() {
        const auto timesHeaded = [&](Word word) {
            return openColumns([&](int column) {
                const bool isEmpty = shareOfAll(column, [](const GridCell&) { return true; }) == 0;
                return isHeaded(m_headings[column], word) &&
                       (isEmpty ? m_headings[column].word != Word::Equipment
                                : shareOfAll(column, looksLikeAmount) >= 0.5);
            });
        };
        const std::vector<int> manual = timesHeaded(Word::ManualTime);
        std::vector<int> machine = timesHeaded(Word::MachineTime);
        const std::vector<int> walk = timesHeaded(Word::Walk);
        // A bare "Machine" with numbers names machines, except beside a manual time.
        std::erase_if(machine, [&](int column) {
            return m_headings[column].is(Word::Equipment) && !m_headings[column].hasTimeUnit &&
                   manual.empty();
        });
        if (m_layout.column(Role::Time) < 0 && headed(Word::Time, true).empty()) {
            if (manual.size() != 1 || (machine.empty() && walk.empty()))
                return;
            takeFirst(Role::Time, manual.front());
            m_chosen.insert(Role::Time);
        }
        takeOnly(Role::MachineTime, machine, "machine time");
        takeOnly(Role::Walk, walk, "walking time");
    }

    void guessSideAndPeople() {
        const auto isSide = [](const GridCell& cell) { return sideIn(cell.text).has_value(); };
        const auto isCount = [](const GridCell& cell) { return peopleIn(cell.text).has_value(); };
        const auto fitting = [&](Word word, auto test, double least) {
            return openColumns([&](int column) {
                return isHeaded(m_headings[column], word) &&
                       (filled(column) == 0 || share(column, test) >= least);
            });
        };
        // Sides such as "front" and "rear" are positions.
        takeOnly(Role::Side, fitting(Word::Side, isSide, 0.85), "side");
        takeOnly(Role::People, fitting(Word::People, isCount, 0.85), "number of people");
        takeOnly(Role::Skill,
                 openColumns([&](int column) { return isHeaded(m_headings[column], Word::Skill); }), "skill");
    }

    void guess() {
        guessTimes();
        const std::vector<int> times = m_layout.timeColumns();
        for (const GridRow& row : m_layout.header.below)
            if (times.empty() ||
                std::ranges::any_of(times, [&](int column) { return looksLikeAmount(row[column]); }))
                m_rows.push_back(&row);
        if (!times.empty())
            guessTimeUnit(std::ranges::max(times) + 1);
        takeAll(Role::Predecessors, headed(Word::Predecessors, true));
        takeAll(Role::Successors, headed(Word::Successors, true));
        guessId();
        guessLinksByCells(Role::Predecessors, Word::Predecessors);
        guessLinksByCells(Role::Successors, Word::Successors);
        guessSideAndPeople();
        for (const bool exact : {true, false}) {
            guessName(exact);
            guessOthers(exact);
        }
    }

    void guessTimes() {
        const auto numeric = [&](int column) { return shareOfAll(column, looksLikeAmount) >= 0.5; };
        if (!m_chosen.contains(Role::ProductTime))
            takeAll(Role::ProductTime, productColumns());
        if (m_chosen.contains(Role::Time))
            return;
        const bool byProduct = m_layout.column(Role::ProductTime) >= 0;
        std::vector<int> columns;
        for (const auto& tier :
             {headed(Word::Time, true), headed(Word::Time, false), headed(Word::WeakTime, true)})
            std::ranges::copy_if(columns.empty() ? tier : std::vector<int>(), std::back_inserter(columns),
                                 numeric);
        if (columns.empty())
            columns = headed(Word::Time, true);
        if (columns.size() == 1 && (!byProduct || m_headings[columns[0]].exact)) {
            assign(columns.front(), Role::Time);
        } else if (columns.size() > 1 && !byProduct) {
            m_findings.error({m_layout.header.row},
                             "The columns " + titles(columns) + " could each be the task time. Choose one.",
                             "Use --column time=" + m_layout.title(columns.back()) +
                                 ", or --column product=HEADING for each that is a product's time.");
            m_chosen.insert(Role::Time);
        }
    }

    void guessTimeUnit(int column) {
        const auto isUnit = [](const GridCell& cell) { return !timeUnitOf(cell.text).empty(); };
        const auto isSize = [](const GridCell& cell) { return isCapitalLetter(cell.text); };
        if (column < std::ssize(m_headings) && !m_settled[column] && share(column, isUnit) >= 0.7 &&
            share(column, isSize) < 1)
            takeFirst(Role::TimeUnit, column);
    }

    std::vector<int> productColumns() const {
        const auto namesProduct = [&](int column) {
            const Heading& heading = m_headings[column];
            const Phrase rest(heading.qualifier);
            if (productHeaded(heading, m_products) || heading.share)
                return true;
            // What stands in the brackets of "Time (beats)" is a unit if the products' times have it too.
            if (heading.exact && std::ranges::any_of(m_headings, [&](const Heading& other) {
                    return other.word == Word::Time && !other.exact && other.unit == heading.unit;
                }))
                return false;
            if (heading.word == Word::Product ||
                (heading.word == Word::Time && Phrase(heading.text).contains(Word::Product)))
                return rest.size() > 0 && !rest.contains(Word::Id) &&
                       shareOfAll(column, looksLikeAmount) >= 0.5;
            return heading.word == Word::Time && rest.size() > 0 && !rest.contains(Word::KindOfTime) &&
                   !isDigits(heading.qualifier) && heading.qualifier.find(':') == std::string::npos &&
                   !Phrase(heading.text).hasCompoundOf(Word::Time) &&
                   shareOfAll(column, looksLikeAmount) >= 0.5;
        };
        std::vector<int> columns = openColumns(namesProduct);
        const bool certain = !columns.empty() && (!m_products.empty() || m_headings[columns[0]].share);
        return columns.size() > 1 || certain ? columns : std::vector<int>();
    }

    /// A column as the id: how well the links resolve by it, and to which rows.
    struct IdTrial {
        int column = 0;
        bool coded = false;
        bool distinct = false;
        std::size_t resolved = 0;
        std::vector<int> linked;
    };

    IdTrial tryAsId(int column, std::span<const GridCell* const> links) const {
        const std::vector<std::string> ids = textsOf(column);
        IdTrial trial{column,
                      share(column, [](const GridCell& cell) { return looksLikeCode(cell.text); }) >= 0.7,
                      std::set(ids.begin(), ids.end()).size() * 10 >= ids.size() * 8};
        const References references(ids);
        for (const GridCell* cell : links) {
            const References::List list = references.list(*cell, -1);
            trial.resolved += list.unknown.empty() ? 1 : 0;
            trial.linked.insert(trial.linked.end(), list.tasks.begin(), list.tasks.end());
        }
        trial.resolved = trial.resolved * 2 >= links.size() ? trial.resolved : 0;
        return trial;
    }

    /// 0 if the column is not the id. Higher is likelier.
    int idRank(const IdTrial& trial, bool hasLinks) const {
        const Heading& heading = m_headings[trial.column];
        const bool fits = trial.distinct && (!hasLinks || trial.resolved > 0);
        if (heading.is(Word::Id) || (heading.is(Word::Task) && trial.coded))
            return 3;
        if (trial.coded)
            return fits && heading.word != Word::Name ? 2 : 0;
        const bool besideName = heading.is(Word::Task) && fits && !headed(Word::Name, true).empty();
        return besideName || trial.resolved > 0 ? 1 : 0;
    }

    void guessId() {
        if (m_chosen.contains(Role::Id))
            return;
        const std::vector<const GridCell*> links = linkCells();
        std::vector<std::pair<int, IdTrial>> trials;
        for (const Word word : {Word::Id, Word::Task, Word::Sequence, Word::Position, Word::Name})
            for (const int column : openColumns([&](int each) { return m_headings[each].word == word; }))
                if (constexpr std::size_t mostTrials = 8;
                    trials.size() < mostTrials && filled(column) >= 0.5) {
                    IdTrial trial = tryAsId(column, links);
                    const bool numbers = word != Word::Position || share(column, looksLikeAmount) == 1;
                    if (const int rank = numbers ? idRank(trial, !links.empty()) : 0; rank > 0)
                        trials.emplace_back(rank, std::move(trial));
                }
        // Links may give names where there are ids, so a column of names comes last however well it resolves.
        const auto merit = [](const std::pair<int, IdTrial>& each) {
            return std::tuple(each.first > 1, each.second.resolved, each.second.distinct, each.first);
        };
        std::ranges::stable_sort(trials, std::greater(), merit);
        if (trials.empty())
            return;
        const IdTrial& best = trials[0].second;
        assign(best.column, Role::Id);
        if (trials.size() > 1 && merit(trials[0]) == merit(trials[1]) && best.resolved > 0 &&
            best.linked != trials[1].second.linked)
            m_findings.error({m_layout.header.row},
                             "The links could refer to " + m_layout.title(best.column) + " or to " +
                                 m_layout.title(trials[1].second.column) + ". Choose one as the id.",
                             "Use --column id=" + m_layout.title(best.column) + '.');
    }

    /// For a heading that merely holds the word, such as "Tasks that must come after".
    void guessLinksByCells(Role role, Word word) {
        const References references(textsOf(m_layout.column(Role::Id)),
                                    textsOf(firstOf({Word::Name, Word::Task})));
        std::vector<int> columns = headed(word, false);
        std::erase_if(columns, [&](int column) {
            return filled(column) > 0 && share(column, [&](const GridCell& cell) {
                                             return references.list(cell, -1).isWhole();
                                         }) < 0.6;
        });
        takeAll(role, columns);
    }

    void guessName(bool exact) {
        for (const Word word : {Word::Name, Word::Task, Word::Description})
            for (const int column : headed(word, exact))
                if (word == Word::Name || filled(column) == 0 ||
                    share(column, [](const GridCell& cell) { return looksLikeCode(cell.text); }) < 0.7)
                    takeFirst(Role::Name, column);
    }

    void guessOthers(bool exact) {
        const auto isText = [&](int column) { return share(column, looksLikeAmount) < 0.5; };
        for (const int column : headed(Word::Position, exact))
            if (exact || isText(column))
                takeFirst(Role::Position, column);
        std::vector<int> areas = headed(Word::Area, exact);
        std::erase_if(areas, [&](int column) { return filled(column) > 0 && isText(column); });
        takeOnly(Role::Area, areas, "area");
        if (exact)
            takeOnly(Role::Station, headed(Word::Station, true), "current station");
        for (const int column : headed(Word::Station, false))
            if (!exact && Phrase(m_headings[column].text).size() <= 2 &&
                headed(Word::Station, false).size() == 1)
                takeFirst(Role::Station, column);
        std::vector<int> equipment = headed(Word::Equipment, exact);
        std::erase_if(equipment, [&](int column) { return !exact && !isText(column); });
        takeAll(Role::Equipment, equipment);
        for (const int column : headed(Word::Category, exact))
            if (filled(column) == 0 ||
                share(column, [](const GridCell& cell) { return categoryIn(cell.text).has_value(); }) >= 0.5)
                takeFirst(Role::Category, column);
    }

    void check() const {
        const Spot header{m_layout.header.row};
        for (const Role role : allRoles())
            if (const std::vector<int> columns = m_layout.columns(role);
                columns.size() > 1 && !isRepeatable(role))
                m_findings.error(header, "The columns " + titles(columns) + " cannot each be the " +
                                             std::string(keyOf(role)) + '.');
        if (m_layout.timeColumns().empty() && !m_findings.hasErrors())
            m_findings.error(
                header,
                m_layout.header.row == 0
                    ? "No row of headings was found. Say which column holds the time."
                    : "No column is known to hold the task time. Say which does. The columns are " +
                          titles(openColumns([](int) { return true; })) + '.',
                "Use --column time=HEADING, or a column's letter, as in --column time=C.");
    }

    void assign(int column, Role role) {
        m_layout.roles[column] = role;
        m_settled[column] = true;
    }

    void takeAll(Role role, const std::vector<int>& columns) {
        for (const int column : columns)
            if (!m_chosen.contains(role))
                assign(column, role);
    }

    void takeFirst(Role role, int column) {
        if (m_layout.column(role) < 0)
            takeAll(role, {column});
    }

    void takeOnly(Role role, const std::vector<int>& columns, const std::string& noun) {
        if (columns.size() == 1)
            takeFirst(role, columns.front());
        else if (columns.size() > 1 && m_layout.column(role) < 0 && m_chosen.insert(role).second)
            m_findings.error(
                {m_layout.header.row},
                "The columns " + titles(columns) + " could each be the " + noun + ". Choose one.",
                "Use --column " + std::string(keyOf(role)) + '=' + m_layout.title(columns[0]) + '.');
    }

    template <typename Test>
    std::vector<int> openColumns(Test test) const {
        std::vector<int> columns;
        for (int column = 0; column < std::ssize(m_headings); ++column)
            if (!m_settled[column] && test(column))
                columns.push_back(column);
        return columns;
    }

    std::vector<int> headed(Word word, bool exact) const {
        return openColumns(
            [&](int column) { return m_headings[column].word == word && m_headings[column].exact == exact; });
    }

    int firstOf(std::initializer_list<Word> words) const {
        for (const Word word : words)
            if (const std::vector<int> columns = headed(word, true); !columns.empty())
                return columns.front();
        return -1;
    }

    std::string titles(const std::vector<int>& columns) const {
        std::vector<std::string> each(columns.size());
        std::ranges::transform(columns, each.begin(), [&](int column) { return m_layout.title(column); });
        return listed(each);
    }

    /// Row numbers for no column.
    std::vector<std::string> textsOf(int column) const {
        std::vector<std::string> texts;
        texts.reserve(m_rows.size());
        for (const GridRow* row : m_rows)
            texts.push_back(column < 0 ? std::to_string(texts.size() + 1) : (*row)[column].text);
        return texts;
    }

    std::vector<const GridCell*> linkCells() const {
        std::vector<const GridCell*> cells;
        for (const Role role : {Role::Predecessors, Role::Successors})
            for (const int column : m_layout.columns(role))
                for (const GridRow* row : sample())
                    if (const GridCell& cell = (*row)[column];
                        !meansNothing(cell.text) && cell.text != "0" && cells.size() < mostSampledRows)
                        cells.push_back(&cell);
        return cells;
    }

    std::span<const GridRow* const> sample() const {
        return std::span(m_rows).first(std::min(m_rows.size(), mostSampledRows));
    }

    /// Of the rows that have a time, the part that fills this column.
    double filled(int column) const {
        const auto count =
            std::ranges::count_if(sample(), [&](const GridRow* row) { return !(*row)[column].empty(); });
        return static_cast<double>(count) / static_cast<double>(std::max<std::size_t>(1, sample().size()));
    }

    /// Of those filled cells, the part that passes the test.
    template <typename Test>
    double share(int column, Test test) const {
        return shareAmong(sample(), column, test);
    }

    template <typename Test>
    double shareOfAll(int column, Test test) const {
        std::vector<const GridRow*> rows;
        for (const GridRow& row :
             m_layout.header.below.first(std::min(m_layout.header.below.size(), mostSampledRows)))
            rows.push_back(&row);
        return shareAmong(rows, column, test);
    }

    template <typename Test>
    static double shareAmong(std::span<const GridRow* const> rows, int column, Test test) {
        double passed = 0;
        double all = 0;
        for (const GridRow* row : rows) {
            if (const GridCell& cell = (*row)[column]; !cell.empty() && cell.text != "-") {
                ++all;
                passed += test(cell) ? 1 : 0;
            }
        }
        return all > 0 ? passed / all : 0;
    }

    Layout m_layout;
    const std::vector<Heading>& m_headings;
    std::span<const Product> m_products;
    const Findings& m_findings;
    std::vector<bool> m_settled;
    /// Roles that are not to be guessed.
    std::set<Role> m_chosen;
    /// Those that have a time.
    std::vector<const GridRow*> m_rows;
};

} // namespace

Layout layOut(const Header& header, const ImportOptions& options, std::span<const Product> products,
              const Findings& findings) {
    return Guesser(header, products, findings).run(options);
}

} // namespace taktline::io
