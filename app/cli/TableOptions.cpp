#include "app/cli/TableOptions.h"

#include "app/cli/Flags.h"
#include "core/io/grid/Grid.h"
#include "core/io/table/Findings.h"
#include "core/io/table/Vocabulary.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/model/Diagnostic.h"
#include "core/model/Wording.h"

namespace taktline::cli {
namespace {

io::ColumnChoice choiceOf(const std::string& text) {
    const std::size_t sign = text.find('=');
    std::string key = io::lowerCase(text.substr(0, sign));
    key = key == "after" ? "predecessors" : key;
    std::vector<std::string> keys;
    for (const io::Role role : io::allRoles()) {
        if (keys.emplace_back(keyOf(role)) == key && sign != std::string::npos)
            return {role, text.substr(sign + 1)};
    }
    std::string all;
    for (const std::string& each : keys)
        all.append(all.empty() ? "" : ", ").append(each);
    throw InputError("Expected ROLE=HEADING, but found " + io::excerpt(text) + ". The roles are " + all + '.',
                     "--column");
}

/// True for the first word, and false for the second.
bool either(const std::string& flag, const std::string& text, const std::string& first,
            const std::string& second) {
    if (text != first && text != second)
        throw InputError("Expected " + first + " or " + second + ", but found " + io::excerpt(text) + '.',
                         flag);
    return text == first;
}

std::vector<io::RowRange> rowsOf(const std::string& flag, const std::vector<std::string>& lists) {
    std::vector<io::RowRange> rows;
    for (const std::string& list : lists) {
        for (const std::string_view text : io::split(list, ',')) {
            const std::optional<io::RowRange> run = io::parseRowRange(text);
            if (!run)
                throw InputError(
                    io::worded("Expected rows such as 7 or 9-12, but found %1.", {io::excerpt(text)}), flag);
            rows.push_back(*run);
        }
    }
    return rows;
}

} // namespace

io::ImportOptions importOptionsOf(const Arguments& arguments) {
    io::ImportOptions options{
        .sheet = arguments.sheet, .rowOrder = arguments.rowOrder, .encoding = arguments.encoding};
    if (arguments.headingRow)
        options.headingRow =
            static_cast<int>(countOf("--heading-row", *arguments.headingRow, 0, io::mostGridRows));
    for (const std::string& column : arguments.columns)
        options.columns.push_back(choiceOf(column));
    if (arguments.precedence)
        options.precedence = io::pathFromUtf8(*arguments.precedence);
    if (arguments.matrix)
        options.matrixOrder = either("--matrix", *arguments.matrix, "row-first", "column-first")
                                  ? io::MatrixOrder::RowFirst
                                  : io::MatrixOrder::ColumnFirst;
    if (arguments.decimal)
        options.decimalMark = either("--decimal", *arguments.decimal, "point", "comma") ? '.' : ',';
    if (arguments.direction)
        options.direction = either("--direction", *arguments.direction, "down", "across")
                                ? io::Direction::Down
                                : io::Direction::Across;
    if (arguments.repeats)
        options.repeats = either("--repeats", *arguments.repeats, "readings", "tasks") ? io::Repeats::Readings
                                                                                       : io::Repeats::Tasks;
    options.range = arguments.range ? io::parseCellRange(*arguments.range) : std::nullopt;
    if (arguments.range && !options.range)
        throw InputError(io::worded("Expected cells such as A3:F40, A:F or 3:40, but found %1.",
                                    {io::excerpt(*arguments.range)}),
                         "--range");
    options.taskRows = rowsOf("--task-rows", arguments.taskRows);
    options.skippedRows = rowsOf("--skip-rows", arguments.skippedRows);
    if (arguments.timeUnit)
        options.timeUnit = io::timeUnitOf(*arguments.timeUnit);
    if (options.timeUnit == "")
        throw InputError(io::worded("Expected a unit of time such as s, min or h, but found %1.",
                                    {io::excerpt(arguments.timeUnit.value_or(""))}),
                         "--time-unit");
    return options;
}

} // namespace taktline::cli
