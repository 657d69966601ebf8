#pragma once

#include <QCoreApplication>

class QWidget;

namespace taktline::ui {

class Document;

/// Asks for a file and writes a task table to it. Each function returns a line for the status bar, or nothing
/// if the user cancels or has been told of a failure.
class TableExport {
    Q_DECLARE_TR_FUNCTIONS(TableExport)

public:
    /// The tasks and the rest of the line, as a table or a benchmark file.
    static QString exportLine(QWidget* window, const Document& document);
    static QString saveTemplate(QWidget* window);
};

} // namespace taktline::ui
