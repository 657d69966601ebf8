#pragma once

#include "core/io/table/Import.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;
class QSpinBox;
class QTableView;

namespace taktline::ui {

class PreviewModel;

/// Shows how a task table is read, and lets the user settle what is in doubt.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `bytes` are a file's or the clipboard's. Nothing if the user cancels. Throws `InputError` if they
    /// are no table at all.
    static std::optional<io::LoadedProject> run(std::string bytes, const QString& name, QWidget* parent);

private:
    ImportDialog(std::string bytes, const QString& name, QWidget* parent);

    QLayout* makeChoices();
    QLayout* makeLinkChoices();
    void listSheets();
    void readGrid();
    void reimport();
    void showSheet(const io::GridSheet* sheet);
    void offerRoles();
    void chooseRole(int column, io::Role role);
    void listFindings();
    void showFinding(int row);
    void choosePrecedenceFile();
    static QString nameOf(io::Role role);

    std::string m_bytes;
    std::string m_name;
    io::Grid m_grid;
    std::optional<io::Grid> m_precedence;
    io::ImportOptions m_options;
    io::TableImport m_table;
    /// The findings as listed: errors first.
    std::vector<const io::Finding*> m_listed;

    QComboBox* m_sheets;
    QSpinBox* m_headingRow;
    QComboBox* m_matrix;
    QCheckBox* m_rowOrder;
    QPushButton* m_linksFile;
    QPushButton* m_backToTasks;
    PreviewModel* m_model;
    QTableView* m_preview;
    QListWidget* m_findings;
    QLabel* m_summary;
    QPushButton* m_import = nullptr;
};

} // namespace taktline::ui
