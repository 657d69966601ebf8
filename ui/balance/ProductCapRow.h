#pragma once

#include <QWidget>

class QComboBox;

namespace taktline::ui {

class Document;
class NumberField;

/// The study's cap on each single product's time at a station. Hidden for a line without products.
class ProductCapRow : public QWidget {
    Q_OBJECT

public:
    explicit ProductCapRow(Document& document);

    bool isValid() const;

signals:
    void validityChanged();

private:
    void showStudy();
    void store();

    Document& m_document;
    NumberField* m_value;
    QComboBox* m_measure;
};

} // namespace taktline::ui
