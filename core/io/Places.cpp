#include "core/io/Places.h"

namespace taktline::io {

std::string Places::at(int line) const {
    return line > 0 ? m_fileName + ':' + std::to_string(line) : m_fileName;
}

std::vector<Diagnostic> Places::located(std::vector<Diagnostic> diagnostics) const {
    for (Diagnostic& diagnostic : diagnostics) {
        const auto found = m_lines.find(diagnostic.subject);
        diagnostic.place = at(found == m_lines.end() ? 0 : found->second);
    }
    return diagnostics;
}

} // namespace taktline::io
