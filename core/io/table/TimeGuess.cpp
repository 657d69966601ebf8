#include "core/io/table/TimeGuess.h"

#include "core/io/table/Amounts.h"
#include "core/io/table/ProductNames.h"
#include "core/io/table/TimeEvidence.h"
#include "core/io/table/TimeStudy.h"
#include "core/io/table/WorkplaceColumns.h"
#include "core/io/text/Text.h"

#include <algorithm>

namespace taktline::io {
namespace {

std::vector<int> without(std::vector<int> columns, int column) {
    std::erase(columns, column);
    return columns;
}

class TimeGuesser {
public:
    TimeGuesser(ColumnGuess& guess, std::span<const Product> products)
        : m_guess(guess), m_layout(guess.layout), m_products(products) {}

    void run() {
        m_layout.areTimesChosen = !m_layout.timeColumns().empty();
        m_guess.takeOnly(Role::Deviation,
                         numericColumns([&](int column) { return wordsOf(column).is(Word::Deviation); }),
                         "deviation");
        m_ratings = numericColumns([&](int column) { return isRating(column); });
        m_allowances = numericColumns([&](int column) { return isAllowance(column); });
        guessSeries();
        guessParts();
        guessStandardWork();
        tellNamesFromUnits(m_layout, m_products, m_guess.openColumns());
        if (m_guess.has(Role::Reading))
            guessTimeBesideReadings();
        else if (m_layout.areTimesChosen && !m_guess.has(Role::Time) && !m_guess.has(Role::ProductTime))
            m_guess.chosen.insert(Role::Time);
        else
            guessTimeAndProducts();
        if (m_layout.timeColumns().empty() && !m_guess.findings.hasErrors())
            askForTime();
        guessRatingAndAllowance();
    }

private:
    Phrase wordsOf(int column) const { return wordsOfHeading(m_guess.heading(column).text); }

    std::vector<int> numericColumns(const std::function<bool(int)>& test) const {
        return m_guess.openColumns([&](int column) { return test(column) && m_guess.isNumeric(column); });
    }

    bool isRating(int column) const {
        const Heading& heading = m_guess.heading(column);
        return wordsOf(column).is(Word::Rating) ||
               (!heading.word && !heading.hasTimeUnit && wordsOf(column).leading(Word::Rating) > 0);
    }

    bool isAllowance(int column) const {
        const Phrase words = wordsOf(column);
        const int length = words.leading(Word::Allowance);
        return (length > 0 && (length == words.size() || words.is(Word::Time, length, words.size()) ||
                               !m_guess.heading(column).word)) ||
               (!m_guess.heading(column).word && words.trailing(Word::Allowance) > 0 && words.size() <= 2);
    }

    bool isFactor(int column) const {
        return std::ranges::count(m_ratings, column) + std::ranges::count(m_allowances, column) > 0;
    }

    /// Columns such as "Obs 1" and "Obs 2", or "Station 1" and "Station 2".
    void guessSeries() {
        std::map<std::string, std::vector<int>> series;
        for (const int column : m_guess.openColumns()) {
            const Heading& heading = m_guess.heading(column);
            if (const std::optional<std::string> stem = seriesOf(heading.text);
                stem && !heading.share && !productHeaded(heading, m_products))
                series[*stem].push_back(column);
            else if (const Phrase words(heading.text.substr(0, heading.text.find_first_of("([")));
                     heading.word == Word::Station && words.size() == words.leading(Word::Station) + 1)
                series[words.key(0, words.size() - 1)].push_back(column);
        }
        for (const auto& [stem, columns] : series) {
            const Phrase words(stem);
            if (columns.size() < 2 || words.contains(Word::Product) || words.contains(Word::Rating))
                continue;
            if (words.contains(Word::Station) || words.contains(Word::Person) || words.is(Word::Task)) {
                if (excludeEachOther(m_guess, columns) && !m_guess.has(Role::StationTime))
                    takeStations(columns);
            } else if (areReadings(words, columns) && !m_guess.has(Role::Reading)) {
                m_guess.takeAll(Role::Reading, columns);
            }
        }
    }

