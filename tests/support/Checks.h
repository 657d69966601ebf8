#pragma once

#include "core/model/Decimal.h"
#include "core/model/Diagnostic.h"

#include <QTest>

/// Fails the test unless the `std::string` holds the part, and shows it.
#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const std::string& actualText = (text);                                                              \
        QVERIFY2(actualText.find(part) != std::string::npos, actualText.c_str());                            \
    } while (false)

namespace taktline {

/// Lets QCOMPARE show the values.
inline char* toString(Decimal value) {
    return qstrdup(value.toString().c_str());
}

namespace test {

inline Decimal decimal(std::string_view text) {
    return parseDecimal(text).value;
}

/// One line for each.
inline std::string textOf(std::span<const Diagnostic> diagnostics) {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics)
        text += diagnostic.text() + '\n';
    return text;
}

/// The message of the `Error` that the action throws.
template <typename Error = InputError, typename Action>
std::string errorOf(Action action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return "(nothing was thrown)";
}

} // namespace test
} // namespace taktline
