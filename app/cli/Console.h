#pragma once

#include "core/front/RunOptions.h"
#include "core/model/Diagnostic.h"

namespace taktline::cli {

/// Writes to standard output. Throws if that fails, as on a full disk.
void printResult(const std::string& text);

/// These write to standard error.
void printDiagnostics(std::span<const Diagnostic> diagnostics);
void printWarning(const std::string& message);
void printError(const std::string& message);

/// One line on standard error that follows a run and vanishes after it. Silent unless that is a terminal.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    Observer observer();
    void show(std::string text);

private:
    std::size_t m_width = 0;
};

} // namespace taktline::cli
