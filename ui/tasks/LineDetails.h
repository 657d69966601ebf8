#pragma once

#include "core/model/Line.h"

#include <QWidget>

class QFormLayout;
class QLineEdit;

namespace taktline::ui {

class Document;

/// The line's name and units.
class LineDetails : public QWidget {
    Q_OBJECT

public:
    explicit LineDetails(Document& document);

private:
    /// `part` returns the text within a line, whether that is const or not.
    template <typename Part>
    QLineEdit* addField(const QString& name, const QString& caption, const QString& example, Part part);

    Document& m_document;
    QFormLayout* m_form;
};

} // namespace taktline::ui
