#pragma once

#include "ui/document/SolvedStudy.h"

#include <map>

namespace taktline::ui {

/// Each study's latest answer. A study is known by its name, so its answer follows it through a reordering,
/// and is still there when its deletion is undone.
class AnswerBook {
public:
    /// Null if the study has not been solved.
    std::shared_ptr<SolvedStudy> find(std::span<const Study> studies, int index) const;
    void put(std::span<const Study> studies, int index, std::shared_ptr<SolvedStudy> answer);
    /// Lets the answers follow the studies that an edit has renamed.
    void followRenames(std::span<const Study> before, std::span<const Study> after);
    /// Moves each answer that holds for this line too over to it, so that it shows the new names.
    void followLine(const std::shared_ptr<const CheckedLine>& line);

private:
    /// The name, and how many studies before this one share it.
    using Key = std::pair<std::string, std::ptrdiff_t>;
    static Key keyAt(std::span<const Study> studies, int index);

    std::map<Key, std::shared_ptr<SolvedStudy>> m_answers;
};

} // namespace taktline::ui
