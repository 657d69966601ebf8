#pragma once

#include "core/model/Metric.h"
#include "core/model/NamedDesign.h"
#include "ui/prefer/Judgement.h"

#include <QPointF>

namespace taktline::ui {

/// From this ratio of the highest point to the lowest, a logarithmic scale reads better.
inline constexpr double logarithmicFrom = 15;

/// Which objective each direction of the plot shows.
struct FrontAxes {
    Objective across = Objective::Stations;
    Objective up = Objective::CycleTime;
    std::optional<Objective> colour;
    /// For the upright axis.
    bool logarithmic = false;
};

struct FrontMark {
    QPointF at;
    /// How far a better design might still lie; the same as `at` once it is proven.
    QPointF bound;
    /// The value of the objective that colour shows.
    double shade = 0;
    bool proven = false;
    /// The places in `FrontScene::scenarios` of those that prefer it.
    std::vector<int> preferredBy;
};

/// A design from outside the front to compare it with, such as the current line.
struct Landmark {
    QPointF at;
    QString label;
    QString description;
    /// It keeps every limit and rule of the study.
    bool feasible = true;
};

/// What a front plot shows, in the objectives' own values.
struct FrontScene {
    FrontAxes axes;
    Metrics metrics;
    /// One for each point of the front, in its order.
    std::vector<FrontMark> marks;
    std::vector<Landmark> landmarks;
    std::optional<int> chosen;
    double lowestShade = 0;
    double highestShade = 0;
    /// Only a front of two objectives is a staircase.
    bool stepped = true;
    bool outOfDate = false;
    std::vector<ScenarioVerdict> scenarios;
    std::optional<int> cheapest;
};

/// The study's first objectives, of which it must have two; logarithmic where one point dwarfs the rest.
FrontAxes firstAxes(const SolvedStudy& answer);

/// Without landmarks.
FrontScene frontScene(const SolvedStudy& answer, const FrontAxes& axes, const Judgement& judgement = {});

/// The line's current stations and the named designs, judged by the study. Those that leave a task without a
/// station have no values to compare, and are left out.
std::vector<Landmark> landmarksOf(const CheckedLine& line, std::span<const NamedDesign> designs,
                                  const Study& study, const FrontAxes& axes);

/// The point's values and how sure they are, a line each.
QString describePoint(const SolvedStudy& answer, const FrontPoint& point);

} // namespace taktline::ui
