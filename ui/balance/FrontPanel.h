#pragma once

#include "ui/front/FrontScene.h"

#include <QFrame>

class QCheckBox;
class QComboBox;
class QLabel;

namespace taktline::ui {

class Document;
class FrontPlot;
class FrontTable;

/// The verdict on the current study and, if it has several objectives, its front as a plot and a table.
class FrontPanel : public QFrame {
    Q_OBJECT

public:
    /// `advice` gets a button beside the verdict.
    FrontPanel(Document& document, QAction* advice);

    /// As the plot has them now; nothing without a plot.
    std::optional<FrontAxes> axes() const;

private:
    QLayout* makeHeader(QAction* advice);
    void refresh();
    void offerAxes(const std::vector<Objective>& objectives, const Metrics& metrics);
    void pickAxis(Objective& axis, Objective& other, int index);
    FrontScene sceneOf(const SolvedStudy& answer, const Judgement& judgement);

    Document& m_document;
    QLabel* m_headline;
    QLabel* m_details;
    QWidget* m_axisChoice;
    QComboBox* m_across;
    QComboBox* m_up;
    QCheckBox* m_logarithmic;
    QWidget* m_body;
    FrontPlot* m_plot;
    FrontTable* m_table;
    std::vector<Objective> m_objectives;
    QStringList m_axisNames;
    FrontAxes m_axes;
    /// Nothing until the user decides; the front's spread decides until then.
    std::optional<bool> m_wantsLogarithmic;
};

} // namespace taktline::ui
