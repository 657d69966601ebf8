#pragma once

#include <QFrame>

#include <memory>

class QLabel;

namespace taktline {
struct Design;
struct NamedDesign;
} // namespace taktline

namespace taktline::ui {

class DesignViews;
class Document;
class KeyFigureStrip;
class QuantitySwitch;
class StationChart;

/// The chosen design: its key figures, its station chart, and the ways to keep or export it.
class DesignPanel : public QFrame {
    Q_OBJECT

public:
    explicit DesignPanel(Document& document);

    QAction* exportAction() const { return m_export; }
    /// The page carries it out, since a report also shows the front.
    QAction* reportAction() const { return m_report; }
    QAction* adviceAction() const { return m_advice; }

signals:
    void exported(const QString& path);
    /// The chosen design has become the newest named design, to be worked on by hand.
    void takenToWorkOn();

private:
    QLayout* makeHeader();
    QLayout* makeFooter();
    void refresh();
    void exportChosen();
    NamedDesign chosenAsNamed() const;
    void workOnChosen();
    void shortlistChosen();

    Document& m_document;
    QAction* m_export;
    QAction* m_report;
    QAction* m_work;
    QAction* m_shortlist;
    QAction* m_advice;
    QLabel* m_staffing;
    KeyFigureStrip* m_figures;
    QuantitySwitch* m_quantity;
    StationChart* m_chart;
    DesignViews* m_views;
    /// Most updates of a run leave the chosen design alone.
    std::shared_ptr<const Design> m_shown;
};

} // namespace taktline::ui
