#pragma once

#include "core/model/Diagnostic.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QStackedWidget;
class QTabBar;

namespace taktline::ui {

class Document;
class SheetView;

/// The tables of tasks, equipment, rules, products, loads and staff, and the line's details, under one row of
/// tools.
class DataTabs : public QFrame {
    Q_OBJECT

public:
    explicit DataTabs(Document& document);

    /// Puts the cursor on the cell that the diagnostic is about, if it is in one of the tables.
    void goTo(const Diagnostic& diagnostic);

private:
    QWidget* makeTools();
    void addTab(const QString& title, QWidget* content);
    void addSheets(const QString& title, const std::vector<SheetView*>& views, QWidget* beside = nullptr);
    void showTab(int tab);
    void showMessage(const QString& refusal, const QString& note);

    QTabBar* m_tabs;
    QStackedWidget* m_contents;
    QLineEdit* m_filter;
    QWidget* m_tools;
    QLabel* m_refusal;
    QLabel* m_note;
    std::vector<SheetView*> m_views;
    /// The table that the tools work on; null on a tab without one.
    SheetView* m_active = nullptr;
};

} // namespace taktline::ui
