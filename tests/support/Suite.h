#pragma once

#include <memory>

class QObject;

namespace taktline::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();

bool registerSuite(SuiteFactory factory);

/// Adds a test class to its executable: `const bool hasDecimalTest = test::registerSuite<DecimalTest>();`
template <typename Suite>
bool registerSuite() {
    return registerSuite([]() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); });
}

/// Runs every registered class, or only the one that the first argument names. Other arguments go to
/// Qt Test; `--list` prints the names instead. An application object must exist. Returns the exit status.
int runSuites();

} // namespace taktline::test
