#pragma once

#include "tests/support/Scratch.h"

#include <QJsonValue>

class QProcess;

namespace taktline::test {

struct Outcome {
    /// -1 after a crash.
    int status = -1;
    std::string out;
    std::string err;

    QJsonValue operator[](const char* key) const;
    /// One of the values of each design.
    QList<double> values(const char* objective) const;
};

/// Runs the real `taktline-cli` in a folder of its own.
class Cli {
public:
    void start(QProcess& process, const QString& arguments) const;
    static Outcome finish(QProcess& process);
    Outcome run(const QString& arguments) const;
    /// The system ends it beyond 1 GiB of memory or 20 s of processor time, so a hang counts as a crash.
    Outcome runCapped(const QString& arguments) const;

    Scratch folder;
};

} // namespace taktline::test
