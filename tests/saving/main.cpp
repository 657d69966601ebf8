#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"
#include "tests/ui/TestApplication.h"

namespace {

/// A window that opens a file, limits its stations, and then waits to be killed.
int workUntilKilled(const QString& recoveryFolder, const QString& file, const QString& stations) {
    taktline::ui::Driver user;
    user.window.startRecovery(recoveryFolder);
    user.open(file);
    user.type("limit_stations", stations);
    user.solve();
    QTimer::singleShot(std::chrono::minutes(2), qApp, &QCoreApplication::quit);
    return QApplication::exec();
}

} // namespace

int main(int argc, char* argv[]) {
    const taktline::test::TestApplication application(argc, argv);

    if (const QStringList words = QApplication::arguments(); words.value(1) == "--work-until-killed")
        return workUntilKilled(words.value(2), words.value(3), words.value(4));
    return taktline::test::runSuites();
}