    void takeStations(const std::vector<int>& columns) {
        m_guess.takeAll(Role::StationTime, columns);
        // The H of "Station H" is no unit.
        for (const int column : columns)
            if (const Heading heading = m_guess.heading(column); isCapitalLetter(heading.doubtfulUnit))
                m_layout.header.headings[column] = readHeadingNaming(heading.text, heading.doubtfulUnit);
    }

    bool areReadings(const Phrase& stem, const std::vector<int>& columns) const {
        if (!m_guess.isNumeric(columns.front()) || stem.contains(Word::Predecessors) ||
            stem.contains(Word::Successors))
            return false;
        if (stem.contains(Word::Reading))
            return true;
        // Ids head the columns of a matrix, whose marks are all alike.
        const bool areMarks = m_guess.share(columns.back(), [](const GridCell& cell) {
            return cell.text == "0" || cell.text == "1";
        }) == 1;
        const std::optional<Word> word = m_guess.heading(columns.front()).word;
        return columns.size() > 2 && !areMarks && (!word || word == Word::Time) &&
               scatterLikeReadings(m_guess, columns);
    }

    void guessParts() {
        const std::vector<int> parts =
            numericColumns([&](int column) { return categoryHeaded(m_guess.heading(column)).has_value(); });
        if (parts.size() > 1 || m_guess.has(Role::Time) || !m_guess.headed(Word::Time, true).empty())
            m_guess.takeAll(Role::TimePart, parts);
    }

    /// Where no other column is plainly the task's time, a machine's or a walk's may be it.
    void guessStandardWork() {
        const auto timesHeaded = [&](Word word) {
            return m_guess.openColumns([&](int column) {
                const bool isEmpty = m_guess.share(column, [](const GridCell&) { return true; }) == 0;
                return isHeaded(m_guess.heading(column), word) &&
                       (isEmpty ? m_guess.heading(column).word != Word::Equipment
                                : m_guess.isNumeric(column));
            });
        };
        const std::vector<int> manual = timesHeaded(Word::ManualTime);
        std::vector<int> machine = timesHeaded(Word::MachineTime);
        const std::vector<int> walk = timesHeaded(Word::Walk);
        // A bare "Machine" with numbers names machines, except beside a manual time.
        std::erase_if(machine, [&](int column) {
            return m_guess.heading(column).is(Word::Equipment) && !m_guess.heading(column).hasTimeUnit &&
                   manual.empty();
        });
        if (m_layout.timeColumns().empty() && m_guess.headed(Word::Time, true).empty()) {
            if (manual.size() != 1 || (machine.empty() && walk.empty()))
                return;
            m_guess.takeFirst(Role::Time, manual.front());
            m_guess.chosen.insert(Role::Time);
        }
        m_guess.takeOnly(Role::MachineTime, machine, "machine time");
        m_guess.takeOnly(Role::Walk, walk, "walking time");
    }

    /// The sheet's own result counts before our arithmetic, but not a step on the way to it.
    void guessTimeBesideReadings() {
        const std::vector<int> readings = m_layout.columns(Role::Reading);
        std::vector<int> columns =
            numericColumns([&](int column) { return wordsOf(column).contains(Word::StandardTime); });
        if (columns.empty() && m_ratings.empty())
            columns = numericColumns([&](int column) {
                const Phrase words = wordsOf(column);
                return words.contains(Word::NormalTime) ||
                       (m_guess.heading(column).is(Word::Time) && !words.contains(Word::Observed) &&
                        !isSumOf(m_guess, column, readings));
            });
        if (!m_layout.areTimesChosen)
            m_guess.takeOnly(Role::Time, columns, "task time");
    }

    void guessTimeAndProducts() {
        const std::vector<int> products = productColumns();
        if (!m_guess.chosen.contains(Role::ProductTime) && !products.empty()) {
            if (areNamedAsProducts(products) || !areKindsOrParts(products))
                m_guess.takeAll(Role::ProductTime, products);
            else if (!m_guess.has(Role::Time) && m_guess.headed(Word::Time, true).empty())
                return askAmong(timeCandidates(Word::Total));
        }
        if (m_guess.chosen.contains(Role::Time))
            return;
        const bool byProduct = m_guess.has(Role::ProductTime);
        std::vector<int> columns = bestTimeCandidates();
        if (columns.size() == 1 && !byProduct)
            takeUnlessDoubtful(columns.front());
        else if (columns.size() == 1 && m_guess.heading(columns[0]).exact)
            m_guess.assign(columns.front(), Role::Time);
        else if (columns.size() > 1 && !byProduct)
            askAmong(columns);
    }

