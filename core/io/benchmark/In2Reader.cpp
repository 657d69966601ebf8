#include "core/io/benchmark/NumberedTasks.h"
#include "core/io/benchmark/Readers.h"
#include "core/io/text/Text.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline::io {
namespace {

bool isEndMark(const Row& row) {
    return pairIn(row) == std::pair(-1, -1);
}

bool isLink(const Row& row) {
    return pairIn(row) && !isEndMark(row);
}

bool startsLikeData(const Row& row) {
    return row.text.find_first_of("0123456789-,") == 0;
}

void readLinks(std::span<const Row> rows, NumberedTasks& tasks, Reading& reading) {
    auto end = std::ranges::find_if(rows, isEndMark);
    if (end == rows.end()) {
        while (end != rows.begin() && !startsLikeData(*(end - 1)))
            --end;
        if (end == rows.end())
            reading.warn(0, "The file has no end mark -1,-1. Check that it is complete.");
        else
            reading.warn(end->line,
                         "The file has no end mark -1,-1. The text from here on is taken for a note.");
    }
    for (const Row& row : std::span(rows.begin(), end))
        tasks.addLink(row);
    // Notes after the end mark may list links that were taken out.
    if (const auto stray = std::find_if(end, rows.end(), isLink); stray != rows.end())
        reading.warn(stray->line, "Not read, as all after the end mark is a note: " +
                                      counted(std::count_if(stray, rows.end(), isLink), "link") +
                                      ", starting with " + excerpt(stray->text) + '.');
}

} // namespace

Project readIn2(std::string_view text, Reading& reading) {
    const std::vector<Row> rows = rowsOf(text);
    if (rows.empty())
        reading.fail(0, "The file is empty.");
    NumberedTasks tasks(reading, rows.front());
    // A time with a decimal comma could not be told from a link, so the times end at the first pair.
    int next = 1;
    for (; next <= tasks.count() && next < std::ssize(rows) && !pairIn(rows[next]); ++next)
        tasks.setTime(rows[next].line, next, rows[next].text);
    if (next > tasks.count())
        readLinks(std::span(rows).subspan(next), tasks, reading);
    else if (next < std::ssize(rows))
        reading.error(rows[next].line, "Expected the time of task " + std::to_string(next) +
                                           ", such as 12.5, but found " + excerpt(rows[next].text) + '.');
    Project project;
    project.line.tasks = std::move(tasks).finish();
    return project;
}

} // namespace taktline::io
