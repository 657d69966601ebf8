#pragma once

#include "core/model/Study.h"

#include <QWidget>

class QComboBox;

namespace taktline::ui {

class Document;

/// Chooses the current study, and adds, duplicates, renames and deletes studies.
class StudyPicker : public QWidget {
    Q_OBJECT

public:
    explicit StudyPicker(Document& document);

    QList<QAction*> studyActions() const { return {m_add, m_duplicate, m_rename, m_remove}; }

private:
    void refresh();
    void addStudy(Study added, const QString& title, const QString& suggestedName);
    void renameStudy();
    void removeStudy();
    /// A name that no other study has; empty if the user cancels.
    std::string askName(const QString& title, const QString& suggestion, int ownIndex);

    Document& m_document;
    QComboBox* m_list;
    QAction* m_add;
    QAction* m_duplicate;
    QAction* m_rename;
    QAction* m_remove;
};

} // namespace taktline::ui
