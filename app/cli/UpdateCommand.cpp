#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Json.h"
#include "app/cli/TableOptions.h"
#include "app/cli/TextTable.h"
#include "core/io/table/Import.h"
#include "core/io/table/TableFile.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/model/Validation.h"
#include "core/present/UpdateTable.h"

namespace taktline::cli {
namespace {

SheetUpdate updateOf(Project project, const Arguments& arguments) {
    const io::ImportOptions options = importOptionsOf(arguments);
    const io::Grid grid = io::loadGrid(io::pathFromUtf8(arguments.file), options.encoding);
    const std::optional<io::Grid> links =
        options.precedence ? std::optional(io::loadGrid(*options.precedence, options.encoding))
                           : std::nullopt;
    io::TableImport table = io::importTable(grid, options, links ? &*links : nullptr);
    const SheetCoverage coverage = io::coverageOf(table);
    io::LoadedProject sheet = io::projectOf(std::move(table), io::Advice::Flags);
    throwOnErrors(sheet.diagnostics);
    printDiagnostics(sheet.diagnostics);
    return updatedFromSheet(std::move(project), std::move(sheet.project.line), coverage);
}

Json changeJson(const TaskChange& change) {
    constexpr std::array kinds{"added", "removed", "changed"};
    Members members{{"kind", stringOf(kinds[static_cast<std::size_t>(change.kind)])},
                    {"task", stringOf(change.id)}};
    if (change.field != nullptr)
        members.insert(members.end(), {{"field", stringOf(change.field->key)},
                                       {"part", stringOf(change.part)},
                                       {"before", stringOf(change.before)},
                                       {"after", stringOf(change.after)}});
    return objectOf(members);
}

std::string updateText(const SheetUpdate& update) {
    std::string text = present::updateSummary(update, {}) + '\n';
    if (!update.changes.empty())
        text += '\n' + tableText(present::updateTable(update, {})) + '\n';
    for (const std::string& note : update.notes)
        text += io::printable(note) + '\n';
    return text;
}

} // namespace

ExitStatus updateCommand(const Arguments& arguments) {
    const std::filesystem::path path = io::pathFromUtf8(arguments.project);
    const std::filesystem::path output = io::pathFromUtf8(arguments.output);
    if (!arguments.output.empty() && io::extensionOf(output) != ".yaml" && io::extensionOf(output) != ".yml")
        throw InputError("End the file's name in .yaml.", arguments.output);
    io::LoadedProject loaded = io::loadProject(path);
    // The sheet may mend an error, so those that remain are told afterwards.
    std::erase_if(loaded.diagnostics,
                  [](const Diagnostic& each) { return each.severity == Severity::Error; });
    printDiagnostics(loaded.diagnostics);
    const SheetUpdate update = updateOf(std::move(loaded.project), arguments);
    printResult(arguments.json ? objectOf({{"changes", arrayOf(update.changes, changeJson, "\n  ")},
                                           {"notes", arrayOf(update.notes, stringOf, "\n  ")}}) +
                                     '\n'
                               : updateText(update));
    for (const Diagnostic& fault : validate(update.project.line))
        if (fault.severity == Severity::Error)
            printWarning(io::worded("After the update, this is to be mended: %1", {fault.message}));
    if (arguments.output.empty()) {
        printWarning("Nothing is written. Name a file after the sheet to save the updated project, which may "
                     "be the project's own.");
        return ExitStatus::Success;
    }
    if (io::hasInnerComments(path))
        printWarning(arguments.output + ": Only the comments at the very top of the file are kept.");
    io::saveProject(update.project, output);
    return ExitStatus::Success;
}

} // namespace taktline::cli
