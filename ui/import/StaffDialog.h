#pragma once

#include "core/io/table/StaffImport.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QTableView;

namespace taktline::ui {

class FindingList;

/// Shows how a skill matrix is read, and asks what it leaves open.
class StaffDialog : public QDialog {
    Q_OBJECT

public:
    /// Nothing if the user cancels. The findings of the answer are gone.
    static std::optional<io::StaffImport> run(const io::Grid& grid, const Line& line, QWidget* parent);

private:
    StaffDialog(const io::Grid& grid, const Line& line, QWidget* parent);

    void read();
    void askForLevels();
    void showPeople();

    const io::Grid& m_grid;
    const Line& m_line;
    io::StaffOptions m_options;
    io::StaffImport m_read;
    QFormLayout* m_form;
    QComboBox* m_way;
    QComboBox* m_values;
    QWidget* m_levels;
    std::vector<std::string> m_shownLevels;
    QTableView* m_preview;
    FindingList* m_findings;
    QPushButton* m_accept = nullptr;
};

} // namespace taktline::ui
