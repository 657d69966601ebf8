#pragma once

#include <QTemporaryDir>

#include <filesystem>
#include <string>

namespace taktline::test {

/// A temporary folder for a test's files.
class Scratch {
public:
    std::filesystem::path path(const std::string& name = {}) const;
    std::filesystem::path write(const std::string& name, std::string_view bytes) const;
    std::string read(const std::string& name) const;
    /// Hidden ones included.
    int fileCount() const;

private:
    QTemporaryDir m_folder;
};

} // namespace taktline::test
