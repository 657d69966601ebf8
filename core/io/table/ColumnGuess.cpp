#include "core/io/table/ColumnGuess.h"

#include "core/io/table/Amounts.h"
#include "core/model/Validation.h"

#include <algorithm>

namespace taktline::io {
namespace {

constexpr std::size_t mostSampledRows = 500;

} // namespace

bool isLabelledAsSummary(const GridRow& row) {
    const auto label =
        std::ranges::find_if(row.cells, [](const GridCell& cell) { return !cell.empty() && !cell.merged; });
    if (label == row.cells.end() || looksLikeAmount(*label))
        return false;
    const Phrase words = wordsOfHeading(label->text);
    return words.leading(Word::Total) > 0 || words.trailing(Word::Total) > 0 || words.is(Word::Figure) ||
           words.is(Word::Share);
}

ColumnGuess::ColumnGuess(const Header& header, const Findings& sheetFindings)
    : layout{header, std::vector(header.headings.size(), Role::Unused)}, findings(sheetFindings),
      m_settled(header.headings.size()) {
    for (const GridRow& row : header.below) {
        m_rows.push_back(&row);
        if (m_rows.size() <= mostSampledRows && !isLabelledAsSummary(row))
            m_body.push_back(&row);
    }
}

void ColumnGuess::assign(int column, Role role) {
    layout.roles[column] = role;
    m_settled[column] = true;
}

void ColumnGuess::takeAll(Role role, const std::vector<int>& columns) {
    for (const int column : columns)
        if (!chosen.contains(role))
            assign(column, role);
}

void ColumnGuess::takeFirst(Role role, int column) {
    if (!has(role))
        takeAll(role, {column});
}

void ColumnGuess::takeOnly(Role role, const std::vector<int>& columns, const std::string& noun) {
    if (columns.size() == 1) {
        takeFirst(role, columns.front());
    } else if (columns.size() > 1 && !has(role) && chosen.insert(role).second) {
        std::vector<Answer> answers;
        answers.reserve(columns.size());
        for (const int column : columns)
            answers.push_back(roleAnswer(layout.title(column), {column}, role));
        findings.error(
            headingSpot(),
            worded("The columns %1 could each be the %2. Choose one.", {layout.titles(columns), noun}),
            worded("Use %1.", {layout.flags(role, {columns.data(), 1})}), std::move(answers));
    }
}

std::vector<int> ColumnGuess::openColumns(const std::function<bool(int)>& test) const {
    std::vector<int> columns;
    for (int column = 0; column < layout.header.width(); ++column)
        if (!m_settled[column] && (!test || test(column)))
            columns.push_back(column);
    return columns;
}

std::vector<int> ColumnGuess::headed(Word word, bool exact) const {
    return openColumns(
        [&](int column) { return heading(column).word == word && heading(column).exact == exact; });
}

int ColumnGuess::firstOf(std::initializer_list<Word> words) const {
    for (const Word word : words)
        if (const std::vector<int> columns = headed(word, true); !columns.empty())
            return columns.front();
    return -1;
}

void ColumnGuess::keepTimedRows() {
    const std::vector<int> times = layout.timeColumns();
    std::erase_if(m_rows, [&](const GridRow* row) {
        return (!times.empty() &&
                std::ranges::none_of(times, [&](int column) { return looksLikeAmount((*row)[column]); })) ||
               isLabelledAsSummary(*row);
    });
}

std::span<const GridRow* const> ColumnGuess::sample() const {
    return rows().first(std::min(m_rows.size(), mostSampledRows));
}

std::vector<std::string> ColumnGuess::textsOf(int column) const {
    std::vector<std::string> texts;
    // More rows than a line may have tasks tell nothing more.
    for (const GridRow* row : rows().first(std::min(m_rows.size(), 2 * static_cast<std::size_t>(mostTasks))))
        texts.push_back(column < 0 ? std::to_string(texts.size() + 1) : (*row)[column].shown());
    return texts;
}

double ColumnGuess::filled(int column) const {
    const auto count =
        std::ranges::count_if(sample(), [&](const GridRow* row) { return !(*row)[column].empty(); });
    return static_cast<double>(count) / static_cast<double>(std::max<std::size_t>(1, sample().size()));
}

double ColumnGuess::share(int column, const CellTest& test) const {
    double passed = 0;
    double all = 0;
    for (const GridRow* row : sample()) {
        if (const GridCell& cell = (*row)[column]; !cell.empty() && cell.text != "-") {
            ++all;
            passed += test(cell) ? 1 : 0;
        }
    }
    return all > 0 ? passed / all : 0;
}

bool ColumnGuess::isNumeric(int column) const {
    return share(column, looksLikeAmount) >= 0.5;
}

const ColumnGuess::Numbers& ColumnGuess::numbersOf(int column) const {
    const auto [entry, isNew] = m_numbers.try_emplace(column);
    for (std::size_t row = 0; isNew && row < m_body.size(); ++row)
        entry->second.push_back(roughNumber((*m_body[row])[column]));
    return entry->second;
}

} // namespace taktline::io
