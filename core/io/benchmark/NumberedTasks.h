#pragma once

#include "core/io/text/Reading.h"

namespace taktline::io {

/// A line of a file that is not blank, trimmed.
struct Row {
    int line = 0;
    std::string text;
};

std::vector<Row> rowsOf(std::string_view text);

/// The two whole numbers of a row such as `3,7` or `3 7`.
std::optional<std::pair<int, int>> pairIn(const Row& row);

/// Takes a decimal comma too, unless it could separate thousands.
Decimal amountIn(Reading& reading, int line, std::string_view text, const std::string& what);

/// The tasks of a benchmark file, whose ids are the numbers from 1.
class NumberedTasks {
public:
    /// Takes the row that gives the number of tasks.
    NumberedTasks(Reading& reading, const Row& count);

    int count() const { return static_cast<int>(m_tasks.size()); }
    void setTime(int line, int task, std::string_view time);
    void addLink(const Row& row);
    /// Reports the tasks that got no time.
    std::vector<Task> finish() &&;

private:
    bool checkTask(int line, int task, const std::string& user);

    Reading& m_reading;
    int m_countLine;
    std::vector<Task> m_tasks;
    std::vector<bool> m_timed;
};

} // namespace taktline::io
