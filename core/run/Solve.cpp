#include "core/run/Solve.h"

#include "core/engine/Auto.h"
#include "core/model/Validation.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline {
namespace {

std::optional<std::string> refusesNothing(const CheckedLine& /*line*/, const Study& /*study*/) {
    return std::nullopt;
}

const Method& methodNamed(const std::string& name) {
    std::vector<std::string> names;
    for (const Method& method : methods()) {
        if (method.name == name)
            return method;
        names.emplace_back(method.name);
    }
    throw InputError("There is no method called " + name + ". The methods are: " + listed(names) + '.');
}

} // namespace

std::span<const Method> methods() {
    static constexpr std::array table{
        Method{"auto", "The default: searches station by station, with bounds and proofs", refusesNothing,
               engine::runAuto},
    };
    return table;
}

Result solve(const CheckedLine& line, const Study& study, const RunOptions& options,
             const std::stop_token& stop, const Observer& observer) {
    throwOnErrors(validate(line.data(), study));
    const Method& method = methodNamed(study.method);
    if (const std::optional<std::string> refusal = method.refusal(line, study))
        throw InputError(*refusal);
    return method.run(line, study, options, stop, observer);
}

} // namespace taktline
