#pragma once

#include "core/front/Result.h"
#include "core/model/CheckedLine.h"

#include <QString>

namespace taktline::ui {

enum class RunState { Running, Finished, Stopped, Failed };

/// A study's latest result, with the line and the question as they were when it was solved,
/// though with today's names.
struct SolvedStudy {
    /// Never null. The task indices of the designs refer to this line, not to the document's.
    std::shared_ptr<const CheckedLine> line;
    Study study;
    Result result;
    RunState state = RunState::Running;
    /// Why the run failed.
    QString error;
    /// The values of the point that the user chose. The front may since have improved on it.
    std::optional<Values> wanted;
    /// It comes from a file whose data have changed since the run: its designs fit, but answer nothing.
    bool outlived = false;
    /// Why the proofs that it was saved with do not count; empty if they do.
    QString withdrawal;

    /// Whether it holds a design, or a proof that there is none.
    bool hasFindings() const { return !result.front.empty() || result.status == Status::Infeasible; }

    /// The place in the front of the wanted point, or else of its nearest successor. Until the user chooses,
    /// it is the best compromise. Nothing if the front is empty.
    std::optional<int> chosenIndex() const;
    const FrontPoint* chosen() const;
};

} // namespace taktline::ui
