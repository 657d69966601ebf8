#include "app/cli/TableOptions.h"

#include "app/cli/Flags.h"
#include "core/io/grid/Grid.h"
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
    throw InputError("Expected ROLE=HEADING, but found " + io::excerpt(text) + ". The roles are " +
                         listed(std::span(keys).first(6)) + "; and " + listed(std::span(keys).subspan(6)) +
                         '.',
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
    return options;
}

} // namespace taktline::cli
