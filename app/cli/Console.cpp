#include "app/cli/Console.h"

#include "core/io/text/Text.h"
#include "core/model/Wording.h"
#include "core/system/Platform.h"

#include <algorithm>
#include <cstdio>
#include <system_error>

namespace taktline::cli {
namespace {

void printLine(const char* kind, const std::string& message) {
    std::fprintf(stderr, "%s: %s\n", kind, io::printable(message).c_str());
}

} // namespace

void printResult(const std::string& text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0)
        throw std::system_error(errno, std::generic_category(), "The result cannot be written");
}

void printDiagnostics(std::span<const Diagnostic> diagnostics) {
    constexpr int mostShown = 20;
    for (const Severity severity : {Severity::Warning, Severity::Error}) {
        const auto print = severity == Severity::Error ? printError : printWarning;
        int count = 0;
        for (const Diagnostic& diagnostic : diagnostics)
            if (diagnostic.severity == severity && ++count <= mostShown)
                print(diagnostic.text());
        if (count > mostShown)
            print("... and " + std::to_string(count - mostShown) + " more.");
    }
}

void printWarning(const std::string& message) {
    printLine("warning", message);
}

void printError(const std::string& message) {
    printLine("error", message);
}

ProgressLine::~ProgressLine() {
    if (m_width > 0)
        show({});
}

Observer ProgressLine::observer() {
    if (!platform::isTerminal(stderr))
        return {};
    show("Searching. Ctrl-C stops and prints what is found.");
    return [this](const Result& result) {
        show("Searching: " + counted(std::ssize(result.front), "design") + ", " +
             std::to_string(std::ranges::count(result.front, true, &FrontPoint::proven)) +
             " proven. Ctrl-C stops and prints them.");
    };
}

void ProgressLine::show(std::string text) {
    if (!platform::isTerminal(stderr))
        return;
    m_width = std::max(m_width, text.size());
    text.resize(m_width, ' ');
    std::fprintf(stderr, "\r%s\r", text.c_str());
}

} // namespace taktline::cli
