#include "ui/graph/TidyRun.h"

#include "core/edit/LinkEdits.h"

#include <QCoreApplication>
#include <QProcess>
#include <QStandardPaths>

#include <cmath>

namespace taktline::ui {
namespace {

/// Graphviz measures in inches, of 72 points each.
constexpr double unitsPerInch = 72;

QByteArray inches(int units) {
    return QByteArray::number(units / unitsPerInch, 'f', 4);
}

QByteArray dotText(const Links& predecessors) {
    constexpr std::size_t mostForFullEffort = 300;
    QByteArray text = "digraph { rankdir=LR; splines=false; nodesep=" + inches(rowPitch - nodeHeight) +
                      "; ranksep=" + inches(columnPitch - nodeWidth) + ";\n";
    if (predecessors.size() > mostForFullEffort)
        text += "nslimit=1; nslimit1=1; mclimit=0.3;\n";
    text += "node [shape=box, fixedsize=true, label=\"\", width=" + inches(nodeWidth) +
            ", height=" + inches(nodeHeight) + "];\n";
    for (TaskIndex task = 0; task < std::ssize(predecessors); ++task)
        text += QByteArray::number(task) + ";\n";
    // Redundant links would only cost time and pull the picture apart.
    const std::set<Link> redundant = redundantLinks(predecessors);
    for (TaskIndex task = 0; task < std::ssize(predecessors); ++task)
        for (const TaskIndex before : predecessors[task])
            if (!redundant.contains({before, task}))
                text += QByteArray::number(before) + " -> " + QByteArray::number(task) + ";\n";
    return text + "}\n";
}

/// From the lines `node NAME X Y ...` of the plain format. Nothing unless every task has a place.
std::optional<NodePlaces> readPlaces(const QByteArray& plain, std::size_t taskCount) {
    constexpr double farthest = 1e6;
    NodePlaces places(taskCount);
    std::set<std::size_t> placed;
    for (const QByteArray& line : plain.split('\n')) {
        if (!line.startsWith("node "))
            continue;
        const QByteArrayList words = line.split(' ');
        bool hasTask = false;
        bool hasX = false;
        bool hasY = false;
        const std::size_t task = words.value(1).toUInt(&hasTask);
        const double x = words.value(2).toDouble(&hasX);
        const double y = words.value(3).toDouble(&hasY);
        if (!(hasTask && hasX && hasY && task < taskCount && std::hypot(x, y) < farthest))
            return std::nullopt;
        places[task] = {qRound(x * unitsPerInch), -qRound(y * unitsPerInch)};
        placed.insert(task);
    }
    return placed.size() == taskCount ? std::optional(places) : std::nullopt;
}

QString dotProgram() {
    const QString bundled = QStandardPaths::findExecutable("dot", {QCoreApplication::applicationDirPath()});
    return bundled.isEmpty() ? QStandardPaths::findExecutable("dot") : bundled;
}

} // namespace

TidyRun::TidyRun(std::chrono::milliseconds patience) {
    m_deadline.setSingleShot(true);
    m_deadline.setInterval(patience);
    connect(&m_deadline, &QTimer::timeout, this, [this] { fallBack(TidyOutcome::TimedOut); });
}

TidyRun::~TidyRun() {
    blockSignals(true);
    stop();
    for (QProcess* process : findChildren<QProcess*>())
        process->waitForFinished(1000);
}

void TidyRun::start(Links predecessors) {
    stop();
    m_predecessors = std::move(predecessors);
    const QString program = dotProgram();
    if (program.isEmpty()) {
        fallBack(TidyOutcome::GraphvizMissing);
        return;
    }
    auto* process = new QProcess(this);
    m_process = process;
    process->setStandardErrorFile(QProcess::nullDevice());
    connect(process, &QProcess::started, this, [this] {
        m_process->write(dotText(m_predecessors));
        m_process->closeWriteChannel();
    });
    connect(process, &QProcess::finished, this, &TidyRun::read);
    connect(process, &QProcess::errorOccurred, this, [this] { fallBack(TidyOutcome::GraphvizFailed); });
    m_deadline.start();
    emit runningChanged();
    process->start(program, {"-Tplain"});
}

void TidyRun::stop() {
    QProcess* process = std::exchange(m_process, nullptr);
    if (!process)
        return;
    m_deadline.stop();
    process->disconnect(this);
    // Deleting a process that still runs would wait for it.
    connect(process, &QProcess::finished, process, &QObject::deleteLater);
    if (process->state() == QProcess::NotRunning)
        process->deleteLater();
    else
        process->kill();
    emit runningChanged();
}

void TidyRun::read() {
    const std::optional<NodePlaces> places =
        readPlaces(m_process->readAllStandardOutput(), m_predecessors.size());
    if (!places || m_process->exitCode() != 0) {
        fallBack(TidyOutcome::GraphvizFailed);
        return;
    }
    stop();
    emit finished(*places, TidyOutcome::ByGraphviz);
}

void TidyRun::fallBack(TidyOutcome outcome) {
    stop();
    emit finished(columnsByDepth(m_predecessors), outcome);
}

} // namespace taktline::ui
