#pragma once

#include "ui/report/Report.h"

#include <QDialog>
#include <QPrinter>
#include <QTimer>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPrintPreviewWidget;

namespace taktline::ui {

/// The report's pages beside its options, to print or to save.
class ReportDialog : public QDialog {
    Q_OBJECT

public:
    /// Returns the path of the PDF; empty if none was saved.
    static QString run(const ReportSubject& subject, QWidget* parent);

private:
    ReportDialog(const ReportSubject& subject, QWidget* parent);

    QLayout* makeOptions();
    QCheckBox* addTick(QLayout& layout, const char* name, const QString& text, bool ticked);
    ReportSubject subject() const;
    void takeOptions();
    void print();
    void save();

    const ReportSubject& m_subject;
    QString m_path;
    QPrinter m_printer;
    QPrintPreviewWidget* m_preview;
    QCheckBox* m_summary = nullptr;
    QCheckBox* m_details = nullptr;
    QCheckBox* m_instructions = nullptr;
    QCheckBox* m_shared = nullptr;
    QCheckBox* m_people = nullptr;
    QComboBox* m_paper;
    QLineEdit* m_revision;
    QLabel* m_count;
    QPushButton* m_print;
    QPushButton* m_save;
    QTimer m_pause;
};

} // namespace taktline::ui
