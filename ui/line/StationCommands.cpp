#include "ui/line/StationCommands.h"

#include "core/edit/InstalledEquipment.h"
#include "core/model/Validation.h"
#include "ui/document/Document.h"
#include "ui/line/Command.h"
#include "ui/line/Confirm.h"
#include "ui/line/StationTable.h"
#include "ui/line/Workbench.h"

namespace taktline::ui {

StationCommands::StationCommands(Workbench& bench, StationTable& table)
    : QObject(&table), m_bench(bench), m_table(table) {
    m_add = makeCommand(this, "addStation", tr("&Add station"),
                        [this] { insertAt(m_bench.piece()->stationCount() + 1); });
    m_insert = makeCommand(
        this, "insertStation", tr("&Insert station before"), [this] { insertAt(m_table.chosenStation()); },
        Qt::Key_Insert);
    m_rename = makeCommand(
        this, "renameStation", tr("Re&name station"), [this] { m_table.editName(); }, Qt::Key_F2);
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
    m_add->setEnabled(active);
    m_insert->setEnabled(station > 0);
    m_rename->setEnabled(station > 0);
    m_remove->setEnabled(station > 0 && m_bench.piece()->stationCount() > 1);
    const int copies = station > 0 ? m_bench.piece()->named.stations[station - 1].copies : 0;
    m_addCopy->setEnabled(station > 0 && copies < mostCopies && !isTimed(m_bench.piece()->study.work));
    m_removeCopy->setEnabled(copies > 1);
    m_down->setVisible(station > 0 && !m_bench.slot());
    m_down->setChecked(station > 0 && m_bench.piece()->isDown(station));
    m_install->setVisible(station > 0 && !m_bench.slot() &&
                          !m_bench.piece()->figuresOf(station).unitsToBuy.empty());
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
