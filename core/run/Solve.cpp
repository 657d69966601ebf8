#include "core/run/Solve.h"

#include "core/engine/Auto.h"
#include "core/methods/Families.h"
#include "core/model/Validation.h"

namespace taktline {
namespace {

std::vector<Method> allMethods() {
    using namespace published;
    std::vector<Method> table{{"auto", "The default: searches station by station, with bounds and proofs",
                               engine::refusalOfAuto, engine::runAuto}};
    for (const auto family :
         {paretoMethods, bdpMethods, spaceMethods, sweepMethods, immuneMethods, textbookMethods})
        std::ranges::move(family(), std::back_inserter(table));
    return table;
}

} // namespace

std::span<const Method> methods() {
    static const std::vector<Method> table = allMethods();
    return table;
}

const Method& methodNamed(const std::string& name) {
    std::string names;
    for (const Method& method : methods()) {
        if (method.name == name)
            return method;
        names.append(names.empty() ? "" : ", ").append(method.name);
    }
    throw InputError("There is no method called " + name + ". The methods are: " + names + '.');
}

Study readyToRun(const CheckedLine& line, Study study) {
    throwOnErrors(validate(line.data(), study));
    const Method& method = methodNamed(study.method);
    if (const std::optional<std::string> refusal = method.refusal(line, study))
        throw InputError("The method " + study.method + ' ' + *refusal +
                         (engine::refusalOfAuto(line, study) ? "" : " The method auto answers this study."));
    study.settings = fullSettings(method, study, line.taskCount());
    return study;
}

Result solve(const CheckedLine& line, const Study& study, const RunOptions& options,
             const std::stop_token& stop, const Observer& observer) {
    return methodNamed(study.method).run(line, readyToRun(line, study), options, stop, observer);
}

} // namespace taktline
