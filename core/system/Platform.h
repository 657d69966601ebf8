#pragma once

#include <cstdio>
#include <ctime>
#include <filesystem>
#include <memory>
#include <span>

// All that standard C++ cannot do, and that POSIX and Windows do differently.
namespace taktline::platform {

/// `std::fopen` for any name.
std::FILE* openFile(const std::filesystem::path& path, const char* mode);
bool flushToDisk(std::FILE* file);
/// Makes a new name in the folder outlast a power cut, where the system can.
void flushFolderToDisk(const std::filesystem::path& folder);
/// Gives the file the owner and the group of another, as far as this user may.
void copyOwnership(const std::filesystem::path& from, std::FILE* to);
bool isTerminal(std::FILE* file);

/// `std::localtime` for any thread.
std::tm localTime(std::time_t time);

/// Makes a limit on file sizes fail the write, and not end the program.
void surviveFileSizeLimit();

enum class Ending { Succeeded, Failed, NotFound };

/// Runs the program of that name beside this one, or else on the path, with no shell in between.
Ending runSibling(const std::string& name, std::span<const std::filesystem::path> arguments);

/// While it lives, the C library prints numbers with a decimal point on this thread.
class DecimalPointScope {
public:
    DecimalPointScope();
    DecimalPointScope(const DecimalPointScope&) = delete;
    DecimalPointScope& operator=(const DecimalPointScope&) = delete;
    ~DecimalPointScope();

private:
    struct Previous;

    std::unique_ptr<Previous> m_previous;
};

} // namespace taktline::platform
