#pragma once

#include <QWidget>

class QSpinBox;

namespace taktline::ui {

class Document;

/// How many times the current study lets a station stand side by side.
class CopiesRow : public QWidget {
    Q_OBJECT

public:
    explicit CopiesRow(Document& document);

private:
    void showStudy();

    Document& m_document;
    QSpinBox* m_copies;
};

} // namespace taktline::ui
