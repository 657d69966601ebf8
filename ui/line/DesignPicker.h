#pragma once

#include <QWidget>

class QComboBox;

namespace taktline::ui {

class DesignCommands;
class Workbench;

/// Chooses among the current line and the named designs, and offers the commands that manage them.
class DesignPicker : public QWidget {
    Q_OBJECT

public:
    DesignPicker(Workbench& bench, const DesignCommands& commands);

    void refresh();

private:
    Workbench& m_bench;
    QComboBox* m_list;
};

} // namespace taktline::ui
