#include "tests/support/Suite.h"

#include <QCoreApplication>
#include <QTest>

#include <cstdio>
#include <vector>

namespace taktline::test {
namespace {

std::vector<SuiteFactory>& factories() {
    static std::vector<SuiteFactory> registered;
    return registered;
}

QString nameOf(const QObject& suite) {
    return QString(suite.metaObject()->className()).section("::", -1);
}

} // namespace

bool registerSuite(SuiteFactory factory) {
    factories().push_back(factory);
    return true;
}

int runSuites() {
    QStringList arguments = QCoreApplication::arguments();
    if (arguments.value(1) == "--list") {
        for (const SuiteFactory factory : factories())
            std::puts(qPrintable(nameOf(*factory())));
        return 0;
    }
    const QString only =
        arguments.size() > 1 && !arguments[1].startsWith('-') ? arguments.takeAt(1) : QString();
    // The handler of Qt 6.4 raises an abort again and again, so a crash would become a hang.
    arguments << "-nocrashhandler";
    int run = 0;
    int failed = 0;
    for (const SuiteFactory factory : factories()) {
        const std::unique_ptr<QObject> suite = factory();
        if (!only.isEmpty() && nameOf(*suite) != only)
            continue;
        ++run;
        failed += QTest::qExec(suite.get(), arguments);
    }
    if (run == 0)
        qCritical("No test class matches.");
    return run > 0 && failed == 0 ? 0 : 1;
}

} // namespace taktline::test
