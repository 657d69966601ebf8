#include "core/io/ProjectFile.h"

#include "core/io/benchmark/Readers.h"
#include "core/io/grid/Workbooks.h"
#include "core/io/project/ProjectReader.h"
#include "core/io/table/Import.h"
#include "core/io/table/TableFile.h"
#include "core/io/text/Encoding.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/io/yaml/Comments.h"

#include <algorithm>

namespace taktline::io {
namespace {

using Reader = Project (*)(std::string_view, Reading&);

/// An IN2 file starts with the number of its tasks, and a bare list of times with a time.
bool startsWithCount(std::string_view text) {
    const std::string_view first = trimmed(text.substr(0, text.find('\n')));
    return isDigits(first) && (text.find(',') != std::string_view::npos ||
                               parseDecimal(first).value == Decimal(std::ranges::count(text, '\n')));
}

/// Null for a task table. The content decides where it is plain, since benchmark files often come as `.txt`.
Reader readerFor(const std::string& extension, std::string_view text) {
    static constexpr auto tables = std::to_array<std::string_view>(
        {".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".prn"});
    text = trimmed(text);
    if (text.starts_with("taktline:"))
        return readProject;
    if (extension == ".alb" || lowerCase(text.substr(0, 32)).starts_with("<number of tasks>"))
        return readAlb;
    if (extension == ".in2" || (extension == ".txt" && startsWithCount(text)))
        return readIn2;
    return std::ranges::count(tables, extension) > 0 && text.find("\ntaktline:") == std::string_view::npos
               ? nullptr
               : readProject;
}

LoadedProject loadTable(const Grid& grid, const ImportOptions& options) {
    const std::optional<Grid> precedence =
        options.precedence ? std::optional(loadGrid(*options.precedence, options.encoding)) : std::nullopt;
    return projectOf(importTable(grid, options, precedence ? &*precedence : nullptr), Advice::Flags);
}

} // namespace

LoadedProject loadProject(const std::filesystem::path& path, const ImportOptions& options) {
    const std::string name = printable(toUtf8(path));
    Reading reading(name);
    const std::string bytes = readFile(path);
    refuseOtherFormats(bytes, name);
    const std::string text = isWorkbook(bytes) ? "" : decodeText(bytes, reading.places());
    const Reader reader = isWorkbook(bytes) ? nullptr : readerFor(extensionOf(path), text);
    if (!reader || (reader == readIn2 && extensionOf(path) == ".txt" && options.any()))
        return loadTable(readGrid(bytes, name, options.encoding), options);
    if (options.any())
        reading.fail(0, "This is not a task table, so the options for tables do not apply.");
    Project project = reader(text, reading);
    return std::move(reading).finish(std::move(project));
}

bool isTableFile(const std::filesystem::path& path) {
    const std::string bytes = readFile(path);
    refuseOtherFormats(bytes, printable(toUtf8(path)));
    return isWorkbook(bytes) ||
           !readerFor(extensionOf(path), decodeText(bytes, Places(printable(toUtf8(path)))));
}

LoadedProject parseProject(std::string_view text, const std::string& fileName) {
    Reading reading(fileName);
    Project project = readProject(decodeText(text, reading.places()), reading);
    return std::move(reading).finish(std::move(project));
}

bool hasInnerComments(const std::filesystem::path& path) {
    try {
        const std::string bytes = readFile(path);
        if (isWorkbook(bytes))
            return false;
        const std::string text = decodeText(bytes, {});
        return readerFor(extensionOf(path), text) == readProject && yaml::hasInnerComments(text);
    } catch (const InputError&) {
        return false;
    }
}

void saveProject(const Project& project, const std::filesystem::path& path) {
    ReplacementFile file(path);
    try {
        // The old file must never give way to one that will not open.
        const std::string text = projectText(project);
        if (text.size() > mostFileBytes)
            file.fail("it would be too large to open again");
        parseProject(text, "line");
        file.commit(text);
    } catch (const InputError& error) {
        file.fail(std::string("it would not open again (") + error.what() + ')');
    }
}

} // namespace taktline::io
