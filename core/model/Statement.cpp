#include "core/model/Statement.h"

#include "core/model/Wording.h"

#include <algorithm>

namespace taktline {

Statement& Statement::operator+=(const Statement& more) {
    for (Mention mention : more.mentions) {
        mention.offset += static_cast<int>(text.size());
        mentions.push_back(mention);
    }
    text += more.text;
    return *this;
}

Statement filled(std::string_view pattern, std::span<const Statement> arguments) {
    Statement whole;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int place = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1] - '1' : -1;
        if (place >= 0 && place < std::ssize(arguments)) {
            whole += arguments[place];
            ++i;
        } else {
            whole.text += pattern[i];
        }
    }
    return whole;
}

Statement mentionOf(const CheckedLine& line, TaskIndex task) {
    Statement id(line.task(task).id);
    id.mentions.push_back({0, static_cast<int>(id.text.size()), task});
    return id;
}

Statement mentionOf(const CheckedLine& line, std::span<const TaskIndex> tasks, std::size_t most) {
    if (tasks.size() == 1)
        return mentionOf(line, tasks.front());
    Statement first;
    for (const TaskIndex task : tasks.first(std::min(tasks.size() - 1, most))) {
        first.text += first.mentions.empty() ? "" : ", ";
        first += mentionOf(line, task);
    }
    return tasks.size() > most ? filled("%1 and %2 more", {first, std::to_string(tasks.size() - most)})
                               : filled("%1 and %2", {first, mentionOf(line, tasks.back())});
}

Statement describeOnlyAt(const CheckedLine& line, TaskIndex task) {
    std::vector<std::string> numbers;
    for (const int station : line.onlyAt(task))
        numbers.push_back(std::to_string(station));
    return filled(numbers.size() == 1 ? "Task %1 can be done only at station %2."
                                      : "Task %1 can be done only at stations %2.",
                  {mentionOf(line, task), listed(numbers)});
}

} // namespace taktline
