#pragma once

#include "core/model/Project.h"

#include <QDialog>

class QLabel;
class QListWidget;

namespace taktline::ui {

class Document;

/// Asks who is away today.
class AbsenceDialog : public QDialog {
    Q_OBJECT

public:
    /// Asks, sets up the study and starts solving it.
    static void run(Document& document, QWidget* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    AbsenceDialog(const Document& document, QWidget* parent);

    /// Returns the study's place.
    int applyTo(Project& project) const;
    void check();

    Project m_project;
    Study m_base;
    /// The design on the Balance page, if there is no current line to start from.
    std::optional<NamedDesign> m_shown;
    QListWidget* m_people;
    QLabel* m_complaint;
    QPushButton* m_solve = nullptr;
};

} // namespace taktline::ui
