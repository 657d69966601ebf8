#include "core/io/text/Files.h"

#include "core/io/WriteError.h"
#include "core/io/text/Text.h"
#include "core/model/Diagnostic.h"
#include "core/system/Platform.h"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>

namespace taktline::io {
namespace {

namespace fs = std::filesystem;

struct FileCloser {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, FileCloser>;

File openFile(const fs::path& path, const char* mode) {
    return File(platform::openFile(path, mode));
}

std::string lastError() {
    return std::generic_category().message(errno);
}

} // namespace

std::string toUtf8(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

fs::path pathFromUtf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string extensionOf(const fs::path& path) {
    return lowerCase(toUtf8(path.extension()));
}

std::string readFile(const fs::path& path) {
    const std::string name = printable(toUtf8(path));
    const File file = openFile(path, "rb");
    if (!file)
        throw InputError("The file cannot be opened: " + lastError() + '.', name);
    std::string bytes;
    std::array<char, 16384> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
        bytes.append(block.data(), count);
        if (bytes.size() > mostFileBytes)
            throw InputError("The file is larger than " + std::to_string(mostFileBytes >> 20) +
                                 " MiB, which is the limit.",
                             name);
    }
    if (std::ferror(file.get()) != 0)
        throw InputError("The file cannot be read: " + lastError() + '.', name);
    return bytes;
}

ReplacementFile::ReplacementFile(const fs::path& target) : m_name(printable(toUtf8(target))) {
    std::error_code error;
    m_target = fs::weakly_canonical(target, error);
    if (error)
        fail(error.message());
    if (const fs::file_status old = fs::status(m_target, error); fs::exists(old)) {
        if (!fs::is_regular_file(old))
            fail(fs::is_directory(old) ? "it is a folder" : "it is not an ordinary file");
        // Renaming would succeed even where the old file is protected.
        if (!openFile(m_target, "ab"))
            fail(lastError());
    }
    m_draft = m_target.parent_path() / (".taktline-" + std::to_string(std::random_device()()) + ".tmp");
    if (!openFile(m_draft, "wbx"))
        fail(lastError());
}

ReplacementFile::~ReplacementFile() {
    std::error_code ignored;
    fs::remove(m_draft, ignored);
}

void ReplacementFile::commit(std::string_view bytes) {
    File file = openFile(m_draft, "ab");
    std::error_code error;
    if (const fs::file_status old = fs::status(m_target, error); file && fs::exists(old)) {
        platform::copyOwnership(m_target, file.get());
        fs::permissions(m_draft, old.permissions(), error);
    }
    if (!file || (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size()) ||
        !platform::flushToDisk(file.get()) || std::fclose(file.release()) != 0)
        fail(lastError());
    fs::rename(m_draft, m_target, error);
    if (error)
        fail(error.message());
    platform::flushFolderToDisk(m_target.parent_path());
}

void ReplacementFile::fail(const std::string& cause) const {
    throw WriteError(m_name + " cannot be written: " + cause + '.');
}

} // namespace taktline::io
