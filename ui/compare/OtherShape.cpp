#include "ui/compare/OtherShape.h"

#include "core/edit/NamedDesigns.h"
#include "core/run/Solve.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Waiting.h"
#include "ui/document/Document.h"
#include "ui/document/Shortlisting.h"

#include <QCoreApplication>

namespace taktline::ui {
namespace {

struct ShapeWords {
    Q_DECLARE_TR_FUNCTIONS(OtherShape)
};

auto distanceBetween(const Values& first, const Values& second) {
    return std::pair(std::abs(first.stations - second.stations),
                     std::abs(first.cycleTime.ticks() - second.cycleTime.ticks()));
}

} // namespace

void shortlistOtherShape(Document& document, const Candidate& candidate, QWidget* parent) {
    const std::shared_ptr<const CheckedLine> line = document.checkedLine();
    const Values own = candidate.evaluation.values;
    const bool becomesU = candidate.study.shape != Shape::U;
    const QString name =
        (becomesU ? ShapeWords::tr("As a U, against “%1”") : ShapeWords::tr("Straight, against “%1”"))
            .arg(candidate.name);
    Study study = forAuto(candidate.study);
    study.shape = becomesU ? Shape::U : Shape::Straight;
    Result result;
    const auto search = [&](const RunOptions& options, const std::stop_token& stop) {
        result = solve(*line, study, options, stop);
    };
    const QString failure = ShapeWords::tr("No design of the other shape was found.");
    if (!attempt(parent, failure, [&] {
            waitForSearch(parent, ShapeWords::tr("Solving the other shape…"), document.runOptions(), search);
        }))
        return;
    if (result.front.empty()) {
        showError(parent, failure, qString(result.reason));
        return;
    }
    const FrontPoint nearest = std::ranges::min(
        result.front, {}, [&](const FrontPoint& point) { return distanceBetween(point.values, own); });
    document.edit(ShapeWords::tr("addition to shortlist"), [&](Project& project) {
        shortlistOnce(project, namedDesign(*line, study, *nearest.design), name.toStdString());
    });
}

const Candidate* straightTwinOf(const Candidate& cell, std::span<const Candidate> candidates) {
    const Candidate* twin = nullptr;
    const auto distanceTo = [&](const Candidate& other) {
        return distanceBetween(other.evaluation.values, cell.evaluation.values);
    };
    for (const Candidate& other : candidates)
        if (other.study.shape == Shape::Straight && other.study.work == Work::Sequential &&
            other.evaluation.feasible() && (twin == nullptr || distanceTo(other) < distanceTo(*twin)))
            twin = &other;
    return cell.study.shape == Shape::U && cell.evaluation.feasible() ? twin : nullptr;
}

} // namespace taktline::ui
