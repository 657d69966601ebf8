#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace taktline::io {

inline constexpr std::size_t mostFileBytes = std::size_t{64} << 20;

std::string toUtf8(const std::filesystem::path& path);
std::filesystem::path pathFromUtf8(std::string_view text);
/// In lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);

/// Throws `InputError` if the file cannot be read or is larger than `mostFileBytes`.
std::string readFile(const std::filesystem::path& path);

/// A file that is written beside its target, and takes its place only when it is whole and on the disk.
/// It follows a symbolic link and keeps the target's permissions. Everything throws `WriteError`.
class ReplacementFile {
public:
    explicit ReplacementFile(const std::filesystem::path& target);
    ReplacementFile(const ReplacementFile&) = delete;
    ReplacementFile& operator=(const ReplacementFile&) = delete;
    ~ReplacementFile();

    /// Where a library may write the content.
    const std::filesystem::path& draft() const { return m_draft; }
    /// Appends `bytes` to the draft and replaces the target with it.
    void commit(std::string_view bytes = {});
    [[noreturn]] void fail(const std::string& cause) const;

private:
    std::string m_name;
    std::filesystem::path m_target;
    std::filesystem::path m_draft;
};

} // namespace taktline::io
