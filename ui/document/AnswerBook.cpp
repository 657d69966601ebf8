#include "ui/document/AnswerBook.h"

#include <algorithm>

namespace taktline::ui {

std::shared_ptr<Answer> AnswerBook::find(std::span<const Study> studies, int index) const {
    const auto found = m_answers.find(keyAt(studies, index));
    return found == m_answers.end() ? nullptr : found->second;
}

void AnswerBook::put(std::span<const Study> studies, int index, std::shared_ptr<Answer> answer) {
    m_answers[keyAt(studies, index)] = std::move(answer);
}

void AnswerBook::followRenames(std::span<const Study> before, std::span<const Study> after) {
    if (std::ranges::is_permutation(before, after, {}, &Study::name, &Study::name) ||
        before.size() != after.size())
        return;
    std::vector<std::shared_ptr<Answer>> answers(before.size());
    for (int i = 0; i < std::ssize(before); ++i)
        answers[i] = std::move(m_answers[keyAt(before, i)]);
    for (int i = 0; i < std::ssize(after); ++i)
        put(after, i, std::move(answers[i]));
}

AnswerBook::Key AnswerBook::keyAt(std::span<const Study> studies, int index) {
    const std::string& name = studies[index].name;
    return {name, std::ranges::count(studies.first(index), name, &Study::name)};
}

} // namespace taktline::ui
