#pragma once

#include <QWidget>

class QCheckBox;

namespace taktline::ui {

class Document;

/// Whether the current study uses the staff, and the ways to an absence plan and the cover report, which are
/// its `actions()`. It shows only on a line that has staff.
class StaffRow : public QWidget {
    Q_OBJECT

public:
    explicit StaffRow(Document& document);

private:
    void showStudy();

    Document& m_document;
    QCheckBox* m_use;
};

} // namespace taktline::ui
