#include "ui/front/FrontScene.h"

#include "core/model/Evaluator.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/document/CurrentLine.h"

namespace taktline::ui {
namespace {

class FrontWords {
    Q_DECLARE_TR_FUNCTIONS(FrontScene)

public:
    static QString value(const Answer& answer, const Values& values, Objective objective) {
        return tr("%1: %2").arg(Words::name(objective), amount(answer, objective, values.number(objective)));
    }

    static QString point(const Answer& answer, const FrontPoint& point) {
        QStringList lines;
        for (const Objective objective : answer.study.minimize) {
            const QString text = value(answer, point.values, objective);
            const std::optional<double>& bound = point.bounds[objective];
            const bool open = !point.proven && bound && *bound < point.values.number(objective);
            lines << (open ? tr("%1 (cannot go below %2)").arg(text, amount(answer, objective, *bound))
                           : text);
        }
        lines << (point.proven ? tr("Proven optimal") : tr("Best found, not proven"));
        return lines.join(u'\n');
    }

    static Landmark currentLine(const Answer& answer, const Evaluation& evaluation, const QPointF& at) {
        const QString label =
            evaluation.feasible() ? tr("Current line") : tr("Current line (breaks a limit or rule)");
        QStringList lines{label};
        for (const Objective objective : answer.study.minimize)
            lines << value(answer, evaluation.values, objective);
        if (!evaluation.feasible())
            lines << qString(evaluation.violations.front().message);
        return {at, label, lines.join(u'\n')};
    }

private:
    static QString amount(const Answer& answer, Objective objective, double number) {
        return Words::amount(objective, number, answer.line->data().units);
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

FrontScene frontScene(const Answer& answer, const FrontAxes& axes) {
    FrontScene scene{.axes = axes,
                     .units = answer.line->data().units,
                     .chosen = answer.chosenIndex(),
                     .stepped = answer.study.minimize.size() == 2};
    for (const FrontPoint& point : answer.result.front)
        scene.marks.push_back(markOf(point, axes));
    if (!scene.marks.empty()) {
        const auto [lowest, highest] = std::ranges::minmax(scene.marks, {}, &FrontMark::shade);
        scene.lowestShade = lowest.shade;
        scene.highestShade = highest.shade;
    }
    // The project holds no schedule for the current line, so under parallel work its times are not known.
    const std::optional<Design> today = currentDesign(*answer.line);
    if (today && answer.study.work == Work::Sequential) {
        const Evaluation evaluation = evaluate(*answer.line, answer.study, *today);
        scene.landmarks.push_back(
            FrontWords::currentLine(answer, evaluation, placeOf(evaluation.values, axes)));
    }
    return scene;
}

QString describePoint(const Answer& answer, const FrontPoint& point) {
    return FrontWords::point(answer, point);
}

} // namespace taktline::ui
