#pragma once

#include <QWidget>

class QComboBox;
class QLabel;
class QSpinBox;

namespace taktline::ui {

class Document;

/// "The line is straight, U-shaped, two-sided or worked by crews", for the current study.
class LineKindBox : public QWidget {
    Q_OBJECT

public:
    /// `name` starts the object names of its fields.
    LineKindBox(Document& document, const QString& name, Qt::Orientation orientation);

private:
    void showStudy();

    Document& m_document;
    QComboBox* m_kind;
    QLabel* m_crewLabel;
    QSpinBox* m_crewSize;
};

} // namespace taktline::ui
