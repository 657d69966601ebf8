#pragma once

#include "core/front/RunOptions.h"
#include "core/model/CheckedLine.h"
#include "core/model/Study.h"

#include <stop_token>

namespace taktline {

/// A number that steers a method. A switch is 0 or 1.
struct Parameter {
    std::string_view name;
    std::string_view meaning;
    double usual = 0;
    double least = 0;
    double most = 1;
    bool isWhole = false;
    /// In place of `usual`, where the paper tuned the value to the number of tasks.
    double (*bySize)(int tasks) = nullptr;

    double usualFor(int tasks) const { return bySize ? bySize(tasks) : usual; }
};

/// A row in the table of methods.
struct Method {
    /// The value of `Study::method` and `--method`.
    std::string_view name;
    std::string_view summary;
    /// Why the method cannot answer the study, as the end of a sentence that starts with its name.
    /// Nothing if it can.
    std::optional<std::string> (*refusal)(const CheckedLine&, const Study&);
    /// The study's settings hold a value for every parameter.
    Result (*run)(const CheckedLine&, const Study&, const RunOptions&, const std::stop_token&,
                  const Observer&);
    std::vector<Parameter> parameters;
};

/// The study's settings, with the usual value for each that it leaves out. Throws `InputError` for a name
/// that the method does not know or a value out of range.
Settings fullSettings(const Method& method, const Study& study, int tasks);

} // namespace taktline
