#pragma once

#include "core/model/Design.h"
#include "core/model/Scenario.h"

#include <QWidget>

#include <memory>

class QLabel;
class QPushButton;

namespace taktline::ui {

class Document;

/// Offers to search a scenario's ranges where the front cannot show their best design. It shortlists that
/// design beside the one that beats it.
class RegionFinder : public QWidget {
    Q_OBJECT

public:
    explicit RegionFinder(Document& document);

    /// It is hidden unless the search could add to the present answer.
    void showScenario(const Scenario& scenario);

private:
    void search();

    Document& m_document;
    Scenario m_scenario;
    /// A design of the front that the outcome speaks of. Each run has its own.
    std::weak_ptr<const Design> m_frontDesign;
    QPushButton* m_button;
    QLabel* m_outcome;
};

} // namespace taktline::ui
