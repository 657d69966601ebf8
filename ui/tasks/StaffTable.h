#pragma once

#include "ui/sheet/SheetView.h"

class QComboBox;

namespace taktline::ui {

/// The skill matrix, and the ways to bring one in.
class StaffTable : public SheetView {
    Q_OBJECT

public:
    explicit StaffTable(Document& document);

    /// To stand beside the table. Call it once.
    QWidget* makeTools();

protected:
    bool takesWhole(const Block& block) override;

private:
    StaffTable(Document& document, QComboBox* across);

    void importFile();
    void import(const std::string& bytes, const QString& name);

    Document& m_document;
    QComboBox* m_across;
};

} // namespace taktline::ui
