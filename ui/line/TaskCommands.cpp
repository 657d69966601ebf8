#include "ui/line/TaskCommands.h"

#include "core/edit/Pins.h"
#include "core/present/Lanes.h"
#include "ui/common/Text.h"
#include "ui/document/Document.h"
#include "ui/line/Command.h"
#include "ui/line/Workbench.h"

#include <QMenu>

namespace taktline::ui {

TaskCommands::TaskCommands(Workbench& bench, QWidget* page)
    : QObject(page), m_bench(bench), m_stations(new QMenu(tr("&Move task to"), page)) {
    m_previous = makeCommand(
        this, "moveToPrevious", tr("Move to previous station"), [this] { step(-1, 0); },
        Qt::CTRL | Qt::Key_Left);
    m_next = makeCommand(
        this, "moveToNext", tr("Move to next station"), [this] { step(1, 0); }, Qt::CTRL | Qt::Key_Right);
    m_later = makeCommand(
        this, "doLater", tr("Do later in its station"), [this] { step(0, 1); }, Qt::CTRL | Qt::Key_Up);
    m_earlier = makeCommand(
        this, "doEarlier", tr("Do earlier in its station"), [this] { step(0, -1); }, Qt::CTRL | Qt::Key_Down);
    m_otherLane = makeCommand(this, "moveToOtherLane", {}, &TaskCommands::changeLane, Qt::Key_O);
    m_takeOff = makeCommand(
        this, "takeOffLine", tr("Put in the &tray"),
        [this] {
            m_bench.move({*m_bench.selectedTask(), 0});
        },
        QKeySequence::Delete);
    m_pin = makeCommand(this, "pinTask", {}, &TaskCommands::togglePin, Qt::Key_P);
    m_clearPins = makeCommand(this, "clearPins", {}, &TaskCommands::clearAllPins);
    m_stations->setObjectName("moveTaskTo");
    m_stations->setToolTipsVisible(true);
    connect(m_stations, &QMenu::aboutToShow, this, &TaskCommands::fillStationMenu);
}

QList<QAction*> TaskCommands::actions() const {
    return {m_stations->menuAction(), m_previous, m_next, m_later, m_earlier, m_otherLane, m_takeOff, m_pin};
}

void TaskCommands::refresh(bool active) {
    const std::optional<TaskIndex> task = active ? m_bench.selectedTask() : std::nullopt;
    const int station = task ? m_bench.piece()->stationOf[*task] : 0;
    m_stations->menuAction()->setEnabled(task.has_value());
    m_previous->setEnabled(station > 1);
    m_next->setEnabled(station > 0 && station < m_bench.piece()->stationCount());
    for (QAction* action : {m_later, m_earlier, m_takeOff, m_pin})
        action->setEnabled(station > 0);
    const Study study = active ? m_bench.piece()->study : Study();
    m_otherLane->setVisible(study.shape == Shape::U || study.largestCrew() > 1);
    m_otherLane->setEnabled(station > 0);
    m_otherLane->setText(study.shape == Shape::U    ? tr("Move to the &other leg")
                         : study.work == Work::Crew ? tr("Give to the next &operator")
                                                    : tr("Move to the &other side"));
    m_pin->setText(station > 0 && isHeldByPin() ? tr("Un&pin task") : tr("&Pin task"));
    const auto pins = std::ranges::count_if(m_bench.document().line().rules.stations, isPin);
    m_clearPins->setEnabled(active && pins > 0);
    m_clearPins->setText(pins == 0   ? tr("Clear pins")
                         : pins == 1 ? tr("Clear 1 pin")
                                     : tr("Clear %L1 pins").arg(pins));
}

void TaskCommands::placeSelected() {
    const std::optional<TaskIndex> task = m_bench.selectedTask();
    if (!task)
        return;
    const Workpiece& piece = *m_bench.piece();
    const std::vector<StationFit> fits = stationFits(*piece.line, piece.study, piece.named, *task);
    auto best = std::ranges::find(fits, Fit::Allowed, &StationFit::fit);
    // A new station helps only if the last one is merely full.
    if (best == fits.end() && !fits.empty() && fits.back().fit == Fit::BreaksRule)
        best = std::ranges::find(fits, Fit::OverLimit, &StationFit::fit);
    m_bench.move({*task, static_cast<int>(best - fits.begin()) + 1});
}

void TaskCommands::step(int across, int up) {
    const Workpiece& piece = *m_bench.piece();
    const TaskIndex task = *m_bench.selectedTask();
    const int station = piece.stationOf[task];
    const std::vector<TaskIndex>& order =
        std::ranges::find(piece.design.stations, station, &Station::number)->tasks;
    TaskMove move{task, station + across};
    // Across, it stays as near to its old place in the flow of work as it can.
    if (across == 0) {
        move.place = static_cast<int>(std::ranges::find(order, task) - order.begin()) + up;
        move.lane = laneOfSelected();
    } else if (across > 0) {
        move.place = 0;
    }
    m_bench.move(move);
}

int TaskCommands::laneOfSelected() const {
    const Workpiece& piece = *m_bench.piece();
    const TaskIndex task = *m_bench.selectedTask();
    const Station& station =
        *std::ranges::find(piece.design.stations, piece.stationOf[task], &Station::number);
    const int place = static_cast<int>(std::ranges::find(station.tasks, task) - station.tasks.begin());
    const std::vector<present::Lane> lanes = present::lanesOf(*piece.line, piece.study, station, {});
    const auto own = std::ranges::find_if(
        lanes, [&](const present::Lane& lane) { return std::ranges::count(lane.places, place) > 0; });
    return static_cast<int>(own - lanes.begin());
}

void TaskCommands::changeLane() {
    const Workpiece& piece = *m_bench.piece();
    const TaskIndex task = *m_bench.selectedTask();
    const int count = piece.study.shape == Shape::U ? 2 : piece.study.largestCrew();
    m_bench.move({task, piece.stationOf[task], 0, (laneOfSelected() + 1) % count});
}

void TaskCommands::fillStationMenu() {
    m_stations->clear();
    qDeleteAll(m_stations->findChildren<QMenu*>());
    const std::optional<TaskIndex> selected = m_bench.selectedTask();
    if (!selected)
        return;
    const TaskIndex task = *selected;
    const Workpiece& piece = *m_bench.piece();
    const std::vector<StationFit> fits = stationFits(*piece.line, piece.study, piece.named, task);
    auto* forbidden = new QMenu(tr("Against a rule"), m_stations);
    forbidden->setToolTipsVisible(true);
    for (int station = 1; station <= piece.stationCount(); ++station) {
        const StationFit& fit = fits[station - 1];
        if (station == piece.stationOf[task])
            continue;
        const QString title = withoutMnemonic(piece.stationTitle(station));
        QAction* action =
            (fit.fit == Fit::BreaksRule ? forbidden : m_stations)
                ->addAction(fit.fit == Fit::OverLimit ? tr("%1 (over a limit)").arg(title) : title, this,
                            [this, task, station] {
                                m_bench.move({task, station});
                            });
        if (!fit.reason.empty())
            action->setToolTip(plainToolTip(qString(fit.reason)));
    }
    m_stations->addAction(tr("A new station at the end"), this, [this, task] {
        m_bench.move({task, m_bench.piece()->stationCount() + 1});
    });
    if (!forbidden->isEmpty())
        m_stations->addMenu(forbidden);
}

bool TaskCommands::isHeldByPin() const {
    const TaskIndex task = *m_bench.selectedTask();
    const int station = m_bench.piece()->stationOf[task];
    return m_bench.piece()->line->window(task) == StationWindow{station, station};
}

void TaskCommands::togglePin() {
    const TaskIndex task = *m_bench.selectedTask();
    const TaskId id = m_bench.piece()->line->task(task).id;
    const int station = m_bench.piece()->stationOf[task];
    if (isHeldByPin())
        m_bench.document().edit(tr("unpinning of task"),
                                [&](Project& project) { unpinTask(project.line.rules, id); });
    else
        m_bench.document().edit(tr("pinning of task"),
                                [&](Project& project) { pinTask(project.line.rules, id, station); });
}

void TaskCommands::clearAllPins() {
    m_bench.document().edit(tr("clearing of pins"), [](Project& project) { clearPins(project.line.rules); });
}

} // namespace taktline::ui
