#pragma once

#include <QTableWidget>

namespace taktline::ui {

class Workbench;

/// A row a station. Names are typed in place.
class StationTable : public QTableWidget {
    Q_OBJECT

public:
    /// Any columns for copies and loads follow these.
    enum Column { Number, Name, Time, Idle, Area, ToBuy, Tasks };

    explicit StationTable(Workbench& bench);

    void refresh();
    /// Counted from 1; 0 for none.
    int chosenStation() const { return currentRow() + 1; }
    void chooseStation(int station);
    void editName();

private:
    static Qt::Alignment alignmentOf(int column);
    void setFurtherColumns(int count);
    void fillRow(int station, QStringList texts, bool faulty);
    void rename(const QTableWidgetItem* cell);

    Workbench& m_bench;
    bool m_filling = false;
};

} // namespace taktline::ui
