#pragma once

#include "core/model/Evaluator.h"
#include "core/prefer/Costing.h"

#include <QString>

namespace taktline::ui {

class Document;

/// A shortlisted design on today's line, measured under the current study.
struct Candidate {
    /// Its place in `Project::designs`.
    int slot = 0;
    QString name;
    Study study;
    Design design;
    Evaluation evaluation;
    /// It is as good as a proven point of the study's present front.
    bool proven = false;
    std::optional<DesignCost> cost;
};

/// In the order of the study's objectives, so that neighbours stand side by side. Empty if the line has
/// errors.
std::vector<Candidate> shortlistOf(const Document& document);

} // namespace taktline::ui
