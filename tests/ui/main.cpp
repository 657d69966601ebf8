#include "tests/support/Suite.h"
#include "tests/ui/TestApplication.h"

int main(int argc, char* argv[]) {
    const taktline::test::TestApplication application(argc, argv);

    return taktline::test::runSuites();
}
