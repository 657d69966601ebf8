#include "core/io/table/Columns.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/LinkGuess.h"
#include "core/io/table/RepeatedRows.h"
#include "core/io/table/TimeGuess.h"
#include "core/io/table/WorkplaceColumns.h"
#include "core/io/text/Text.h"

#include <algorithm>
#include <numeric>

namespace taktline::io {
namespace {

class Guesser {
public:
    Guesser(const Header& header, const Findings& findings)
        : m_guess(header, findings), m_layout(m_guess.layout) {}

    Layout run(const ImportOptions& options, std::span<const Product> products) && {
        for (const auto& [column, role] : options.roles) {
            if (column < m_layout.header.width())
                give(column, role);
            if (!isRepeatable(role))
                m_guess.chosen.insert(role);
        }
        for (const ColumnChoice& choice : options.columns)
            obey(choice);
        for (const int column : m_guess.openColumns()) {
            if (const std::string& text = m_guess.heading(column).text;
                isLoadHeading(text) || detailHeaded(text))
                m_guess.assign(column, isLoadHeading(text) ? Role::Load : Role::Detail);
        }
        guessTimes(m_guess, products);
        m_guess.keepTimedRows();
        guessTimeUnit();
        guessIdAndLinks(m_guess);
        guessSideAndPeople();
        for (const bool exact : {true, false}) {
            guessName(exact);
            guessOthers(exact);
        }
        guessRepeats(m_guess, options.repeats);
        keepTheRest();
        check();
        return std::move(m_layout);
    }

private:
    void give(int column, Role role) {
        m_guess.assign(column, role);
        m_guess.given.insert(column);
    }

    void obey(const ColumnChoice& choice) {
        if (choice.role != Role::Unused && choice.role != Role::Detail)
            m_guess.chosen.insert(choice.role);
        if (choice.column.empty())
            return;
        std::vector<int> found = m_guess.openColumns(
            [&](int column) { return folded(m_guess.heading(column).text) == folded(choice.column); });
        if (const int lettered = columnNamed(choice.column);
            found.empty() && lettered >= 0 && lettered < m_layout.header.width())
            found = {lettered};
        if (found.size() == 1) {
            give(found.front(), choice.role);
            return;
        }
        std::vector<int> all(m_layout.roles.size());
        std::iota(all.begin(), all.end(), 0);
        m_guess.findings.error(m_guess.headingSpot(),
                               worded(found.empty() ? "No column is headed %1. The columns are %2."
                                                    : "Several columns are headed %1. The columns are %2.",
                                      {excerpt(choice.column), m_layout.titles(all)}),
                               "A column's letter will do in place of its heading.");
    }

    void guessTimeUnit() {
        const auto isUnit = [](const GridCell& cell) { return !timeUnitOf(cell.text).empty(); };
        const auto isSize = [](const GridCell& cell) { return isCapitalLetter(cell.text); };
        const std::vector<int> times = m_layout.timeColumns();
        const int next = times.empty() ? -1 : std::ranges::max(times) + 1;
        for (const int column : m_guess.openColumns([&](int each) { return each == next; }))
            if (m_guess.share(column, isUnit) >= 0.7 && m_guess.share(column, isSize) < 1)
                m_guess.takeFirst(Role::TimeUnit, column);
    }

    void guessSideAndPeople() {
        const auto isSide = [](const GridCell& cell) { return sideIn(cell.text).has_value(); };
        const auto isCount = [](const GridCell& cell) { return peopleIn(cell.text).has_value(); };
        const auto fitting = [&](Word word, auto test) {
            return m_guess.openColumns([&](int column) {
                return isHeaded(m_guess.heading(column), word) &&
                       (m_guess.filled(column) == 0 || m_guess.share(column, test) >= 0.85);
            });
        };
        // Sides such as "front" and "rear" are positions.
        m_guess.takeOnly(Role::Side, fitting(Word::Side, isSide), "side");
        m_guess.takeOnly(Role::People, fitting(Word::People, isCount), "number of people");
        m_guess.takeOnly(Role::Skill, fitting(Word::Skill, [](const GridCell&) { return true; }), "skill");
    }

