#include "app/cli/Contenders.h"

#include "app/cli/Flags.h"
#include "app/cli/Request.h"
#include "core/io/text/Text.h"
#include "core/model/Statement.h"

#include <algorithm>

namespace taktline::cli {
namespace {

/// Beside its method's parameters, a contender has `seconds` and `steer`.
void give(Contender& contender, const std::string& name, Decimal value, const Arguments& arguments,
          const char* flag) {
    if (name == "seconds") {
        contender.timeLimit = std::chrono::duration<double>(std::min(value.toDouble(), 1e9));
    } else if (name == "steer") {
        if (!arguments.scenario)
            throw InputError("There is nothing to steer by. Add --scenario.", flag);
        if (value != Decimal(0) && value != Decimal(1))
            throw InputError(filled("The setting steer takes 0 or 1, not %1.", {value.toString()}).text,
                             flag);
        contender.isSteered = value == Decimal(1);
    } else {
        contender.settings[name] = value;
    }
}

/// A setting goes to the method named before its point, or else to each that has such a parameter.
void shareOut(const Arguments& arguments, std::vector<Contender>& contenders) {
    for (const auto& [key, value] : settingsOf(arguments)) {
        const std::size_t point = key.find('.');
        const std::string name = key.substr(point + 1);
        bool taken = false;
        for (Contender& contender : contenders) {
            const bool applies =
                point == std::string::npos
                    ? std::ranges::count(methodNamed(contender.method).parameters, name, &Parameter::name) > 0
                    : contender.method == key.substr(0, point);
            if (applies)
                give(contender, name, value, arguments, "--set");
            taken = taken || applies;
        }
        if (!taken)
            throw InputError("None of the compared methods has the parameter " + io::excerpt(key) + '.',
                             "--set");
    }
}

/// Those that follow the method in its label.
void takeOwnSettings(Contender& contender, const Arguments& arguments) {
    const std::vector<std::string_view> parts = io::split(contender.label, ':');
    std::vector<std::string> names;
    for (std::size_t i = 1; i < parts.size(); ++i) {
        const std::size_t sign = parts[i].find('=');
        const std::string name(io::trimmed(parts[i].substr(0, sign)));
        if (sign == std::string_view::npos || name.empty())
            throw InputError(
                filled("Expected METHOD:NAME=VALUE, but found %1.", {io::excerpt(contender.label)}).text,
                "--methods");
        if (std::ranges::count(names, name) > 0)
            throw InputError(
                filled("%1 sets %2 twice. Leave one out.", {io::excerpt(contender.label), io::excerpt(name)})
                    .text,
                "--methods");
        give(contender, names.emplace_back(name),
             amountOf("--methods", std::string(io::trimmed(parts[i].substr(sign + 1)))), arguments,
             "--methods");
    }
}

Contender contenderCalled(std::string_view label) {
    const std::string_view method = io::trimmed(label.substr(0, label.find(':')));
    if (method.find('=') != std::string_view::npos)
        throw InputError(filled("%1 is a setting, not a method. Join it to its method with a colon, as in "
                                "macs:q0=0.5:rho=0.1.",
                                {io::excerpt(method)})
                             .text,
                         "--methods");
    if (method.empty())
        throw InputError("A method's name is missing. Write a list such as auto,nsga2.", "--methods");
    return {.method = std::string(methodNamed(std::string(method)).name), .label = std::string(label)};
}

} // namespace

std::vector<Contender> contendersOf(const Arguments& arguments, const Study& study,
                                    std::span<const Method* const> suitable) {
    std::vector<Contender> contenders;
    if (arguments.methods)
        for (const std::string_view label : io::split(*arguments.methods, ','))
            contenders.push_back(contenderCalled(io::trimmed(label)));
    else
        for (const Method* method : suitable)
            contenders.push_back(contenderCalled(method->name));
    for (Contender& contender : contenders)
        if (contender.method == study.method && arguments.settings.empty())
            contender.settings = study.settings;
    shareOut(arguments, contenders);
    for (Contender& contender : contenders)
        takeOwnSettings(contender, arguments);
    return contenders;
}

} // namespace taktline::cli