    /// Those that are headed as a time, or else by the word.
    std::vector<int> timeCandidates(Word word) const {
        return numericColumns([&](int column) {
            const Heading& heading = m_guess.heading(column);
            return !isFactor(column) &&
                   (heading.word == Word::Time || heading.is(Word::WeakTime) || wordsOf(column).is(word));
        });
    }

    std::vector<int> bestTimeCandidates() const {
        const auto hasOnlyUnit = [&](int column) {
            const Heading& heading = m_guess.heading(column);
            return (!heading.word || heading.word == Word::Task || heading.word == Word::Category) &&
                   heading.hasTimeUnit && !isCapitalLetter(heading.doubtfulUnit);
        };
        const bool needsOne = m_layout.timeColumns().empty();
        std::vector<int> columns;
        for (const auto& tier : {m_guess.headed(Word::Time, true),
                                 needsOne ? m_guess.headed(Word::Time, false) : std::vector<int>(),
                                 m_guess.headed(Word::WeakTime, true),
                                 needsOne ? m_guess.openColumns(hasOnlyUnit) : std::vector<int>()})
            std::ranges::copy_if(columns.empty() ? tier : std::vector<int>(), std::back_inserter(columns),
                                 [&](int column) { return m_guess.isNumeric(column) && !isFactor(column); });
        if (columns.empty())
            return needsOne || m_guess.has(Role::ProductTime) ? m_guess.headed(Word::Time, true) : columns;
        const auto keepOnly = [&](const auto& test) {
            if (std::ranges::count_if(columns, test) == 1)
                columns = {*std::ranges::find_if(columns, test)};
        };
        keepOnly([&](int column) { return doubtAbout(m_guess, column) != TimeDoubt::RunningTotal; });
        if (!m_ratings.empty() || !m_allowances.empty())
            keepOnly([&](int column) { return wordsOf(column).contains(Word::StandardTime); });
        const std::vector<int> all = timeCandidates(Word::Total);
        for (const int total : columns.size() > 1 ? all : std::vector<int>())
            if (isSumOf(m_guess, total, without(columns, total)) &&
                std::ranges::none_of(columns, [&](int column) {
                    return m_guess.heading(column).word == Word::Product ||
                           wordsOf(column).contains(Word::MachineTime);
                }))
                return {total};
        return columns;
    }

    void takeUnlessDoubtful(int column) {
        const TimeDoubt doubt = doubtAbout(m_guess, column);
        std::vector<int> others = without(plausibleTimes(), column);
        if (doubt == TimeDoubt::None || (others.empty() && doubt != TimeDoubt::LongAsShift)) {
            m_guess.assign(column, Role::Time);
            return;
        }
        const char* cause = doubt == TimeDoubt::AllEqual
                                ? "%1 has the same number in every row, so it may not be the task time."
                            : doubt == TimeDoubt::LongAsShift
                                ? "%1 is as long as a shift in every row, so it may not be the task time."
                            : doubt == TimeDoubt::CountsRows
                                ? "%1 counts the rows, so it may not be the task time."
                                : "%1 is a running total of another column, so it may not be the task time.";
        std::vector<Answer> answers = answersAmong(others);
        answers.push_back(
            roleAnswer(worded("%1 all the same", {m_layout.title(column)}), {column}, Role::Time));
        m_guess.findings.error(
            m_guess.headingSpot(column),
            worded(cause, {m_layout.title(column)}) + ' ' +
                (others.empty() ? "Say which column is."
                                : worded("Say which column is, such as %1.", {m_layout.titles(others)})),
            hintAmong(others), std::move(answers));
    }

