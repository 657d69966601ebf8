#include "core/io/benchmark/NumberedTasks.h"
#include "core/io/benchmark/Readers.h"
#include "core/io/text/Text.h"
#include "core/model/Statement.h"

#include <algorithm>

namespace taktline::io {
namespace {

/// The sections of a file, each under its `<title>`. Asking for one is what makes it known.
class AlbSections {
public:
    AlbSections(std::string_view text, Reading& reading) : m_reading(reading) {
        for (Row& row : rowsOf(text)) {
            if (!row.text.starts_with('<') || !row.text.ends_with('>')) {
                addRow(std::move(row));
                continue;
            }
            std::string title = lowerCase(trimmed(std::string_view(row.text).substr(1, row.text.size() - 2)));
            if (m_ended)
                reading.warn(row.line,
                             "The section " + excerpt(row.text) + " stands after <end> and is not read.");
            else if (title == "end")
                m_ended = true;
            else
                m_parts.push_back({std::move(title), row.line});
        }
    }

    /// Null if the section is missing.
    const std::vector<Row>* rows(std::string_view title) {
        m_known.push_back(title);
        const Part* found = nullptr;
        for (const Part& part : m_parts) {
            if (part.title == title && found)
                m_reading.fail(part.line, "The section <" + part.title + "> is repeated. Keep one.");
            if (part.title == title)
                found = &part;
        }
        return found ? &found->rows : nullptr;
    }

    /// Null if the section is missing or empty.
    const Row* value(std::string_view title) {
        const std::vector<Row>* found = rows(title);
        if (!found || found->empty())
            return nullptr;
        if (found->size() > 1)
            m_reading.error((*found)[1].line, "The section <" + std::string(title) +
                                                  "> takes one value, but goes on with " +
                                                  excerpt((*found)[1].text) + '.');
        return &found->front();
    }

    void warnOfTheRest() const {
        for (const Part& part : m_parts)
            if (std::ranges::find(m_known, part.title) == m_known.end() && !part.rows.empty())
                m_reading.warn(part.line, "The section <" + printable(part.title) +
                                              "> is not read, so designs take no account of it." +
                                              didYouMean(part.title, m_known));
        if (!m_ended)
            m_reading.warn(0, "The file has no <end> mark. Check that it is complete.");
    }

private:
    struct Part {
        std::string title;
        int line = 0;
        std::vector<Row> rows;
    };

    void addRow(Row row) {
        if (m_parts.empty())
            m_reading.warn(row.line, "This line stands before the first section and is not read: " +
                                         excerpt(row.text) + '.');
        else if (!m_ended)
            m_parts.back().rows.push_back(std::move(row));
        else if (pairIn(row))
            m_reading.warn(row.line, excerpt(row.text) + " stands after <end> and is not read.");
    }

    Reading& m_reading;
    std::vector<Part> m_parts;
    std::vector<std::string_view> m_known;
    bool m_ended = false;
};

void readTime(const Row& row, NumberedTasks& tasks, Reading& reading) {
    const std::string_view text = row.text;
    const std::size_t gap = text.find_first_of(" \t");
    if (gap == std::string_view::npos || !isDigits(text.substr(0, gap)))
        reading.error(row.line, "Expected a task's number and its time, such as 3 45, but found " +
                                    excerpt(text) + '.');
    else
        tasks.setTime(row.line, reading.wholeNumber(row.line, text.substr(0, gap), "The task's number"),
                      trimmed(text.substr(gap)));
}

void readSides(const std::vector<Row>& rows, std::vector<Task>& tasks, Reading& reading) {
    static const std::map<std::string, Side> sides{
        {"l", Side::Left}, {"r", Side::Right}, {"e", Side::Either}};
    std::vector<bool> hasSide(tasks.size());
    for (const Row& row : rows) {
        const std::string_view text = row.text;
        const std::size_t gap = std::min(text.find_first_of(" \t"), text.size());
        const auto side = sides.find(lowerCase(trimmed(text.substr(gap))));
        if (!isDigits(text.substr(0, gap)) || side == sides.end()) {
            reading.error(
                row.line,
                filled("Expected a task's number and L, R or E, such as 3 L, but found %1.", {excerpt(text)})
                    .text);
            continue;
        }
        const int number = reading.wholeNumber(row.line, text.substr(0, gap), "The task's number");
        if (number < 1 || number > std::ssize(tasks) || hasSide[number - 1]) {
            reading.error(row.line,
                          filled("Task %1 does not exist, or has a direction already. Remove this line.",
                                 {std::to_string(number)})
                              .text);
            continue;
        }
        hasSide[number - 1] = true;
        tasks[number - 1].side = side->second;
    }
    if (const auto missing = std::ranges::find(hasSide, false); missing != hasSide.end())
        reading.error(0, filled("Task %1 has no direction. Give it L, R or E under <task directions>.",
                                {std::to_string(missing - hasSide.begin() + 1)})
                             .text);
}

void addStudy(Project& project, Study study, Objective given, const Row* row, Reading& reading) {
    if (!row)
        return;
    study.limits[given] =
        amountIn(reading, row->line, row->text, "The limit on " + std::string(labelOf(given)));
    reading.places().add({Section::Studies, static_cast<int>(project.studies.size())}, row->line);
    project.studies.push_back(std::move(study));
}

} // namespace

Project readAlb(std::string_view text, Reading& reading) {
    AlbSections sections(text, reading);
    const Row* count = sections.value("number of tasks");
    const std::vector<Row>* times = sections.rows("task times");
    if (!count || !times)
        reading.fail(0, std::string("An .alb file needs the section ") +
                            (count ? "<task times>" : "<number of tasks>") + ", which is missing or empty.");
    NumberedTasks tasks(reading, *count);
    for (const Row& row : *times)
        readTime(row, tasks, reading);
    if (const std::vector<Row>* links = sections.rows("precedence relations"))
        for (const Row& row : *links)
            tasks.addLink(row);
    else
        reading.warn(0,
                     "The file has no section <precedence relations>, so the tasks may come in any order.");

    Project project;
    project.line.tasks = std::move(tasks).finish();
    Study fewest{.name = "Fewest stations", .minimize = {Objective::Stations}};
    Study shortest{.name = "Shortest cycle time", .minimize = {Objective::CycleTime}};
    if (const std::vector<Row>* directions = sections.rows("task directions")) {
        readSides(*directions, project.line.tasks, reading);
        fewest.work = shortest.work = Work::TwoSided;
        fewest.minimize.push_back(operatorsObjective);
    }
    addStudy(project, fewest, Objective::CycleTime, sections.value("cycle time"), reading);
    addStudy(project, shortest, Objective::Stations, sections.value("number of stations"), reading);
    // The order strength follows from the links, so nothing is lost with it.
    sections.value("order strength");
    sections.warnOfTheRest();
    return project;
}

} // namespace taktline::io
