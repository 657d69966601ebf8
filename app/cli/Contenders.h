#pragma once

#include "app/cli/Arguments.h"
#include "core/run/Comparison.h"

namespace taktline::cli {

/// Who runs on a file with this study: those of `--methods`, or else the `suitable` ones, with what `--set`
/// gives them. Throws `InputError`.
std::vector<Contender> contendersOf(const Arguments& arguments, const Study& study,
                                    std::span<const Method* const> suitable);

} // namespace taktline::cli
