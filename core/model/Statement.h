#pragma once

#include "core/model/CheckedLine.h"

#include <initializer_list>

namespace taktline {

/// Where a text names a task, in bytes.
struct Mention {
    int offset = 0;
    int length = 0;
    TaskIndex task = 0;

    bool operator==(const Mention&) const = default;
};

/// Text that knows which tasks it names, since an id such as `3` cannot be told from any other number.
struct Statement {
    Statement() = default;
    Statement(std::string plain) : text(std::move(plain)) {}

    Statement& operator+=(const Statement& more);

    std::string text;
    /// In the order of the text.
    std::vector<Mention> mentions;
};

/// The pattern with `%1` to `%9` replaced. A placeholder within an argument stays as it is.
Statement filled(std::string_view pattern, std::span<const Statement> arguments);
inline Statement filled(std::string_view pattern, std::initializer_list<Statement> arguments) {
    return filled(pattern, std::span(arguments));
}

Statement mentionOf(const CheckedLine& line, TaskIndex task);
/// "A, B and C". Beyond `most` it ends in "and 12 more".
Statement mentionOf(const CheckedLine& line, std::span<const TaskIndex> tasks, std::size_t most = 8);

/// The task's only-at rule as a sentence.
Statement describeOnlyAt(const CheckedLine& line, TaskIndex task);

} // namespace taktline
