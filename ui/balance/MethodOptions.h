#pragma once

#include "core/methods/Method.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLabel;

namespace taktline::ui {

class Document;
class NumberField;

/// The study's method, among those that suit it, and that method's parameters.
class MethodOptions : public QWidget {
    Q_OBJECT

public:
    explicit MethodOptions(Document& document);

private:
    void showStudy();
    void offerParameters(const Method* method);

    Document& m_document;
    QFormLayout* m_rows;
    QComboBox* m_methods;
    QLabel* m_summary;
    const Method* m_shown = nullptr;
    std::vector<NumberField*> m_fields;
};

} // namespace taktline::ui
