#pragma once

#include "core/model/Objective.h"

#include <optional>
#include <string>
#include <vector>

namespace taktline::cli {

/// The command line as typed. Numbers stay text until they are read as exact decimals.
struct Arguments {
    using Value = std::optional<std::string>;

    std::string file;
    /// What `update` brings up to date with the file.
    std::string project;
    std::string output;
    bool json = false;

    Value sheet;
    Value headingRow;
    std::vector<std::string> columns;
    Value precedence;
    Value matrix;
    bool rowOrder = false;
    Value decimal;
    Value encoding;
    Value direction;
    Value range;
    std::vector<std::string> taskRows;
    std::vector<std::string> skippedRows;
    Value repeats;
    Value timeUnit;

    Value staffTable;
    Value staffSheet;
    Value peopleIn;
    Value staffValues;
    Value staffLevels;
    std::vector<std::string> absent;

    Value study;
    Value minimize;
    PerObjective<Value> limits;
    std::vector<std::string> namedLimits;
    Value demand;
    Value available;
    bool exactly = false;
    Value maxCopies;
    Value work;
    Value shape;
    Value crewSize;
    bool rebalance = false;
    bool staff = false;
    Value productCap;
    Value method;
    std::vector<std::string> settings;
    Value scenario;

    Value timeLimit;
    Value threads;
    Value seed;
    Value workLimit;
    Value memory;

    /// What `compare` reads after `file`.
    std::vector<std::string> moreFiles;
    Value methods;
    Value indicator;
    Value seeds;
    bool boundFront = false;
    bool logCycle = false;

    Value buffer;
    Value bufferCurve;
    Value variation;
    Value units;

    Value exportPath;
    Value pick;
    Value paper;
    Value revision;
    bool noPersonalData = false;

    bool shapesStudy() const {
        return study || minimize || limits != PerObjective<Value>() || !namedLimits.empty() || demand ||
               available || exactly || maxCopies || work || shape || crewSize || rebalance || staff ||
               !absent.empty() || productCap || method || !settings.empty();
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
