#pragma once

#include "core/io/table/Import.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QSpinBox;
class QTableView;

namespace taktline::ui {

class FindingList;
class PreviewModel;

/// Shows how a task table is read, and lets the user settle what is in doubt.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    struct Imported {
        io::LoadedProject loaded;
        SheetCoverage coverage;
    };

    /// `bytes` are a file's or the clipboard's. Nothing if the user cancels. Throws `InputError` if they
    /// are no table at all. `toUpdate` is the line that the table is to be compared with, if any.
    static std::optional<Imported> run(std::string bytes, const QString& name, QWidget* parent,
                                       const Line* toUpdate = nullptr);

private:
    ImportDialog(std::string bytes, const QString& name, QWidget* parent, const Line* toUpdate);

    QLayout* makeChoices();
    QLayout* makeLinkChoices();
    void addRowActions();
    void listSheets();
    void readGrid();
    void reimport();
    void showOptions();
    void showSummary();
    void mendCell(io::Spot spot, const QString& text);
    void showSheet(const io::GridSheet* sheet);
    void offerRoles();
    void chooseRole(int column, io::Role role);
    void listFindings();
    void showFinding(const io::Finding& finding);
    void choosePrecedenceFile();

    std::string m_bytes;
    std::string m_name;
    io::Grid m_grid;
    /// What was typed over the cells of a text table, to be put back when it is read in other letters.
    std::map<io::Spot, std::string> m_mends;
    std::optional<io::Grid> m_precedence;
    io::ImportOptions m_options;
    io::TableImport m_table;
    /// A project that is updated has its unit already.
    bool m_asksForUnit;

    QComboBox* m_sheets;
    QSpinBox* m_headingRow;
    QComboBox* m_unit;
    QComboBox* m_direction;
    QLineEdit* m_range;
    QPushButton* m_startOver;
    QComboBox* m_matrix;
    QCheckBox* m_rowOrder;
    QPushButton* m_linksFile;
    QPushButton* m_backToTasks;
    PreviewModel* m_model;
    QTableView* m_preview;
    FindingList* m_findings;
    QLabel* m_summary;
    QPushButton* m_import = nullptr;
};

} // namespace taktline::ui
