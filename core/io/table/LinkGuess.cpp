#include "core/io/table/LinkGuess.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/References.h"

#include <algorithm>

namespace taktline::io {
namespace {

bool isCode(const GridCell& cell) {
    return looksLikeCode(cell.shown());
}

class LinkGuesser {
public:
    explicit LinkGuesser(ColumnGuess& guess) : m_guess(guess), m_layout(guess.layout) {}

    void run() {
        m_guess.takeAll(Role::Predecessors, m_guess.headed(Word::Predecessors, true));
        m_guess.takeAll(Role::Successors, m_guess.headed(Word::Successors, true));
        m_links = linkCells();
        if (m_guess.chosen.contains(Role::Id))
            checkChosenId();
        else
            guessId();
        const References tasks(m_guess.textsOf(m_layout.column(Role::Id)),
                               m_guess.textsOf(m_guess.firstOf({Word::Name, Word::Task})));
        guessLinksByCells(tasks, Role::Predecessors, Word::Predecessors);
        guessLinksByCells(tasks, Role::Successors, Word::Successors);
        for (const int column : m_layout.linkColumns())
            checkDirection(tasks, column);
        if (m_layout.linkColumns().empty() && !m_layout.timeColumns().empty() &&
            !m_layout.header.mentions(Word::To))
            guessUnheadedLinks(tasks);
    }

private:
    /// A column as the id: how well the links resolve by it, and to which rows.
    struct IdTrial {
        int column = 0;
        bool coded = false;
        bool distinct = false;
        std::size_t resolved = 0;
        std::vector<int> linked;
    };

    /// Where a column's links point, from the rows that hold them.
    struct Pointers {
        int up = 0;
        int down = 0;
        int cells = 0;
        bool hasList = false;
        bool isFaulty = false;
    };

    std::vector<const GridCell*> linkCells() const {
        std::vector<const GridCell*> cells;
        for (const int column : m_layout.linkColumns())
            for (const GridRow* row : m_guess.sample())
                if (const GridCell& cell = (*row)[column];
                    !meansNothing(cell.text) && cell.text != "0" && cells.size() < m_guess.sample().size())
                    cells.push_back(&cell);
        return cells;
    }

    IdTrial tryAsId(int column) const {
        const std::vector<std::string> ids = m_guess.textsOf(column);
        IdTrial trial{column, m_guess.share(column, isCode) >= 0.7,
                      std::set(ids.begin(), ids.end()).size() * 10 >= ids.size() * 8};
        if (m_links.empty())
            return trial;
        References references(ids);
        for (int row = 0; row < references.size(); ++row)
            if (const GridCell& cell = (*m_guess.rows()[row])[column]; cell.dressed)
                references.addAlias(cell.text, row);
        for (const GridCell* cell : m_links) {
            const References::List list = references.list(*cell, -1);
            trial.resolved += list.unknown.empty() ? 1 : 0;
            trial.linked.insert(trial.linked.end(), list.tasks.begin(), list.tasks.end());
        }
        trial.resolved = trial.resolved * 2 >= m_links.size() ? trial.resolved : 0;
        return trial;
    }

    /// 0 if the column is not the id. Higher is likelier.
    int idRank(const IdTrial& trial) const {
        const Heading& heading = m_guess.heading(trial.column);
        const bool fits = trial.distinct && (m_links.empty() || trial.resolved > 0);
        // In French, Spanish and Italian the word for an activity is also that for a pace.
        const bool isPace =
            !trial.distinct && trial.resolved == 0 && m_guess.share(trial.column, looksLikeAmount) == 1 &&
            std::ranges::all_of(m_guess.numbersOf(trial.column), [](const std::optional<double>& number) {
                const double pace = number.value_or(1);
                return (pace >= 0.5 && pace <= 1.5) || (pace >= 50 && pace <= 150);
            });
        if (heading.is(Word::Id) || (heading.is(Word::Task) && trial.coded && !isPace))
            return 3;
        if (trial.coded)
            return fits && heading.word != Word::Name ? 2 : 0;
        const bool besideName = heading.is(Word::Task) && fits && !m_guess.headed(Word::Name, true).empty();
        return besideName || trial.resolved > 0 ? 1 : 0;
    }

