// libFuzzer targets for every reader. The variable TAKTLINE_FUZZ_TARGET chooses one; tests/fuzz/run sets it.

#include "core/front/Keeping.h"
#include "core/io/benchmark/Readers.h"
#include "core/io/table/Import.h"
#include "core/io/table/StaffImport.h"
#include "core/io/table/TableFile.h"
#include "core/io/text/Encoding.h"
#include "core/io/text/Text.h"
#include "core/model/Validation.h"
#include "tests/support/Zip.h"

#include <cstdlib>

using namespace taktline;

namespace {

/// Whatever opens must also save, open again unchanged, and yield to the checks behind the reader.
void exercise(const io::LoadedProject& loaded) {
    const Project& project = loaded.project;
    const std::string text = io::projectText(project);
    try {
        if (io::projectText(io::parseProject(text, "saved").project) != text)
            std::abort();
    } catch (const InputError&) {
        std::abort();
    }
    const CheckedLine line(project.line);
    for (const Study& study : project.studies)
        for (const SavedFront& front :
             hasErrors(validate(project.line, study)) ? std::vector<SavedFront>() : project.fronts)
            restoreFront(line, study, front);
}

template <Project (*Read)(std::string_view, io::Reading&)>
void fuzzBenchmark(std::string_view bytes) {
    io::Reading reading("input");
    Project project = Read(io::decodeText(bytes, reading.places()), reading);
    exercise(std::move(reading).finish(std::move(project)));
}

void fuzzProject(std::string_view bytes) {
    exercise(io::parseProject(bytes, "input"));
}

/// Text tables and `.xls`.
void fuzzTable(std::string_view bytes) {
    const io::Grid grid = io::readGrid(bytes, "input");
    exercise(io::projectOf(io::importTable(grid, {}), io::Advice::Flags));
}

constexpr std::string_view fourTasks = "Id,Time,Skill\nA,4,weld\nB,5,sew\nC,6,\nD,8,sew\n";

/// A second file with the precedence.
void fuzzLinks(std::string_view bytes) {
    static const io::Grid tasks = io::readGrid(fourTasks, "tasks");
    const io::Grid links = io::readGrid(bytes, "input");
    exercise(io::projectOf(io::importTable(tasks, {}, &links), io::Advice::Flags));
}

void fuzzStaff(std::string_view bytes) {
    static const Line line = io::importTable(io::readGrid(fourTasks, "tasks"), {}).line;
    io::LoadedProject loaded{{.line = line}};
    if (const io::StaffImport staff = io::importStaff(io::readMatrixGrid(bytes, "input"), line);
        staff.isUsable())
        loaded.project.line.staff = staff.people;
    exercise(loaded);
}

/// `.xlsx` and `.ods`. Checksums would stop every mutation of a zip file, so the input is its parts: a name,
/// a zero byte, the content, a zero byte, and so on.
void fuzzParts(std::string_view bytes) {
    const std::vector<std::string_view> pieces = io::split(bytes, '\0');
    std::map<std::string, std::string> parts{{"mimetype", ""}};
    for (std::size_t i = 0; i + 1 < pieces.size(); i += 2)
        if (!pieces[i].empty())
            parts.emplace(pieces[i], pieces[i + 1]);
    fuzzTable(test::zipOf(parts, false));
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const std::map<std::string_view, void (*)(std::string_view)> targets{
        {"project", fuzzProject},
        {"alb", fuzzBenchmark<io::readAlb>},
        {"in2", fuzzBenchmark<io::readIn2>},
        {"csv", fuzzTable},
        {"links", fuzzLinks},
        {"staff", fuzzStaff},
        {"xls", fuzzTable},
        {"xlsx", fuzzParts},
        {"ods", fuzzParts}};
    static const char* const chosen = std::getenv("TAKTLINE_FUZZ_TARGET");
    try {
        targets.at(chosen ? chosen : "project")({reinterpret_cast<const char*>(data), size});
    } catch (const InputError&) {
        // A refusal is a right answer.
    }
    return 0;
}