    /// The open columns of numbers that nothing speaks against, those with a unit of time alone if there are
    /// any.
    std::vector<int> plausibleTimes() const {
        std::vector<int> columns = numericColumns([&](int column) {
            const std::optional<Word> word = m_guess.heading(column).word;
            const bool holdsLists = m_guess.share(column, [](const GridCell& cell) {
                return cell.text.find(';') != std::string::npos || cell.text.find(", ") != std::string::npos;
            }) > 0;
            return (!word || word == Word::Time || word == Word::WeakTime || word == Word::Product ||
                    (word == Word::Task && m_guess.heading(column).hasTimeUnit) ||
                    (word == Word::Station && !m_guess.heading(column).exact)) &&
                   !isFactor(column) && !holdsLists && !isHeaded(m_guess.heading(column), Word::People) &&
                   doubtAbout(m_guess, column) == TimeDoubt::None;
        });
        const auto hasUnit = [&](int column) { return m_guess.heading(column).hasTimeUnit; };
        if (std::ranges::any_of(columns, hasUnit))
            std::erase_if(columns, std::not_fn(hasUnit));
        return columns;
    }

    std::vector<Answer> answersAmong(const std::vector<int>& columns) const {
        constexpr std::size_t mostSingleAnswers = 4;
        std::vector<Answer> answers;
        for (const int column : columns.size() <= mostSingleAnswers ? columns : std::vector<int>())
            answers.push_back(roleAnswer(m_layout.title(column), {column}, Role::Time));
        if (columns.size() < 2)
            return answers;
        answers.push_back(roleAnswer("One for each product", columns, Role::ProductTime));
        answers.push_back(roleAnswer("They add up", columns, Role::TimePart));
        if (excludeEachOther(m_guess, columns))
            answers.push_back(roleAnswer("One for each station", columns, Role::StationTime));
        else if (scatterLikeReadings(m_guess, columns))
            answers.push_back(roleAnswer("They are readings", columns, Role::Reading));
        return answers;
    }

    std::string hintAmong(const std::vector<int>& columns) const {
        std::vector<int> sound;
        std::ranges::copy_if(columns, std::back_inserter(sound),
                             [&](int column) { return doubtAbout(m_guess, column) == TimeDoubt::None; });
        if (sound.size() == 1)
            return worded("Use %1.", {m_layout.flags(Role::Time, sound)});
        if (sound.size() > 1 && excludeEachOther(m_guess, sound))
            return "Each row fills just one of them, so use --column station_time=HEADING for each that is a "
                   "station's, or --column part=HEADING for each part of the time.";
        const auto standard = std::ranges::find_if(sound, [&](int column) {
            return wordsOf(column).contains(Word::StandardTime) ||
                   isSumOf(m_guess, column, without(sound, column));
        });
        const std::string one = standard != sound.end() ? m_layout.flagValue(*standard) : "HEADING";
        if (sound.empty())
            return "Use --column time=HEADING, or the column's letter in place of its heading.";
        return worded(
            "Use --column time=%1. Or give each of them a role: --column product=HEADING for a product's "
            "times, part=HEADING for times that add up, reading=HEADING for stopwatch readings.",
            {one});
    }

    void askAmong(const std::vector<int>& columns) {
        m_guess.findings.error(
            m_guess.headingSpot(),
            worded("The columns %1 could each be the task time. Choose one.", {m_layout.titles(columns)}),
            hintAmong(columns), answersAmong(columns));
        m_guess.chosen.insert(Role::Time);
    }

    void askForTime() const {
        const std::vector<int> columns = plausibleTimes();
        m_guess.findings.error(
            m_guess.headingSpot(),
            m_layout.header.row == 0 ? "No row of headings was found. Say which column holds the time."
            : columns.empty()
                ? worded("No column is known to hold the task time. Say which does. The columns are %1.",
                         {m_layout.titles(m_guess.openColumns())})
                : worded(
                      "No column is known to hold the task time. Say which does. By their numbers, %1 could.",
                      {m_layout.titles(columns)}),
            hintAmong(columns), answersAmong(columns));
    }

