#pragma once

#include "core/model/Objective.h"

#include <optional>
#include <string>

namespace taktline::cli {

/// The command line as typed. Numbers stay text until they are read as exact decimals.
struct Arguments {
    using Value = std::optional<std::string>;

    std::string file;
    std::string output;
    bool json = false;

    Value study;
    Value minimize;
    PerObjective<Value> limits;
    Value work;
    bool rebalance = false;
    Value method;
    Value scenario;

    Value timeLimit;
    Value threads;
    Value seed;
    Value workLimit;
    Value memory;

    Value exportPath;
    Value pick;

    bool shapesStudy() const {
        return study || minimize || limits != PerObjective<Value>() || work || rebalance || method;
    }
};

/// The flag that limits an objective, such as `--cycle-time`.
inline std::string flagOf(Objective objective) {
    std::string flag = "--";
    for (const char letter : keyOf(objective))
        flag += letter == '_' ? '-' : letter;
    return flag;
}

} // namespace taktline::cli
