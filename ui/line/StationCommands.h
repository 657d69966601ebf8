#pragma once

#include <QList>
#include <QObject>

#include <optional>
#include <string>

class QAction;
class QMenu;

namespace taktline::ui {

class StationTable;
class Workbench;

/// Adding, removing, copying, naming, pinning and staffing stations. They act on the one that is chosen in
/// the table.
class StationCommands : public QObject {
    Q_OBJECT

public:
    StationCommands(Workbench& bench, StationTable& table);

    QList<QAction*> actions() const {
        return {m_people, m_add,     m_insert,     m_rename, m_pin,
                m_remove, m_addCopy, m_removeCopy, m_down,   m_install};
    }
    QAction* addAction() const { return m_add; }
    QAction* pinAction() const { return m_pin; }
    /// Its menu lists who could stand at the station.
    QAction* peopleAction() const { return m_people; }
    /// All are disabled unless `active`.
    void refresh(bool active);

private:
    void insertAt(int station);
    void remove();
    bool isWhollyPinned(int station) const;
    void togglePins();
    void changeCopies(int by);
    void setDown(bool down);
    void install();
    void listPeople(QMenu& menu);
    void addPeople(QMenu& menu, const std::optional<std::string>& leaving);

    Workbench& m_bench;
    StationTable& m_table;
    QAction* m_people;
    QAction* m_add;
    QAction* m_insert;
    QAction* m_rename;
    QAction* m_pin;
    QAction* m_remove;
    QAction* m_addCopy;
    QAction* m_removeCopy;
    QAction* m_down;
    QAction* m_install;
};

} // namespace taktline::ui
