#include "core/model/Diagnostic.h"

#include <algorithm>

namespace taktline {
namespace {

std::string errorLines(std::span<const Diagnostic> diagnostics) {
    constexpr int mostShown = 20;
    std::string lines;
    int errors = 0;
    for (const Diagnostic& diagnostic : diagnostics) {
        if (diagnostic.severity != Severity::Error || ++errors > mostShown)
            continue;
        if (!lines.empty())
            lines += '\n';
        lines += diagnostic.text();
    }
    if (errors > mostShown)
        lines += "\n... and " + std::to_string(errors - mostShown) + " more.";
    return lines;
}

} // namespace

std::string Diagnostic::text() const {
    return place.empty() ? message : place + ": " + message;
}

bool hasErrors(std::span<const Diagnostic> diagnostics) {
    return std::ranges::any_of(diagnostics,
                               [](const Diagnostic& d) { return d.severity == Severity::Error; });
}

InputError::InputError(std::vector<Diagnostic> diagnostics)
    : std::runtime_error(errorLines(diagnostics)), m_diagnostics(std::move(diagnostics)) {}

InputError::InputError(std::string message, std::string place)
    : InputError(std::vector{Diagnostic{.message = std::move(message), .place = std::move(place)}}) {}

void throwOnErrors(std::vector<Diagnostic> diagnostics) {
    if (hasErrors(diagnostics))
        throw InputError(std::move(diagnostics));
}

} // namespace taktline