    /// The open column of codes that every link names, whatever its heading; -1 unless there is just one.
    int columnThatLinksName() const {
        constexpr std::size_t mostTrials = 32;
        std::vector<int> columns = m_guess.openColumns([&](int column) {
            return m_guess.filled(column) >= 0.8 && m_guess.share(column, isCode) >= 0.7;
        });
        columns.resize(m_links.empty() ? 0 : std::min(columns.size(), mostTrials));
        std::erase_if(columns, [&](int column) {
            const IdTrial trial = tryAsId(column);
            return !trial.distinct || trial.resolved * 10 < m_links.size() * 8 || trial.linked.empty();
        });
        return columns.size() == 1 ? columns.front() : -1;
    }

    void guessId() {
        constexpr std::size_t mostTrials = 8;
        std::vector<std::pair<int, IdTrial>> trials;
        for (const Word word : {Word::Id, Word::Task, Word::Sequence, Word::Position, Word::Name})
            for (const int column :
                 m_guess.openColumns([&](int each) { return m_guess.heading(each).word == word; }))
                if (trials.size() < mostTrials && m_guess.filled(column) >= 0.5) {
                    IdTrial trial = tryAsId(column);
                    const bool numbers =
                        word != Word::Position || m_guess.share(column, looksLikeAmount) == 1;
                    if (const int rank = numbers ? idRank(trial) : 0; rank > 0)
                        trials.emplace_back(rank, std::move(trial));
                }
        // Links may give names where there are ids, so a column of names comes last however well it resolves.
        const auto merit = [](const std::pair<int, IdTrial>& each) {
            return std::tuple(each.first > 1, each.second.resolved, each.second.distinct, each.first);
        };
        std::ranges::stable_sort(trials, std::greater(), merit);
        if (std::ranges::all_of(trials, [](const auto& each) { return each.second.resolved == 0; }) &&
            takeColumnThatLinksName(trials.empty()))
            return;
        if (trials.empty())
            return;
        const IdTrial& best = trials[0].second;
        m_guess.assign(best.column, Role::Id);
        if (trials.size() > 1 && merit(trials[0]) == merit(trials[1]) && best.resolved > 0 &&
            best.linked != trials[1].second.linked) {
            const int other = trials[1].second.column;
            m_guess.findings.error(m_guess.headingSpot(),
                                   worded("The links could refer to %1 or to %2. Choose one as the id.",
                                          {m_layout.title(best.column), m_layout.title(other)}),
                                   worded("Use %1.", {m_layout.flags(Role::Id, {&best.column, 1})}),
                                   {roleAnswer(m_layout.title(best.column), {best.column}, Role::Id),
                                    roleAnswer(m_layout.title(other), {other}, Role::Id)});
        }
    }

    bool takeColumnThatLinksName(bool wouldNumberRows) {
        const int column = columnThatLinksName();
        // Quantities may well resolve links that mean the numbers of the rows.
        if (column < 0 || (wouldNumberRows && m_guess.heading(column).word && tryAsId(-1).resolved > 0))
            return false;
        m_guess.assign(column, Role::Id);
        m_guess.findings.warn(m_guess.headingSpot(column),
                              worded("The links name the entries of %1, so those are the tasks' ids.",
                                     {m_layout.title(column)}));
        return true;
    }

    void checkChosenId() const {
        const int id = m_layout.column(Role::Id);
        if (const int column = m_links.empty() || tryAsId(id).resolved > 0 ? -1 : columnThatLinksName();
            column >= 0)
            m_guess.findings.error(m_guess.headingSpot(column),
                                   worded("The links name the entries of %1, which is not read as the id.",
                                          {m_layout.title(column)}),
                                   worded("Use %1.", {m_layout.flags(Role::Id, {&column, 1})}),
                                   {roleAnswer("Read it as the id", {column}, Role::Id)});
    }

    /// For a heading that merely holds the word, such as "Tasks that must come after".
    void guessLinksByCells(const References& tasks, Role role, Word word) {
        std::vector<int> columns = m_guess.headed(word, false);
        std::erase_if(columns, [&](int column) {
            return m_guess.filled(column) > 0 && m_guess.share(column, [&](const GridCell& cell) {
                return tasks.list(cell, -1).isWhole();
            }) < 0.6;
        });
        m_guess.takeAll(role, columns);
    }

