#pragma once

#include "ui/prefer/Judgement.h"

#include <functional>

namespace taktline::ui {

/// A column of the table of a front. Its functions take a design's place, and hold what they need.
struct FrontColumn {
    QString heading;
    std::function<QString(int)> text;
    /// What the column sorts by.
    std::function<double(int)> rank;
    bool isNumber = true;
    /// The place in the project of the scenario that the column stands for.
    std::optional<int> scenario;
    /// If its texts are costly, one that is as wide as any.
    QString widest;
};

/// The objectives, the people, output and efficiency, the own costs, a column for each shown scenario, and
/// the proof.
std::vector<FrontColumn> frontColumns(const SolvedStudy& answer, const Judgement& judgement);

} // namespace taktline::ui
