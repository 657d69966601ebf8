#include "tests/cli/Cli.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

namespace taktline::test {

QJsonValue Outcome::operator[](const char* key) const {
    return QJsonDocument::fromJson(out.c_str()).object().value(key);
}

QList<double> Outcome::values(const char* objective) const {
    QList<double> result;
    for (const QJsonValue point : (*this)["front"].toArray())
        result << point["values"][objective].toDouble();
    return result;
}

void Cli::start(QProcess& process, const QString& arguments) const {
    process.setWorkingDirectory(QString::fromStdU16String(folder.path().u16string()));
    process.start(QCoreApplication::applicationDirPath() + "/" CLI_FROM_TEST,
                  QProcess::splitCommand(arguments));
}

Outcome Cli::finish(QProcess& process) {
    if (!process.waitForFinished(300'000) || process.exitStatus() != QProcess::NormalExit)
        return {};
    return {process.exitCode(), process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

Outcome Cli::run(const QString& arguments) const {
    QProcess process;
    start(process, arguments);
    return finish(process);
}

Outcome Cli::runCapped(const QString& arguments) const {
    QProcess process;
    // A sanitizer reserves terabytes of address space.
#if defined(Q_OS_UNIX) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
    process.setChildProcessModifier([] {
        const rlimit memory{rlim_t{1} << 30, rlim_t{1} << 30};
        const rlimit seconds{20, 20};
        setrlimit(RLIMIT_AS, &memory);
        setrlimit(RLIMIT_CPU, &seconds);
    });
#endif
    start(process, arguments);
    return finish(process);
}

} // namespace taktline::test
