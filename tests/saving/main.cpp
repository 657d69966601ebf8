#include "tests/support/Suite.h"
#include "tests/ui/Driver.h"

#include <QApplication>
#include <QSettings>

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
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Taktline");
    QApplication::setQuitOnLastWindowClosed(false);
    QLocale::setDefault(QLocale::English);
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());

    if (const QStringList words = QApplication::arguments(); words.value(1) == "--work-until-killed")
        return workUntilKilled(words.value(2), words.value(3), words.value(4));
    return taktline::test::runSuites();
}
