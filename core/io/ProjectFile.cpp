#include "core/io/ProjectFile.h"

#include "core/io/benchmark/Readers.h"
#include "core/io/project/ProjectReader.h"
#include "core/io/text/Encoding.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"

namespace taktline::io {
namespace {

using Reader = Project (*)(std::string_view, Reading&);

/// The content decides where it is plain, since benchmark files often come as `.txt`.
Reader readerFor(const std::string& extension, std::string_view text) {
    text = trimmed(text);
    if (text.starts_with("taktline:"))
        return readProject;
    if (extension == ".alb" || lowerCase(text.substr(0, 32)).starts_with("<number of tasks>"))
        return readAlb;
    if (extension == ".in2" || (extension == ".txt" && isDigits(trimmed(text.substr(0, text.find('\n'))))))
        return readIn2;
    return readProject;
}

} // namespace

LoadedProject loadProject(const std::filesystem::path& path) {
    Reading reading(printable(toUtf8(path)));
    const std::string bytes = readFile(path);
    const std::string extension = extensionOf(path);
    for (const std::string_view table : {".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods"})
        if (extension == table)
            reading.fail(
                0, "This version does not read task tables. It opens .yaml projects, .alb and .IN2 files.");
    const std::string text = decodeText(bytes, reading.places());
    Project project = readerFor(extension, text)(text, reading);
    return std::move(reading).finish(std::move(project));
}

LoadedProject parseProject(std::string_view text, const std::string& fileName) {
    Reading reading(fileName);
    Project project = readProject(decodeText(text, reading.places()), reading);
    return std::move(reading).finish(std::move(project));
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
