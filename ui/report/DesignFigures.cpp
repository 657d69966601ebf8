#include "ui/report/DesignFigures.h"

#include "core/model/Staffing.h"
#include "ui/stations/StationPainter.h"

namespace taktline::ui {

DesignFigures::DesignFigures(const ReportSubject& reported)
    : subject(reported), line(*subject.answer.line), study(subject.answer.study),
      point(*subject.answer.chosen()), design(*point.design), evaluation(evaluate(line, study, design)) {}

void DesignFigures::writeStationChart(Pages& pages, Objective quantity, bool byKind, double height) const {
    StationBars bars = stationBars(subject.answer.line, study, design, quantity, byKind);
    if (!showsPeople())
        bars.leaveOutPeople();
    pages.figure(height, [&](QPainter& painter) {
        paintStations(painter, {bars, {0, 0, pages.width(), height}, pages.figureMetrics()}, Theme::light());
    });
}

void DesignFigures::writeDiagram(Pages& pages, DiagramMaker maker, const Design& part, double height) const {
    DiagramScene scene = diagramScene(subject.answer.line, study, part, evaluation);
    if (!showsPeople()) {
        scene.namesPeople = false;
        scene.times = workedTimes(line, {});
    }
    const std::unique_ptr<Diagram> diagram = maker(scene, {pages.width(), height}, pages.figureMetrics());
    for (const QRectF& piece : diagram->partsWithin({pages.width(), pages.height() / 5})) {
        // One station may be wider than the page.
        const double scale = std::min({1.0, pages.width() / piece.width(), pages.height() / piece.height()});
        pages.figure(scale * piece.height(), [&](QPainter& painter) {
            painter.setRenderHint(QPainter::Antialiasing);
            painter.scale(scale, scale);
            painter.translate(-piece.topLeft());
            painter.setClipRect(piece);
            diagram->paint(painter, Theme::light(), std::nullopt);
        });
    }
}

} // namespace taktline::ui
