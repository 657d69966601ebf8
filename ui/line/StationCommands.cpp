#include "ui/line/StationCommands.h"

#include "core/edit/InstalledEquipment.h"
#include "core/edit/NamedDesigns.h"
#include "core/edit/Pins.h"
#include "core/edit/StaffEdits.h"
#include "core/model/Staff.h"
#include "core/model/Staffing.h"
#include "core/model/Validation.h"
#include "ui/common/Text.h"
#include "ui/document/Document.h"
#include "ui/line/Command.h"
#include "ui/line/Confirm.h"
#include "ui/line/StationTable.h"
#include "ui/line/Workbench.h"

#include <QMenu>

namespace taktline::ui {

StationCommands::StationCommands(Workbench& bench, StationTable& table)
    : QObject(&table), m_bench(bench), m_table(table) {
    auto* people = new QMenu(tr("&Who stands here"), &table);
    people->setObjectName("peopleMenu");
    connect(people, &QMenu::aboutToShow, this, [this, people] { listPeople(*people); });
    m_people = people->menuAction();
    m_add = makeCommand(this, "addStation", tr("&Add station"),
                        [this] { insertAt(m_bench.piece()->stationCount() + 1); });
    m_insert = makeCommand(
        this, "insertStation", tr("&Insert station before"), [this] { insertAt(m_table.chosenStation()); },
        Qt::Key_Insert);
    m_rename = makeCommand(
        this, "renameStation", tr("Re&name station"), [this] { m_table.editName(); }, Qt::Key_F2);
    m_pin = makeCommand(this, "pinStation", tr("Pin station"), &StationCommands::togglePins,
                        Qt::SHIFT | Qt::Key_P);
    m_pin->setToolTip(tr("Keep all its tasks there when the rest is solved (Shift+P)"));
    m_remove = makeCommand(this, "removeStation", tr("&Remove station"), &StationCommands::remove,
                           Qt::CTRL | Qt::Key_Delete);
    m_addCopy = makeCommand(
        this, "addCopy", tr("Add a c&opy"), [this] { changeCopies(1); }, Qt::Key_Plus);
    m_removeCopy = makeCommand(
        this, "removeCopy", tr("Remove a cop&y"), [this] { changeCopies(-1); }, Qt::Key_Minus);
    m_down = makeCommand(this, "stationDown", tr("Station is &down"), &StationCommands::setDown);
    m_down->setCheckable(true);
    m_install = makeCommand(this, "installEquipment", tr("Mark its equipment as installed"),
                            &StationCommands::install);
}

void StationCommands::refresh(bool active) {
    const int station =
        active && m_table.chosenStation() <= m_bench.piece()->stationCount() ? m_table.chosenStation() : 0;
    m_people->setVisible(active && m_bench.piece()->study.staff);
    m_people->setEnabled(station > 0 && m_people->isVisible());
    m_add->setEnabled(active);
    m_insert->setEnabled(station > 0);
    m_rename->setEnabled(station > 0);
    m_pin->setEnabled(station > 0 && !m_bench.piece()->named.stations[station - 1].tasks.empty());
    m_pin->setText(m_pin->isEnabled() && isWhollyPinned(station) ? tr("Unpin station") : tr("Pin station"));
    m_remove->setEnabled(station > 0 && m_bench.piece()->stationCount() > 1);
    const int copies = station > 0 ? m_bench.piece()->named.stations[station - 1].copies : 0;
    m_addCopy->setEnabled(station > 0 && copies < mostCopies && !isTimed(m_bench.piece()->study.work));
    m_removeCopy->setEnabled(copies > 1);
    m_down->setVisible(station > 0 && !m_bench.slot());
    m_down->setChecked(station > 0 && m_bench.piece()->isDown(station));
    m_install->setVisible(station > 0 && !m_bench.slot() &&
                          !m_bench.piece()->figuresOf(station).unitsToBuy.empty());
}

bool StationCommands::isWhollyPinned(int station) const {
    const Workpiece& piece = *m_bench.piece();
    return std::ranges::all_of(resolveStation(*piece.line, piece.named, station).tasks, [&](TaskIndex task) {
        return piece.line->window(task) == StationWindow{station, station};
    });
}

void StationCommands::togglePins() {
    const std::shared_ptr<const Workpiece> piece = m_bench.piece();
    const int station = m_table.chosenStation();
    const bool frees = isWhollyPinned(station);
    m_bench.document().edit(
        frees ? tr("unpinning of station") : tr("pinning of station"), [&](Project& project) {
            for (const TaskIndex task : resolveStation(*piece->line, piece->named, station).tasks) {
                if (frees)
                    unpinTask(project.line.rules, piece->line->task(task).id);
                else
                    pinTask(project.line.rules, piece->line->task(task).id, station);
            }
        });
}

void StationCommands::listPeople(QMenu& menu) {
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu.clear();
    const Workpiece& piece = *m_bench.piece();
    const NamedStation& station = piece.named.stations[m_table.chosenStation() - 1];
    if (station.copies == 1 || std::ssize(station.staff) < station.copies) {
        addPeople(menu, std::nullopt);
        return;
    }
    for (const PersonId& id : station.staff) {
        const std::optional<PersonIndex> person = piece.line->personWithId(id);
        addPeople(*menu.addMenu(withoutMnemonic(
                      tr("In place of %1").arg(qString(person ? nameOf(piece.line->person(*person)) : id)))),
                  id);
    }
}

void StationCommands::addPeople(QMenu& menu, const std::optional<std::string>& leaving) {
    const Workpiece& piece = *m_bench.piece();
    const CheckedLine& line = *piece.line;
    const int number = m_table.chosenStation();
    const std::vector<int> places = placeOfEachPerson(line, piece.design);
    const std::vector<TaskIndex> tasks = resolveStation(line, piece.named, number).tasks;
    std::vector<PersonIndex> people = presentPeople(line);
    std::ranges::stable_sort(people, {}, [&](PersonIndex person) {
        const OwnWork own = ownWorkOf(line, person, tasks);
        return std::pair(own.forbidden.size(), own.cycle);
    });
    QMenu* unable = nullptr;
    for (const PersonIndex person : people) {
        const QString name = qString(nameOf(line.person(person))).simplified();
        const OwnWork own = ownWorkOf(line, person, tasks);
        const QString who = places[person] == number ? name
                            : places[person] == 0
                                ? tr("%1, spare").arg(name)
                                : tr("%1, swap with station %2").arg(name, QString::number(places[person]));
        const QString how =
            own.forbidden.empty()
                ? withUnit(numberText(own.cycle.toDouble(), 2), qString(line.data().units.time))
                : tr("cannot do %1").arg(qString(line.task(own.forbidden.front()).id).simplified());
        if (!own.forbidden.empty() && unable == nullptr)
            unable = menu.addMenu(tr("Those who cannot do all its tasks"));
        QAction* action =
            (unable != nullptr ? *unable : menu)
                .addAction(withoutMnemonic(who + u'\t' + how), this,
                           [this, number, leaving, id = line.person(person).id] {
                               m_bench.document().edit(tr("swap of people"), [&](Project& project) {
                                   placePerson(project, m_bench.slot(), number, id, leaving);
                               });
                           });
        action->setCheckable(true);
        action->setChecked(places[person] == number);
    }
}

void StationCommands::insertAt(int station) {
    m_bench.document().edit(tr("new station"),
                            [&](Project& project) { insertStation(project, m_bench.slot(), station); });
    m_table.chooseStation(station);
}

void StationCommands::remove() {
    const int station = m_table.chosenStation();
    const DesignSlot slot = m_bench.slot();
    const Line& line = m_bench.document().line();
    if (!slot && !installedUnits(line, line.currentLine[station - 1]).empty() &&
        confirm(m_table.window(),
                tr("%1 has installed equipment. Remove the station together with its equipment?")
                    .arg(m_bench.piece()->stationTitle(station))) != QMessageBox::Yes)
        return;
    m_bench.document().edit(tr("removal of station"),
                            [&](Project& project) { removeStation(project, slot, station); });
}

void StationCommands::changeCopies(int by) {
    const int station = m_table.chosenStation();
    const int copies = m_bench.piece()->named.stations[station - 1].copies + by;
    m_bench.document().edit(by > 0 ? tr("new copy") : tr("removal of copy"),
                            [&](Project& project) { setCopies(project, m_bench.slot(), station, copies); });
}

void StationCommands::setDown(bool down) {
    m_bench.document().edit(down ? tr("breakdown") : tr("repair"), [&](Project& project) {
        project.line.currentLine[m_table.chosenStation() - 1].down = down;
    });
}

void StationCommands::install() {
    m_bench.document().edit(tr("installation of equipment"), [&](Project& project) {
        installMissingUnits(project.line, project.line.currentLine[m_table.chosenStation() - 1]);
    });
}

} // namespace taktline::ui