    Pointers pointersOf(const References& tasks, int column) const {
        Pointers pointers;
        for (int row = 0; row < std::ssize(m_guess.sample()); ++row) {
            const References::List list = tasks.list((*m_guess.sample()[row])[column], row);
            pointers.hasList = pointers.hasList || (list.tasks.size() > 1 && !list.wasDecimal);
            pointers.isFaulty =
                pointers.isFaulty || !list.isWhole() || std::ranges::count(list.tasks, row) > 0;
            pointers.cells += list.tasks.empty() ? 0 : 1;
            for (const int other : list.tasks)
                ++(other < row ? pointers.up : pointers.down);
        }
        return pointers;
    }

    /// Tasks are listed in working order, unless their ids count down.
    bool areListedBackwards(const References& tasks) const {
        return tasks.size() > 1 && looksLikeCode(tasks.id(0)) &&
               naturalKey(tasks.id(0)) > naturalKey(tasks.id(tasks.size() - 1));
    }

    void checkDirection(const References& tasks, int column) {
        const Pointers pointers = pointersOf(tasks, column);
        const bool earlier = m_layout.roles[column] == Role::Predecessors;
        if (pointers.isFaulty || (earlier ? pointers.up : pointers.down) > 0 || pointers.cells < 2 ||
            pointers.up + pointers.down < 3 || areListedBackwards(tasks))
            return;
        const Heading& heading = m_guess.heading(column);
        const Role other = earlier ? Role::Successors : Role::Predecessors;
        const std::string title = m_layout.title(column);
        const std::vector answers{roleAnswer("They come before the row's task", {column}, Role::Predecessors),
                                  roleAnswer("They come after it", {column}, Role::Successors)};
        const std::string flags = worded("Use %1 to follow the rows.", {m_layout.flags(other, {&column, 1})});
        if (m_guess.given.contains(column) ||
            (heading.exact && !wordsOfHeading(heading.text).is(Word::DoubtfulLink))) {
            m_guess.findings.warn(
                m_guess.headingSpot(column),
                worded("As %1 is read, every link runs against the order of the rows.", {title}), flags,
                answers);
        } else if (heading.exact) {
            m_guess.findings.error(
                m_guess.headingSpot(column),
                worded("By its heading, every link of %1 runs against the order of the rows. Say whether the "
                       "tasks that it lists come before the row's task or after it.",
                       {title}),
                flags, answers);
        } else {
            m_guess.assign(column, other);
            tellDirection(column);
        }
    }

    void tellDirection(int column) const {
        const bool earlier = m_layout.roles[column] == Role::Predecessors;
        const Role other = earlier ? Role::Successors : Role::Predecessors;
        m_guess.findings.warn(
            m_guess.headingSpot(column),
            worded(earlier ? "%1 is read as the tasks that come before, which suits the order of the rows."
                           : "%1 is read as the tasks that come after, which suits the order of the rows.",
                   {m_layout.title(column)}),
            worded("Use %1 for the other way.", {m_layout.flags(other, {&column, 1})}),
            {roleAnswer("The other way", {column}, other)});
    }

    /// A heading that we do not know may still stand over links.
    void guessUnheadedLinks(const References& tasks) {
        for (const int column : m_guess.openColumns([&](int each) {
                 return !m_guess.heading(each).word || m_guess.heading(each).is(Word::From);
             })) {
            const Pointers pointers = pointersOf(tasks, column);
            const Role role =
                (pointers.up > 0) != areListedBackwards(tasks) ? Role::Predecessors : Role::Successors;
            if (pointers.isFaulty || (pointers.up > 0 && pointers.down > 0) ||
                pointers.up + pointers.down < 3 || m_guess.chosen.contains(role))
                continue;
            if (pointers.hasList) {
                m_guess.assign(column, role);
                return tellDirection(column);
            }
            m_guess.findings.warn(m_guess.headingSpot(column),
                                  worded("%1 is not read as precedence, though its entries are ids of tasks.",
                                         {m_layout.title(column)}),
                                  worded("Use %1 if it is.", {m_layout.flags(role, {&column, 1})}),
                                  {roleAnswer("Read it as precedence", {column}, role)});
        }
    }

    ColumnGuess& m_guess;
    Layout& m_layout;
    std::vector<const GridCell*> m_links;
};

} // namespace

void guessIdAndLinks(ColumnGuess& guess) {
    LinkGuesser(guess).run();
}

} // namespace taktline::io
