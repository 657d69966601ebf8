#pragma once

#include <QCoreApplication>

class QWidget;

namespace taktline::ui {

class Document;

class CostsDialog {
    Q_DECLARE_TR_FUNCTIONS(CostsDialog)

public:
    /// Asks for the plant's own costs, and stores them in the project.
    static void run(Document& document, QWidget* parent);
};

} // namespace taktline::ui
