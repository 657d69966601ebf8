#include "ui/document/AnswerBook.h"

#include "core/front/Fingerprint.h"

#include <algorithm>

namespace taktline::ui {

std::shared_ptr<SolvedStudy> AnswerBook::find(std::span<const Study> studies, int index) const {
    const auto found = m_answers.find(keyAt(studies, index));
    return found == m_answers.end() ? nullptr : found->second;
}

void AnswerBook::put(std::span<const Study> studies, int index, std::shared_ptr<SolvedStudy> answer) {
    m_answers[keyAt(studies, index)] = std::move(answer);
}

void AnswerBook::followRenames(std::span<const Study> before, std::span<const Study> after) {
    if (std::ranges::is_permutation(before, after, {}, &Study::name, &Study::name) ||
        before.size() != after.size())
        return;
    std::vector<std::shared_ptr<SolvedStudy>> answers(before.size());
    for (int i = 0; i < std::ssize(before); ++i)
        answers[i] = std::move(m_answers[keyAt(before, i)]);
    for (int i = 0; i < std::ssize(after); ++i) {
        if (answers[i])
            answers[i]->study.name = after[i].name;
        put(after, i, std::move(answers[i]));
    }
}

void AnswerBook::followLine(const std::shared_ptr<const CheckedLine>& line) {
    for (const auto& [key, answer] : m_answers) {
        if (!answer || !solvesTheSame(*answer->line, *line, answer->study))
            continue;
        answer->line = line;
        // Views redraw a design only when its address changes.
        if (const std::optional<int> index = answer->chosenIndex()) {
            std::shared_ptr<const Design>& shown = answer->result.front[*index].design;
            shown = std::make_shared<const Design>(*shown);
        }
    }
}

AnswerBook::Key AnswerBook::keyAt(std::span<const Study> studies, int index) {
    const std::string& name = studies[index].name;
    return {name, std::ranges::count(studies.first(index), name, &Study::name)};
}

} // namespace taktline::ui
