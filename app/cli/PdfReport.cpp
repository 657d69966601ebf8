#include "app/cli/PdfReport.h"

#include "core/front/Keeping.h"
#include "core/io/WriteError.h"
#include "core/io/text/Files.h"

#include <random>

#ifdef _WIN32
#include <process.h>
#else
#include <spawn.h>
#include <sys/wait.h>
extern char** environ;
#endif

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

/// Runs `taktline --report` with no shell in between. True if it succeeded.
bool runReporter(const fs::path& project, const fs::path& report) {
#ifdef _WIN32
    wchar_t* self = nullptr;
    _get_wpgmptr(&self);
    const fs::path program = fs::path(self).replace_filename("taktline.exe");
    const auto quoted = [](const fs::path& path) { return L'"' + path.wstring() + L'"'; };
    return _wspawnl(_P_WAIT, program.c_str(), quoted(program).c_str(), L"--report", quoted(report).c_str(),
                    quoted(project).c_str(), nullptr) == 0;
#else
    std::error_code unknown;
    const fs::path beside = fs::read_symlink("/proc/self/exe", unknown).replace_filename("taktline");
    std::array<std::string, 4> words{fs::exists(beside) ? beside.string() : "taktline", "--report",
                                     report.string(), project.string()};
    const std::array<char*, 5> arguments{words[0].data(), words[1].data(), words[2].data(), words[3].data(),
                                         nullptr};
    pid_t child = 0;
    if (posix_spawnp(&child, arguments[0], nullptr, nullptr, arguments.data(), environ) != 0)
        throw io::WriteError(
            "A PDF report needs the program taktline, which is neither beside taktline-cli nor on the path.");
    int status = 0;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            return false;
    return WIFEXITED(status) && WEXITSTATUS(status) == 0;
#endif
}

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
    if (!runReporter(handover, fs::absolute(path)))
        throw io::WriteError(io::toUtf8(path) + ": The report was not written.");
}

} // namespace taktline::cli
