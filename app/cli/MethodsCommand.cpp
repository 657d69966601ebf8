#include "app/cli/Commands.h"
#include "app/cli/Console.h"
#include "app/cli/Json.h"
#include "app/cli/TextTable.h"
#include "core/run/Solve.h"

#include <algorithm>

namespace taktline::cli {
namespace {

std::string usualText(const Parameter& parameter) {
    return parameter.bySize ? "by size" : numberText(parameter.usual);
}

Json parameterJson(const Parameter& parameter) {
    return objectOf({{"name", stringOf(parameter.name)},
                     {"meaning", stringOf(parameter.meaning)},
                     {"default", parameter.bySize ? "null" : numberText(parameter.usual)},
                     {"least", numberText(parameter.least)},
                     {"most", numberText(parameter.most)}});
}

Json methodJson(const Method& method) {
    return objectOf({{"name", stringOf(method.name)},
                     {"summary", stringOf(method.summary)},
                     {"parameters", arrayOf(method.parameters, parameterJson, "\n    ")}});
}

} // namespace

ExitStatus methodsCommand(const Arguments& arguments) {
    std::string text;
    for (const Method& method : methods()) {
        text.append(method.name).append(": ").append(method.summary).append("\n");
        for (const Parameter& parameter : method.parameters) {
            std::string setting = "    " + std::string(parameter.name) + '=' + usualText(parameter);
            setting.resize(std::max<std::size_t>(setting.size() + 1, 26), ' ');
            text.append(setting).append(parameter.meaning).append("\n");
        }
    }
    printResult(arguments.json ? objectOf({{"methods", arrayOf(methods(), methodJson, "\n  ")}}) + '\n'
                               : text);
    return ExitStatus::Success;
}

} // namespace taktline::cli
