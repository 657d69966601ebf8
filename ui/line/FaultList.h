#pragma once

#include <QFrame>

class QComboBox;
class QLabel;
class QListWidget;

namespace taktline::ui {

class Workbench;

/// The study that the design is held against, and each limit or rule that it breaks.
class FaultList : public QFrame {
    Q_OBJECT

public:
    explicit FaultList(Workbench& bench);

    void refresh();

signals:
    void stationPicked(int station);

private:
    void pick(int row);

    Workbench& m_bench;
    QComboBox* m_studies;
    QLabel* m_summary;
    QListWidget* m_list;
};

} // namespace taktline::ui
