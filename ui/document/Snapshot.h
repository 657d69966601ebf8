#pragma once

#include "core/model/Project.h"
#include "ui/document/SolvedStudy.h"

#include <QStringList>

namespace taktline::ui {

/// A document at one moment. It is cheap to take, and another thread may use it.
struct Snapshot {
    struct Solved {
        /// What the study is called by now.
        std::string study;
        SolvedStudy answer;
        bool outOfDate = false;
    };

    std::shared_ptr<const Project> project;
    std::vector<Solved> solved;

    /// The project with its fronts, as a file holds it.
    Project whole() const;
};

struct RestoredAnswers {
    /// One for each study; null where it has none.
    std::vector<std::shared_ptr<SolvedStudy>> answers;
    /// A sentence for each front that is out of date or was dropped.
    QStringList warnings;
};

/// Checks a file's fronts against its line, which is null if it has errors.
RestoredAnswers restoreAnswers(const std::shared_ptr<const CheckedLine>& line, std::span<const Study> studies,
                               std::span<const SavedFront> fronts);

} // namespace taktline::ui
