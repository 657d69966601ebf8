#pragma once

#include "core/model/Diagnostic.h"

#include <QListWidget>

namespace taktline::ui {

class Document;

/// The document's errors and warnings. Each is a link to what it is about.
class ProblemList : public QListWidget {
    Q_OBJECT

public:
    explicit ProblemList(Document& document);

signals:
    void chosen(const taktline::Diagnostic& diagnostic);

private:
    void reload();
    void goTo(const QListWidgetItem* item);

    Document& m_document;
    std::vector<Diagnostic> m_shown;
};

} // namespace taktline::ui
