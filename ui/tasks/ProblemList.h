#pragma once

#include <QListWidget>

namespace taktline::ui {

class Document;

/// The document's errors and warnings. Choosing one selects its task.
class ProblemList : public QListWidget {
    Q_OBJECT

public:
    explicit ProblemList(Document& document);

private:
    void reload();
    void goTo(const QListWidgetItem* item);

    Document& m_document;
};

} // namespace taktline::ui
