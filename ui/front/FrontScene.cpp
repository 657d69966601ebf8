#include "ui/front/FrontScene.h"

#include "core/edit/NamedDesigns.h"
#include "core/model/Evaluator.h"
#include "core/model/Today.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"

namespace taktline::ui {
namespace {

class FrontWords {
    Q_DECLARE_TR_FUNCTIONS(FrontScene)

public:
    static QString value(const Metrics& metrics, const Values& values, Objective objective) {
        return tr("%1: %2").arg(Words::name(objective, metrics),
                                Words::amount(objective, values.number(objective), metrics));
    }

    static QString point(const SolvedStudy& answer, const FrontPoint& point) {
        QStringList lines;
        for (const Objective objective : answer.study.minimize) {
            const QString text = value(answer.line->metrics(), point.values, objective);
            const std::optional<double>& bound = point.bounds[objective];
            const bool open = !point.proven && bound && *bound < point.values.number(objective);
            lines << (open ? tr("%1 (cannot go below %2)").arg(text, amount(answer, objective, *bound))
                           : text);
        }
        lines << (point.proven ? tr("Proven optimal") : tr("Best found, not proven"));
        return lines.join(u'\n');
    }

    static QString currentLine() { return tr("Current line"); }

    static Landmark landmark(const QString& name, const Study& study, const Metrics& metrics,
                             const Evaluation& evaluation, const QPointF& at) {
        const QString label = evaluation.feasible() ? name : tr("%1 (breaks a limit or rule)").arg(name);
        QStringList lines{label};
        for (const Objective objective : study.minimize)
            lines << value(metrics, evaluation.values, objective);
        if (!evaluation.feasible())
            lines << qString(evaluation.violations.front().message);
        return {at, label, lines.join(u'\n'), evaluation.feasible()};
    }

private:
    static QString amount(const SolvedStudy& answer, Objective objective, double number) {
        return Words::amount(objective, number, answer.line->metrics());
    }
};

QPointF placeOf(const Values& values, const FrontAxes& axes) {
    return {values.number(axes.across), values.number(axes.up)};
}

FrontMark markOf(const FrontPoint& point, const FrontAxes& axes) {
    const QPointF at = placeOf(point.values, axes);
    const QPointF bound(point.bounds[axes.across].value_or(at.x()), point.bounds[axes.up].value_or(at.y()));
    return {at, point.proven ? at : bound, axes.colour ? point.values.number(*axes.colour) : 0, point.proven};
}

} // namespace

FrontAxes firstAxes(const SolvedStudy& answer) {
    const std::vector<Objective>& objectives = answer.study.minimize;
    const auto up = [&](const FrontPoint& point) { return point.values.number(objectives[1]); };
    const auto ends = std::ranges::minmax(answer.result.front, {}, up);
    return {objectives[0], objectives[1], objectives.size() > 2 ? std::optional(objectives[2]) : std::nullopt,
            up(ends.min) > 0 && up(ends.max) >= logarithmicFrom * up(ends.min)};
}

FrontScene frontScene(const SolvedStudy& answer, const FrontAxes& axes, const Judgement& judgement) {
    FrontScene scene{.axes = axes,
                     .metrics = answer.line->metrics(),
                     .chosen = answer.chosenIndex(),
                     .stepped = answer.study.minimize.size() == 2,
                     .scenarios = judgement.verdicts,
                     .cheapest = judgement.cheapest};
    for (const FrontPoint& point : answer.result.front)
        scene.marks.push_back(markOf(point, axes));
    for (int scenario = 0; scenario < std::ssize(scene.scenarios); ++scenario)
        for (std::size_t i = 0; i < scene.marks.size(); ++i)
            if (scene.scenarios[scenario].prefers[i])
                scene.marks[i].preferredBy.push_back(scenario);
    if (!scene.marks.empty()) {
        const auto [lowest, highest] = std::ranges::minmax(scene.marks, {}, &FrontMark::shade);
        scene.lowestShade = lowest.shade;
        scene.highestShade = highest.shade;
    }
    return scene;
}

std::vector<Landmark> landmarksOf(const CheckedLine& line, std::span<const NamedDesign> designs,
                                  const Study& study, const FrontAxes& axes) {
    std::vector<Landmark> landmarks;
    const auto add = [&](const QString& name, const Design& design) {
        const Evaluation evaluation = evaluate(line, study, design);
        if (std::ranges::count(evaluation.violations, Breach::Assignment, &Violation::breach) == 0)
            landmarks.push_back(FrontWords::landmark(name, study, line.metrics(), evaluation,
                                                     placeOf(evaluation.values, axes)));
    };
    // The project holds no schedule for the current line, so under parallel work its times are not known.
    if (line.currentStationCount() > 0 && study.work != Work::Parallel)
        add(FrontWords::currentLine(), todaysDesign(line, study));
    for (int slot = 0; slot < std::ssize(designs); ++slot)
        if (const NamedDesign& design = designs[slot]; hasCrews(design.work) == hasCrews(study.work))
            add(Words::design(design, slot).simplified(), resolveDesign(line, design));
    return landmarks;
}

QString describePoint(const SolvedStudy& answer, const FrontPoint& point) {
    return FrontWords::point(answer, point);
}

} // namespace taktline::ui
