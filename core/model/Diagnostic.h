#pragma once

#include <span>
#include <stdexcept>
#include <string>
#include <vector>

namespace taktline {

enum class Severity { Warning, Error };

/// The list of a project that a diagnostic is about.
enum class Section {
    None,
    Tasks,
    Equipment,
    Apart,
    Together,
    StationRules,
    CurrentLine,
    Studies,
    Scenarios,
    Products,
    Loads,
    OnlyAt,
    Staff
};

struct Subject {
    Section section = Section::None;
    /// The item's position in its list.
    int index = 0;

    auto operator<=>(const Subject&) const = default;
};

/// The value of its subject that a diagnostic is about.
enum class Aspect { Whole, Time, Area, Predecessors, Equipment, Cost, Share, Stations };

struct Diagnostic {
    Severity severity = Severity::Error;
    /// A whole sentence that names the item and the cause.
    std::string message;
    Subject subject;
    /// Where it stands, such as `bike.yaml:12`. Readers fill this in.
    std::string place;
    Aspect aspect = Aspect::Whole;

    /// The place and the message on one line.
    std::string text() const;

    bool operator==(const Diagnostic&) const = default;
};

bool hasErrors(std::span<const Diagnostic> diagnostics);

/// Input that the user has to mend. `what()` has one line for each error.
class InputError : public std::runtime_error {
public:
    explicit InputError(std::vector<Diagnostic> diagnostics);
    explicit InputError(std::string message, std::string place = {});

    const std::vector<Diagnostic>& diagnostics() const { return m_diagnostics; }

private:
    std::vector<Diagnostic> m_diagnostics;
};

/// Throws `InputError` if any of the diagnostics is an error.
void throwOnErrors(std::vector<Diagnostic> diagnostics);

} // namespace taktline
