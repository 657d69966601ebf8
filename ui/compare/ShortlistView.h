#pragma once

#include "ui/compare/Figures.h"

#include <QWidget>

class QLayout;
class QScrollArea;
class QStackedLayout;

namespace taktline::ui {

class Placeholder;

/// The shortlisted designs side by side.
class ShortlistView : public QWidget {
    Q_OBJECT

public:
    explicit ShortlistView(Document& document);

    QAction* simulateAction() const { return m_simulate; }

signals:
    void balanceWanted();

protected:
    bool event(QEvent* event) override;

private:
    void refresh();
    void simulate();
    QWidget* makeComparison();
    QWidget* makeColumn(std::size_t place);
    QLayout* makeFigures(std::size_t place) const;
    QString verdictOn(std::size_t place) const;

    Document& m_document;
    QStackedLayout* m_stack;
    Placeholder* m_placeholder;
    QScrollArea* m_scroller;
    QAction* m_simulate;
    std::vector<Candidate> m_candidates;
    std::vector<FigureRow> m_rows;
};

} // namespace taktline::ui
