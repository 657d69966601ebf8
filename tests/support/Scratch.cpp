#include "tests/support/Scratch.h"

#include <fstream>

namespace taktline::test {

std::filesystem::path Scratch::path(const std::string& name) const {
    return m_folder.filePath(QString::fromStdString(name)).toStdU16String();
}

std::filesystem::path Scratch::write(const std::string& name, std::string_view bytes) const {
    std::ofstream(path(name), std::ios::binary) << bytes;
    return path(name);
}

std::string Scratch::read(const std::string& name) const {
    std::ifstream file(path(name), std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
}

int Scratch::fileCount() const {
    return static_cast<int>(std::distance(std::filesystem::directory_iterator(path()), {}));
}

} // namespace taktline::test
