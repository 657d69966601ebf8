#pragma once

#include "core/io/table/Import.h"
#include "core/io/table/TableFile.h"
#include "tests/support/Checks.h"

namespace taktline::test::tables {

inline io::LoadedProject imported(const std::string& bytes, const io::ImportOptions& options = {},
                                  const std::string& links = {}) {
    const io::Grid grid = io::readGrid(bytes, "t", options.encoding);
    const io::Grid second = io::readGrid(links, "links");
    return io::projectOf(io::importTable(grid, options, links.empty() ? nullptr : &second),
                         io::Advice::Flags);
}

/// Each task as `id/name=time<after`, or the errors.
inline std::string read(const std::string& bytes, const io::ImportOptions& options = {},
                        const std::string& links = {}) {
    try {
        std::string text;
        for (const Task& task : imported(bytes, options, links).project.line.tasks) {
            text += (text.empty() ? "" : " ") + task.id + (task.name.empty() ? "" : '/' + task.name) + '=' +
                    task.time.toString();
            for (const TaskId& id : task.after)
                text += '<' + id;
        }
        return text;
    } catch (const InputError& error) {
        return error.what();
    }
}

inline std::string warningsOf(const std::string& bytes, const io::ImportOptions& options = {}) {
    return test::textOf(imported(bytes, options).diagnostics);
}

/// Cells in a row of a workbook: a number, or XML for anything else.
inline std::string row(std::initializer_list<std::string> cells) {
    std::string xml = "<row>";
    for (const std::string& cell : cells)
        xml += cell.starts_with('<')
                   ? cell
                   : (parseDecimal(cell).ok() ? "<c><v>" : "<c t=\"str\"><v>") + cell + "</v></c>";
    return xml + "</row>";
}

/// The options after the user has given this answer to the first question.
inline io::ImportOptions answered(const std::string& bytes, std::string_view label,
                                  io::ImportOptions options = {}) {
    const io::Grid grid = io::readGrid(bytes, "t");
    for (const io::Finding& finding : io::importTable(grid, options).findings) {
        for (const io::Answer& answer : finding.answers) {
            if (answer.label.find(label) != std::string::npos) {
                answer.give(options);
                return options;
            }
        }
    }
    throw std::runtime_error("No question has the answer " + std::string(label));
}

} // namespace taktline::test::tables
