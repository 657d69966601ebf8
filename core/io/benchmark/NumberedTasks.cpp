#include "core/io/benchmark/NumberedTasks.h"

#include "core/io/text/Text.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"

#include <charconv>

namespace taktline::io {
namespace {

std::optional<int> integerIn(std::string_view text) {
    int value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

} // namespace

std::vector<Row> rowsOf(std::string_view text) {
    std::vector<Row> rows;
    int number = 0;
    for (const std::string_view line : split(text, '\n')) {
        ++number;
        if (!trimmed(line).empty())
            rows.push_back({number, std::string(trimmed(line))});
    }
    return rows;
}

std::optional<std::pair<int, int>> pairIn(const Row& row) {
    const std::string_view text = row.text;
    std::size_t separator = text.find_first_of(",;");
    if (separator == std::string_view::npos)
        separator = text.find_first_of(" \t");
    if (separator == std::string_view::npos)
        return std::nullopt;
    const std::optional<int> first = integerIn(trimmed(text.substr(0, separator)));
    const std::optional<int> second = integerIn(trimmed(text.substr(separator + 1)));
    return first && second ? std::optional(std::pair(*first, *second)) : std::nullopt;
}

Decimal amountIn(Reading& reading, int line, std::string_view text, const std::string& what) {
    const std::vector<std::string_view> parts = split(text, ',');
    if (parts.size() != 2 || !isDigits(parts[0]) || !isDigits(parts[1]))
        return reading.decimal(line, text, what);
    const std::string withPoint = std::string(parts[0]).append(".").append(parts[1]);
    if (parts[1].size() == 3 && parts[0].size() <= 3 && !parts[0].starts_with('0'))
        reading.error(line, what + ", " + excerpt(text) + ", is ambiguous. Write " + withPoint + " or " +
                                std::string(parts[0]).append(parts[1]) + '.');
    return reading.decimal(line, withPoint, what);
}

NumberedTasks::NumberedTasks(Reading& reading, const Row& count)
    : m_reading(reading), m_countLine(count.line) {
    const int tasks = integerIn(count.text).value_or(0);
    if (tasks < 1 || tasks > mostTasks)
        reading.fail(count.line, "Expected the number of tasks, from 1 to " + std::to_string(mostTasks) +
                                     ", but found " + excerpt(count.text) + '.');
    for (int number = 1; number <= tasks; ++number)
        m_tasks.push_back({.id = std::to_string(number)});
    m_timed.resize(m_tasks.size());
}

void NumberedTasks::setTime(int line, int task, std::string_view time) {
    if (!checkTask(line, task, "A time"))
        return;
    if (m_timed[task - 1])
        m_reading.error(line, "Task id " + std::to_string(task) + " is repeated: it has a time already.");
    m_timed[task - 1] = true;
    m_tasks[task - 1].time = amountIn(m_reading, line, time, "The time of task " + std::to_string(task));
    m_reading.places().add({Section::Tasks, task - 1}, line);
}

void NumberedTasks::addLink(const Row& row) {
    const std::optional<std::pair<int, int>> link = pairIn(row);
    const std::string user = "The link " + excerpt(row.text);
    if (!link)
        m_reading.error(row.line, "Expected a link such as 3,7 but found " + excerpt(row.text) + '.');
    else if (checkTask(row.line, link->first, user) && checkTask(row.line, link->second, user))
        m_tasks[link->second - 1].after.push_back(std::to_string(link->first));
}

std::vector<Task> NumberedTasks::finish() && {
    std::vector<std::string> untimed;
    for (std::size_t i = 0; i < m_tasks.size(); ++i)
        if (!m_timed[i])
            untimed.push_back(m_tasks[i].id);
    if (!untimed.empty())
        m_reading.error(m_countLine, "The file announces " + counted(count(), "task") +
                                         ", but gives no time for " +
                                         (untimed.size() == 1 ? "task " : "tasks ") + listed(untimed) + '.');
    return std::move(m_tasks);
}

bool NumberedTasks::checkTask(int line, int task, const std::string& user) {
    const bool known = task >= 1 && task <= count();
    if (!known)
        m_reading.error(line, user + " names the unknown task " + std::to_string(task) +
                                  ". The tasks are 1 to " + std::to_string(count()) + '.');
    return known;
}

} // namespace taktline::io