    std::vector<int> productColumns() const {
        const auto namesProduct = [&](int column) {
            const Heading& heading = m_guess.heading(column);
            const Phrase rest(heading.qualifier);
            if (isFactor(column))
                return false;
            if (productHeaded(heading, m_products) || heading.share)
                return true;
            // What stands in the brackets of "Time (beats)" is a unit if the products' times have it too.
            if (heading.exact && std::ranges::any_of(m_layout.header.headings, [&](const Heading& other) {
                    return other.word == Word::Time && !other.exact && other.unit == heading.unit;
                }))
                return false;
            if (heading.word == Word::Product ||
                (heading.word == Word::Time && Phrase(heading.text).contains(Word::Product)))
                return rest.size() > 0 && !rest.contains(Word::Id) && m_guess.isNumeric(column);
            return heading.word == Word::Time && rest.size() > 0 && !rest.contains(Word::KindOfTime) &&
                   !isDigits(heading.qualifier) && heading.qualifier.find(':') == std::string::npos &&
                   !Phrase(heading.text).hasCompoundOf(Word::Time) && m_guess.isNumeric(column);
        };
        std::vector<int> columns = m_guess.openColumns(namesProduct);
        const bool certain = !columns.empty() && (!m_products.empty() || m_guess.heading(columns[0]).share);
        return columns.size() > 1 || certain ? columns : std::vector<int>();
    }

    bool areNamedAsProducts(const std::vector<int>& columns) const {
        const auto givesShares = [](const GridRow& row) {
            return std::ranges::any_of(row.cells,
                                       [](const GridCell& cell) { return means(cell.text, Word::Share); });
        };
        return !m_products.empty() || m_guess.has(Role::ProductTime) ||
               std::ranges::any_of(m_layout.header.above, givesShares) ||
               std::ranges::any_of(
                   m_guess.sample(),
                   [&](const GridRow* row) { return isLabelledAsSummary(*row) && givesShares(*row); }) ||
               std::ranges::any_of(columns, [&](int column) {
                   const Heading& heading = m_guess.heading(column);
                   return heading.share || heading.qualifier.size() == 1 ||
                          Phrase(heading.text).contains(Word::Product);
               });
    }

    /// One is worked out from another, or a further column adds them up.
    bool areKindsOrParts(const std::vector<int>& columns) const {
        // Products have names, where "Temps relevé" has an adjective.
        const bool inSmallLetters = std::ranges::all_of(columns, [&](int column) {
            const Heading& heading = m_guess.heading(column);
            return isCapitalLetter(heading.text.substr(0, 1)) &&
                   heading.qualifier.find_first_of("abcdefghijklmnopqrstuvwxyz") == 0;
        });
        for (std::size_t i = 1; i < columns.size(); ++i)
            if (isMultipleOf(m_guess, columns[i], columns[i - 1]) ||
                (inSmallLetters && (isNeverLessThan(m_guess, columns[i], columns[i - 1]) ||
                                    isNeverLessThan(m_guess, columns[i - 1], columns[i]))))
                return true;
        return !m_ratings.empty() || !m_allowances.empty() ||
               std::ranges::any_of(timeCandidates(Word::Total), [&](int total) {
                   return isSumOf(m_guess, total, without(columns, total));
               });
    }

    void guessRatingAndAllowance() {
        const int time = m_layout.column(Role::Time);
        const TimeStage stage = stageOf(m_layout);
        if (stage == TimeStage::Observed)
            m_guess.takeOnly(Role::Rating, m_guess.openColumns([&](int column) {
                return std::ranges::count(m_ratings, column) > 0;
            }),
                             "rating");
        if (stage != TimeStage::Standard || m_guess.has(Role::Rating))
            m_guess.takeAll(Role::Allowance, m_guess.openColumns([&](int column) {
                return std::ranges::count(m_allowances, column) > 0;
            }));
        if (stage != TimeStage::Standard || time < 0 || wordsOf(time).contains(Word::StandardTime))
            return;
        for (const int column : m_guess.openColumns([&](int each) { return isFactor(each); })) {
            const Role role = std::ranges::count(m_ratings, column) > 0 ? Role::Rating : Role::Allowance;
            m_guess.findings.warn(
                m_guess.headingSpot(column),
                worded("%1 is taken to be the standard time already, so %2 is not applied to it.",
                       {m_layout.title(time), m_layout.title(column)}),
                worded("Use %1 to apply it.", {m_layout.flags(role, {&column, 1})}),
                {roleAnswer("Apply it", {column}, role)});
        }
    }

    ColumnGuess& m_guess;
    Layout& m_layout;
    std::span<const Product> m_products;
    std::vector<int> m_ratings;
    std::vector<int> m_allowances;
};

} // namespace

void guessTimes(ColumnGuess& guess, std::span<const Product> products) {
    TimeGuesser(guess, products).run();
}

} // namespace taktline::io
