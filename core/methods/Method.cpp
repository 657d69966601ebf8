#include "core/methods/Method.h"

#include "core/model/Diagnostic.h"
#include "core/model/Wording.h"

#include <algorithm>

namespace taktline {
namespace {

Decimal decimalOf(double number) {
    return Decimal::fromDouble(number).value_or(Decimal());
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
            throw InputError("The method " + std::string(method.name) + " has no parameter " + name +
                             ". It has " + (names.empty() ? "none" : listed(names)) + '.');
        if (value < decimalOf(parameter->least) || value > decimalOf(parameter->most) ||
            (parameter->isWhole && !value.isWhole()))
            throw InputError("The parameter " + name + " takes a " + (parameter->isWhole ? "whole " : "") +
                             "number from " + decimalOf(parameter->least).toString() + " to " +
                             decimalOf(parameter->most).toString() + ", not " + value.toString() + '.');
        settings[name] = value;
    }
    return settings;
}

} // namespace taktline
