#pragma once

#include <QFrame>

#include <memory>

class QToolButton;

namespace taktline {
struct Design;
}

namespace taktline::ui {

class Document;
class KeyFigureStrip;
class StationChart;

/// The chosen design: its key figures, its station chart, and its export.
class DesignPanel : public QFrame {
    Q_OBJECT

public:
    explicit DesignPanel(Document& document);

    QAction* exportAction() const { return m_export; }

signals:
    void exported(const QString& path);

private:
    QLayout* makeHeader();
    void refresh();
    void exportChosen();

    Document& m_document;
    QAction* m_export;
    KeyFigureStrip* m_figures;
    QToolButton* m_showTime;
    QToolButton* m_showArea;
    StationChart* m_chart;
    /// Most updates of a run leave the chosen design alone.
    std::shared_ptr<const Design> m_shown;
};

} // namespace taktline::ui