    void guessName(bool exact) {
        for (const Word word : {Word::Name, Word::Task, Word::Description})
            for (const int column : m_guess.headed(word, exact))
                if (word == Word::Name || m_guess.filled(column) == 0 ||
                    m_guess.share(column, [](const GridCell& cell) { return looksLikeCode(cell.text); }) <
                        0.7)
                    m_guess.takeFirst(Role::Name, column);
        // The first words before the times, under a heading that we do not know.
        const std::vector<int> times = m_layout.timeColumns();
        if (!exact && m_layout.header.row > 0 && !times.empty())
            for (const int column : m_guess.openColumns(
                     [&](int each) { return !m_guess.heading(each).word && each < times.front(); }))
                if (m_guess.filled(column) >= 0.9 && m_guess.share(column, [](const GridCell& cell) {
                        return looksLikeCode(cell.text);
                    }) < 0.3)
                    m_guess.takeFirst(Role::Name, column);
    }

    void guessOthers(bool exact) {
        const auto isText = [&](int column) { return !m_guess.isNumeric(column); };
        for (const int column : m_guess.headed(Word::Position, exact))
            if (exact || isText(column))
                m_guess.takeFirst(Role::Position, column);
        std::vector<int> areas = m_guess.headed(Word::Area, exact);
        std::erase_if(areas, [&](int column) { return m_guess.filled(column) > 0 && isText(column); });
        m_guess.takeOnly(Role::Area, areas, "area");
        const std::vector<int> stations = m_guess.headed(Word::Station, exact);
        if (exact || (stations.size() == 1 && Phrase(m_guess.heading(stations[0]).text).size() <= 2 &&
                      !m_guess.has(Role::StationTime)))
            m_guess.takeOnly(Role::Station, stations, "current station");
        std::vector<int> equipment = m_guess.headed(Word::Equipment, exact);
        std::erase_if(equipment, [&](int column) { return !exact && !isText(column); });
        m_guess.takeAll(Role::Equipment, equipment);
        for (const int column : m_guess.headed(Word::Category, exact))
            if (m_guess.filled(column) == 0 || m_guess.share(column, [](const GridCell& cell) {
                    return categoryIn(cell.text).has_value();
                }) >= 0.5)
                m_guess.takeFirst(Role::Category, column);
    }

    void keepTheRest() {
        for (const int column : m_guess.openColumns(
                 [&](int each) { return wordsOfHeading(m_guess.heading(each).text).is(Word::Notes); }))
            m_guess.takeFirst(Role::Notes, column);
        m_guess.takeAll(Role::Detail, m_guess.openColumns([&](int column) {
            return std::ranges::any_of(m_layout.header.below,
                                       [&](const GridRow& row) { return !row[column].empty(); });
        }));
    }

    void check() const {
        for (const Role role : allRoles())
            if (const std::vector<int> columns = m_layout.columns(role);
                columns.size() > 1 && !isRepeatable(role))
                m_guess.findings.error(m_guess.headingSpot(),
                                       worded("The columns %1 cannot each be the %2.",
                                              {m_layout.titles(columns), std::string(keyOf(role))}));
        if (m_guess.has(Role::Model) && m_guess.has(Role::ProductTime))
            m_guess.findings.error(m_guess.headingSpot(),
                                   "The products cannot be both in columns and in rows. Choose one way.");
    }

    ColumnGuess m_guess;
    Layout& m_layout;
};

} // namespace

Layout layOut(const Header& header, const ImportOptions& options, std::span<const Product> products,
              const Findings& findings) {
    return Guesser(header, findings).run(options, products);
}

} // namespace taktline::io
