#include "tests/support/Suite.h"

#include <QCoreApplication>

// The linker takes this from the library only for a test that has no main() of its own.
int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    return taktline::test::runSuites();
}
