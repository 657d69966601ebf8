#pragma once

#include "core/model/Cover.h"
#include "ui/common/BackgroundJob.h"

#include <QDialog>

#include <memory>

class QLabel;
class QProgressBar;
class QTableView;

namespace taktline::ui {

class Document;

/// The cover report, which fills in while a worker thread works it out.
class CoverDialog : public QDialog {
    Q_OBJECT

public:
    static void run(const Document& document, QWidget* parent);

private:
    CoverDialog(const Document& document, QWidget* parent);

    void start(const Document& document);
    void showReport(const CoverReport& report);
    void finish(const QString& error);
    void save();

    std::shared_ptr<const CheckedLine> m_line;
    CoverReport m_report;
    QLabel* m_summary;
    QTableView* m_table;
    QProgressBar* m_progress;
    QPushButton* m_stop = nullptr;
    QPushButton* m_save = nullptr;
    BackgroundJob m_job;
};

} // namespace taktline::ui
