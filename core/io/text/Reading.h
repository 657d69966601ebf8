#pragma once

#include "core/io/ProjectFile.h"
#include "core/model/Metric.h"

namespace taktline::io {

/// What every reader keeps while it goes through a file: its findings, and where the items stand.
class Reading {
public:
    explicit Reading(std::string fileName) : m_places(std::move(fileName)) {}

    Places& places() { return m_places; }

    void warn(int line, std::string message, Subject subject = {});
    /// Reading goes on to find more, but the file is refused in the end.
    void error(int line, std::string message, Subject subject = {});
    /// An error after which nothing more can be read.
    [[noreturn]] void fail(int line, std::string message);

    /// `what` starts a sentence, such as "The time of task 7". Zero after an error.
    Decimal decimal(int line, std::string_view text, const std::string& what, Subject subject = {});
    int wholeNumber(int line, std::string_view text, const std::string& what, Subject subject = {});

    /// Throws `InputError` if there was an error. Otherwise adds what `validate` finds in the line.
    LoadedProject finish(Project project) &&;

    /// The project's format. A key of a later one is an unknown key in it, as it was when the file was
    /// written.
    int format = 1;
    /// The project's, once its loads are read.
    Metrics metrics;

private:
    Places m_places;
    std::vector<Diagnostic> m_found;
    int m_errors = 0;
    int m_warnings = 0;
};

} // namespace taktline::io
