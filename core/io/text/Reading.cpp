#include "core/io/text/Reading.h"

#include "core/io/text/Text.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"

#include <cstdlib>
#include <limits>

namespace taktline::io {
namespace {

constexpr int mostErrors = 100;
constexpr int mostWarnings = 1000;

} // namespace

void Reading::warn(int line, std::string message, Subject subject) {
    if (++m_warnings <= mostWarnings)
        m_found.push_back({Severity::Warning, std::move(message), subject, m_places.at(line)});
}

void Reading::error(int line, std::string message, Subject subject) {
    m_found.push_back({Severity::Error, std::move(message), subject, m_places.at(line)});
    if (++m_errors == mostErrors)
        throw InputError(m_found);
}

void Reading::fail(int line, std::string message) {
    error(line, std::move(message));
    throw InputError(m_found);
}

Decimal Reading::decimal(int line, std::string_view text, const std::string& what, Subject subject) {
    const ParsedDecimal parsed = parseDecimal(trimmed(text));
    if (parsed.reading == DecimalReading::Exact)
        return parsed.value;
    const std::string stated = what + ", " + excerpt(text) + ", ";
    if (parsed.reading == DecimalReading::Rounded)
        warn(line,
             stated + "has more than four decimal places and is rounded to " + parsed.value.toString() + '.',
             subject);
    else if (parsed.reading == DecimalReading::TooLarge)
        error(line, stated + "is beyond the limit of " + std::to_string(Decimal::largestWhole) + '.',
              subject);
    else
        error(line, stated + "is not a number. Write it like 1250.5, without a comma or a unit.", subject);
    return parsed.value;
}

int Reading::wholeNumber(int line, std::string_view text, const std::string& what, Subject subject) {
    const ParsedDecimal parsed = parseDecimal(trimmed(text));
    if (parsed.reading == DecimalReading::TooLarge ||
        std::abs(parsed.value.wholePart()) > std::numeric_limits<int>::max())
        error(line, what + ", " + excerpt(text) + ", is too large.", subject);
    else if (parsed.reading != DecimalReading::Exact || !parsed.value.isWhole())
        error(line, what + ", " + excerpt(text) + ", is not a whole number.", subject);
    else
        return static_cast<int>(parsed.value.wholePart());
    return 0;
}

LoadedProject Reading::finish(Project project) && {
    if (m_errors > 0)
        throw InputError(std::move(m_found));
    if (m_warnings > mostWarnings)
        m_found.push_back({Severity::Warning,
                           "Not shown: " + counted(m_warnings - mostWarnings, "more warning") + '.',
                           {},
                           m_places.at(0)});
    for (Diagnostic& diagnostic : m_places.located(validate(project.line)))
        m_found.push_back(std::move(diagnostic));
    return {std::move(project), std::move(m_found), std::move(m_places)};
}

} // namespace taktline::io
