#include "core/system/Platform.h"

#include <cerrno>
#include <clocale>
#include <csignal>
#include <vector>

#ifdef _WIN32
#include <io.h>
#include <process.h>
#else
#include <fcntl.h>
#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
extern char** environ;
#endif

namespace taktline::platform {

namespace fs = std::filesystem;

#ifdef _WIN32

std::FILE* openFile(const fs::path& path, const char* mode) {
    return _wfopen(path.c_str(), fs::path(mode).c_str());
}

bool flushToDisk(std::FILE* file) {
    return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
}

void flushFolderToDisk(const fs::path& /*folder*/) {}

void copyOwnership(const fs::path& /*from*/, std::FILE* /*to*/) {}

bool isTerminal(std::FILE* file) {
    return _isatty(_fileno(file)) != 0;
}

std::tm localTime(std::time_t time) {
    std::tm local{};
    localtime_s(&local, &time);
    return local;
}

void surviveFileSizeLimit() {}

Ending runSibling(const std::string& name, std::span<const fs::path> arguments) {
    wchar_t* self = nullptr;
    _get_wpgmptr(&self);
    const fs::path beside = fs::path(self).replace_filename(name + ".exe");
    const fs::path program = fs::exists(beside) ? beside : beside.filename();
    // Windows joins the words with blanks. No name of a file holds a quote.
    std::vector<std::wstring> words{L'"' + program.wstring() + L'"'};
    for (const fs::path& argument : arguments)
        words.push_back(L'"' + argument.wstring() + L'"');
    std::vector<const wchar_t*> pointers(words.size() + 1);
    for (std::size_t i = 0; i < words.size(); ++i)
        pointers[i] = words[i].c_str();
    const auto status = _wspawnvp(_P_WAIT, program.c_str(), pointers.data());
    return status == 0                       ? Ending::Succeeded
           : status == -1 && errno == ENOENT ? Ending::NotFound
                                             : Ending::Failed;
}

struct DecimalPointScope::Previous {
    int mode = _configthreadlocale(_ENABLE_PER_THREAD_LOCALE);
    std::string name = std::setlocale(LC_NUMERIC, nullptr);
};

DecimalPointScope::DecimalPointScope() : m_previous(std::make_unique<Previous>()) {
    std::setlocale(LC_NUMERIC, "C");
}

DecimalPointScope::~DecimalPointScope() {
    std::setlocale(LC_NUMERIC, m_previous->name.c_str());
    _configthreadlocale(m_previous->mode);
}

#else

std::FILE* openFile(const fs::path& path, const char* mode) {
    return std::fopen(path.c_str(), mode);
}

bool flushToDisk(std::FILE* file) {
    return std::fflush(file) == 0 && fsync(fileno(file)) == 0;
}

void flushFolderToDisk(const fs::path& folder) {
    if (const int handle = open(folder.empty() ? "." : folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
        handle >= 0) {
        fsync(handle);
        close(handle);
    }
}

void copyOwnership(const fs::path& from, std::FILE* to) {
    struct stat old = {};
    if (stat(from.c_str(), &old) != 0)
        return;
    // Only root may give a file away, but any member of the group may keep that.
    for (const uid_t owner : {old.st_uid, static_cast<uid_t>(-1)})
        if (fchown(fileno(to), owner, old.st_gid) == 0)
            return;
}

bool isTerminal(std::FILE* file) {
    return isatty(fileno(file)) != 0;
}

std::tm localTime(std::time_t time) {
    std::tm local{};
    tzset();
    localtime_r(&time, &local);
    return local;
}

void surviveFileSizeLimit() {
    std::signal(SIGXFSZ, SIG_IGN);
}

Ending runSibling(const std::string& name, std::span<const fs::path> arguments) {
    std::error_code unknown;
    const fs::path beside = fs::read_symlink("/proc/self/exe", unknown).replace_filename(name);
    std::vector<std::string> words{fs::exists(beside) ? beside.string() : name};
    words.insert(words.end(), arguments.begin(), arguments.end());
    std::vector<char*> pointers(words.size() + 1);
    for (std::size_t i = 0; i < words.size(); ++i)
        pointers[i] = words[i].data();
    pid_t child = 0;
    if (posix_spawnp(&child, words.front().c_str(), nullptr, nullptr, pointers.data(), environ) != 0)
        return Ending::NotFound;
    int status = 0;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            return Ending::Failed;
    return WIFEXITED(status) && WEXITSTATUS(status) == 0 ? Ending::Succeeded : Ending::Failed;
}

struct DecimalPointScope::Previous {
    locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
    locale_t locale = uselocale(plain);
};

DecimalPointScope::DecimalPointScope() : m_previous(std::make_unique<Previous>()) {}

DecimalPointScope::~DecimalPointScope() {
    uselocale(m_previous->locale);
    freelocale(m_previous->plain);
}

#endif

} // namespace taktline::platform
