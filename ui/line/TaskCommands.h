#pragma once

#include <QList>
#include <QObject>

class QAction;
class QMenu;

namespace taktline::ui {

class Workbench;

/// Moving and pinning the selected task without a drag.
class TaskCommands : public QObject {
    Q_OBJECT

public:
    TaskCommands(Workbench& bench, QWidget* page);

    QList<QAction*> actions() const;
    QAction* pinAction() const { return m_pin; }
    QAction* clearPinsAction() const { return m_clearPins; }
    /// All are disabled unless `active`.
    void refresh(bool active);
    /// Into the first station that may take it, or else into a new one at the end.
    void placeSelected();

private:
    void step(int across, int up);
    int laneOfSelected() const;
    void changeLane();
    void fillStationMenu();
    void togglePin();
    void clearAllPins();
    bool isHeldByPin() const;

    Workbench& m_bench;
    QMenu* m_stations;
    QAction* m_previous;
    QAction* m_next;
    QAction* m_later;
    QAction* m_earlier;
    QAction* m_otherLane = nullptr;
    QAction* m_takeOff;
    QAction* m_pin;
    QAction* m_clearPins;
};

} // namespace taktline::ui
