#pragma once

#include "core/model/Diagnostic.h"
#include "ui/common/Page.h"

class QLabel;
class QStackedLayout;

namespace taktline::ui {

class DataTabs;
class Document;

/// The line's data, and what is wrong with it.
class TasksPage : public Page {
    Q_OBJECT

public:
    explicit TasksPage(Document& document);

private:
    QWidget* makeWorkspace();
    QWidget* makeGraphCard();
    QWidget* makeProblemCard();
    void goTo(const Diagnostic& diagnostic);
    QString summary() const;
    void refresh();

    Document& m_document;
    QStackedLayout* m_stack;
    DataTabs* m_tabs;
    QLabel* m_name;
    QLabel* m_summary;
    QLabel* m_problemHeading;
    QWidget* m_problemCard = nullptr;
};

} // namespace taktline::ui
