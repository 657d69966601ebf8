#pragma once

#include "core/edit/Takt.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace taktline::ui {

/// Works out a takt from demand, shifts, breaks and availability. It remembers the last accepted figures.
class TaktDialog : public QDialog {
    Q_OBJECT

public:
    /// If `timeUnit` is not a known one, the dialog asks what the task times are in.
    TaktDialog(const std::string& timeUnit, QWidget* parent);

    /// Valid once the dialog is accepted.
    Decimal takt() const { return m_takt; }
    Decimal availableTime() const;

private:
    struct Field {
        QLineEdit* edit;
        Decimal WorkingDay::*value;
    };

    void addField(QFormLayout* form, const QString& name, const QString& caption, Decimal WorkingDay::*value);
    void calculate();
    void remember() const;

    std::vector<Field> m_fields;
    WorkingDay m_day;
    Decimal m_takt;
    QComboBox* m_unit;
    QLabel* m_result;
    QLabel* m_note;
    QPushButton* m_use = nullptr;
};

} // namespace taktline::ui
