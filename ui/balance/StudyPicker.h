#pragma once

#include <QWidget>

class QComboBox;

namespace taktline::ui {

class Document;

/// Chooses the current study, and adds, renames and deletes studies.
class StudyPicker : public QWidget {
    Q_OBJECT

public:
    explicit StudyPicker(Document& document);

    QList<QAction*> studyActions() const { return {m_add, m_rename, m_remove}; }

private:
    void refresh();
    void addStudy();
    void renameStudy();
    void removeStudy();
    /// A name that no other study has; empty if the user cancels.
    std::string askName(const QString& title, QString name, int ownIndex);

    Document& m_document;
    QComboBox* m_list;
    QAction* m_add;
    QAction* m_rename;
    QAction* m_remove;
};

} // namespace taktline::ui
