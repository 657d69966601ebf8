#pragma once

#include "core/front/RunOptions.h"
#include "core/model/CheckedLine.h"

#include <span>
#include <stop_token>

namespace taktline {

/// A row in the table of methods.
struct Method {
    /// The value of `Study::method` and `--method`.
    std::string_view name;
    std::string_view summary;
    /// Why the method cannot answer the study, or nothing if it can.
    std::optional<std::string> (*refusal)(const CheckedLine&, const Study&);
    Result (*run)(const CheckedLine&, const Study&, const RunOptions&, const std::stop_token&,
                  const Observer&);
};

std::span<const Method> methods();

/// Answers the study with its method. Returns when the answer is proven, a limit of the options is reached,
/// or a stop is requested, always with what was found. Throws `InputError` if the study is nonsense for the
/// line or its method refuses it.
Result solve(const CheckedLine& line, const Study& study, const RunOptions& options = {},
             const std::stop_token& stop = {}, const Observer& observer = {});

} // namespace taktline
