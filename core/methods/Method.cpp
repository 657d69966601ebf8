#include "core/methods/Method.h"

#include "core/model/Diagnostic.h"
#include "core/model/Statement.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline {
namespace {

Decimal decimalOf(double number) {
    return Decimal::fromDouble(number).value_or(Decimal());
}

void checkRange(const Parameter& parameter, Decimal value) {
    const Decimal least = decimalOf(parameter.least);
    const Decimal most = decimalOf(parameter.most);
    if (value >= least && value <= most && (!parameter.isWhole || value.isWhole()))
        return;
    const char* pattern = parameter.isWhole ? "The parameter %1 takes a whole number from %2 to %3, not %4."
                                            : "The parameter %1 takes a number from %2 to %3, not %4.";
    throw InputError(
        filled(pattern, {std::string(parameter.name), least.toString(), most.toString(), value.toString()})
            .text);
}

} // namespace

Settings fullSettings(const Method& method, const Study& study, int tasks) {
    Settings settings;
    std::vector<std::string> names;
    for (const Parameter& parameter : method.parameters)
        settings[names.emplace_back(parameter.name)] = decimalOf(parameter.usualFor(tasks));
    for (const auto& [name, value] : study.settings) {
        const auto parameter = std::ranges::find(method.parameters, name, &Parameter::name);
        if (parameter == method.parameters.end())
            throw InputError(filled(names.empty() ? "The method %1 has no parameter %2. It has none."
                                                  : "The method %1 has no parameter %2. It has %3.",
                                    {std::string(method.name), name, listed(names)})
                                 .text);
        checkRange(*parameter, value);
        settings[name] = value;
    }
    return settings;
}

} // namespace taktline
