#pragma once

#include <QWidget>

class QLabel;

namespace taktline::ui {

class Document;
class StationChart;

/// What the product mix does to the current line, as it is being typed.
class MixPreview : public QWidget {
    Q_OBJECT

public:
    explicit MixPreview(Document& document);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    Document& m_document;
    QLabel* m_summary;
    StationChart* m_chart;
};

} // namespace taktline::ui
