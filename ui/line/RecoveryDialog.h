#pragma once

#include "core/edit/Recovery.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QSpinBox;

namespace taktline::ui {

class Document;

/// Asks what has happened to the current line: stations down, another takt, room for more stations.
class RecoveryDialog : public QDialog {
    Q_OBJECT

public:
    /// Asks, sets up the study and starts solving it. False if the user cancels.
    static bool run(Document& document, QWidget* parent);

private:
    RecoveryDialog(const Project& project, QWidget* parent);

    static std::string studyName() { return tr("Recovery").toStdString(); }
    void listStations();
    Recovery recovery() const;
    void check();

    Project m_project;
    QListWidget* m_stations;
    QSpinBox* m_extra;
    QLineEdit* m_takt;
    QCheckBox* m_moves;
    QLabel* m_sentence;
    QLabel* m_complaint;
    QPushButton* m_solve = nullptr;
};

} // namespace taktline::ui
