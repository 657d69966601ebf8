#include "core/io/Places.h"

namespace taktline::io {

std::string Places::at(int line) const {
    return line > 0 ? m_fileName + ':' + std::to_string(line) : m_fileName;
}

std::vector<Diagnostic> Places::located(std::vector<Diagnostic> diagnostics) const {
    for (Diagnostic& diagnostic : diagnostics) {
        const auto found = m_places.find(diagnostic.subject);
        if (found == m_places.end())
            diagnostic.place = at(0);
        else if (const int* line = std::get_if<int>(&found->second))
            diagnostic.place = at(*line);
        else
            diagnostic.place = std::get<std::string>(found->second);
    }
    return diagnostics;
}

} // namespace taktline::io
