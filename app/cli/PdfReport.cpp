#include "app/cli/PdfReport.h"

#include "core/front/Keeping.h"
#include "core/io/WriteError.h"
#include "core/io/text/Files.h"
#include "core/system/Platform.h"

#include <random>

namespace taktline::cli {
namespace {

namespace fs = std::filesystem;

/// A new folder that only this user can enter, gone again with this object.
class ScratchFolder {
public:
    ScratchFolder() {
        std::random_device random;
        do
            m_path = fs::temp_directory_path() / ("taktline-" + std::to_string(random()));
        while (!fs::create_directory(m_path));
        fs::permissions(m_path, fs::perms::owner_all);
    }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder() {
        std::error_code ignored;
        fs::remove_all(m_path, ignored);
    }

    const fs::path& path() const { return m_path; }

private:
    fs::path m_path;
};

} // namespace

void exportReport(const SolvedRequest& answer, const OwnCosts& costs, const fs::path& source,
                  const fs::path& path) {
    const Study& study = answer.request.study;
    Project project{.line = answer.line.data(),
                    .studies = {study},
                    .fronts = {keepFront(answer.line, study, answer.result)},
                    .costs = costs};
    project.fronts.front().study = study.name;
    project.fronts.front().chosen = static_cast<int>(answer.picked.value()) + 1;
    if (answer.request.scenario)
        project.scenarios.emplace_back(*answer.request.scenario).shown = true;

    // A line without a name is called after its file.
    const ScratchFolder folder;
    const fs::path handover = (folder.path() / source.filename()).replace_extension(".yaml");
    io::saveProject(project, handover);
    std::vector<fs::path> words{"--report", fs::absolute(path), handover};
    if (answer.request.personalData == io::PersonalData::LeftOut)
        words.emplace_back("--no-personal-data");
    if (answer.request.paper)
        words.emplace_back("--paper=" + *answer.request.paper);
    if (answer.request.revision)
        words.push_back(io::pathFromUtf8("--revision=" + *answer.request.revision));
    const platform::Ending ending = platform::runSibling("taktline", words);
    if (ending == platform::Ending::NotFound)
        throw io::WriteError(
            "A PDF report needs the program taktline, which is neither beside taktline-cli nor on the path.");
    if (ending == platform::Ending::Failed)
        throw io::WriteError(io::toUtf8(path) + ": The report was not written.");
}

} // namespace taktline::cli
