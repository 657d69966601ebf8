#pragma once

#include "core/methods/Method.h"

namespace taktline {

/// The table of methods; `auto` is the first.
std::span<const Method> methods();

/// Throws `InputError` if there is none.
const Method& methodNamed(const std::string& name);

/// The study as its method takes it, with a value for every parameter. Throws `InputError` if the study is
/// nonsense for the line, its method refuses it, or a setting is wrong.
Study readyToRun(const CheckedLine& line, Study study);

/// Answers the study with its method. Returns when the answer is proven, a limit of the options is reached,
/// or a stop is requested, always with what was found. Throws like `readyToRun`.
Result solve(const CheckedLine& line, const Study& study, const RunOptions& options = {},
             const std::stop_token& stop = {}, const Observer& observer = {});

} // namespace taktline
