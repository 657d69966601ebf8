#include "ui/stations/Diagram.h"

#include "core/model/MachineTime.h"
#include "core/model/Staffing.h"
#include "core/present/ChangeTables.h"
#include "core/present/StaffTables.h"
#include "ui/common/Text.h"
#include "ui/common/Ticks.h"
#include "ui/common/WindowLanguage.h"
#include "ui/stations/Faults.h"

#include <QCoreApplication>
#include <QPainter>

namespace taktline::ui {

QString DiagramScene::timeText(Decimal time) const {
    return withUnit(numberText(time), qString(line->data().units.time));
}

QString DiagramScene::shownTime(TaskIndex task) const {
    return study.staff ? numberText(times[task].toDouble(), times[task] < Decimal(10) ? 2 : 1)
                       : numberText(times[task]);
}

QString DiagramScene::title(const Station& station) const {
    if (namesPeople && !station.staff.empty())
        return QCoreApplication::translate("Diagram", "%1 · %2")
            .arg(QString::number(station.number), qString(present::teamText(*line, station)).simplified());
    return QCoreApplication::translate("Diagram", "Station %1")
        .arg(qString(present::stationText(*line, study, station.number, windowLanguage())).simplified());
}

DiagramScene diagramScene(std::shared_ptr<const CheckedLine> line, const Study& study, const Design& design,
                          const Evaluation& evaluation, int stationCount) {
    DiagramScene scene{.line = std::move(line),
                       .study = study,
                       .takt = study.fixedTakt().value_or(evaluation.values.cycleTime),
                       .isEditable = stationCount > 0};
    scene.times = workedTimes(*scene.line, design);
    std::map<int, DiagramScene::Workplace> byNumber;
    for (int number = 1; number <= stationCount; ++number)
        byNumber[number].station.number = number;
    for (const Station& station : design.stations) {
        byNumber[station.number].station = station;
        byNumber[station.number].station.starts = workedStarts(station, scene.times);
        for (const TaskIndex task : station.tasks)
            if (study.rebalance && scene.line->currentStation(task) != station.number)
                scene.movedTasks.insert(task);
    }
    for (const StationFigures& figures : evaluation.stations)
        if (byNumber.contains(figures.number))
            byNumber[figures.number].time = figures.time;
    for (const Violation& fault : evaluation.violations) {
        if (marksTasks(fault))
            scene.faultyTasks.insert(fault.tasks.begin(), fault.tasks.end());
        else if (byNumber.contains(fault.station))
            byNumber[fault.station].faulty = true;
    }
    for (auto& [number, workplace] : byNumber)
        scene.workplaces.push_back(std::move(workplace));
    return scene;
}

const LaneBox* Diagram::laneAt(const QPointF& point) const {
    const auto found =
        std::ranges::find_if(m_lanes, [&](const LaneBox& lane) { return lane.rect.contains(point); });
    return found == m_lanes.end() ? nullptr : &*found;
}

const TaskBox* Diagram::taskAt(const QPointF& point) const {
    if (const LaneBox* lane = laneAt(point))
        for (const TaskBox& box : lane->tasks)
            if (box.rect.contains(point))
                return &box;
    return nullptr;
}

std::vector<QRectF> Diagram::partsWithin(const QSizeF& size) const {
    std::vector<double> cuts = m_cuts;
    cuts.push_back(m_runsAcross ? m_size.width() : m_size.height());
    const double longest = m_runsAcross ? size.width() : size.height();
    std::vector<QRectF> parts;
    double start = 0;
    for (std::size_t i = 0; i < cuts.size(); ++i) {
        if (i + 1 < cuts.size() && cuts[i + 1] - start <= longest)
            continue;
        parts.push_back(m_runsAcross ? QRectF(start, 0, cuts[i] - start, m_size.height())
                                     : QRectF(0, start, m_size.width(), cuts[i] - start));
        start = cuts[i];
    }
    return parts;
}

bool Diagram::isInView(const QPainter& painter, const QRectF& rect) {
    return !painter.hasClipping() || painter.clipBoundingRect().intersects(rect);
}

void Diagram::paintTaskGround(QPainter& painter, const TaskBox& box, const Theme& theme,
                              bool selected) const {
    const QRectF inside = box.rect.adjusted(0, 1, box.rect.width() > 3 ? -1 : 0, -1);
    painter.fillRect(inside, selected ? theme.accent : theme.segment);
    if (m_scene.movedTasks.contains(box.task))
        painter.fillRect(QRectF(inside.topLeft(), QSizeF(inside.width(), 3)), theme.attention);
    if (m_scene.faultyTasks.contains(box.task)) {
        painter.setPen(QPen(theme.error, 2.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(inside.adjusted(1, 1, -1, -1));
    }
    painter.setPen(selected ? theme.onAccent : theme.text);
}

void Diagram::paintTimeAxis(QPainter& painter, const QRectF& area, double span, double labelTop,
                            const Theme& theme) const {
    const double step = roundStep(std::max(0.0001, span * 7 * m_metrics.averageCharWidth() / area.width()));
    painter.setPen(theme.mutedText);
    for (int i = 0; i * step <= span * 1.0001; ++i) {
        const double x = area.left() + area.width() * i * step / span;
        painter.fillRect(QRectF(x, area.top(), 1, area.height()), theme.grid);
        painter.drawText(QRectF(x, labelTop, 0, m_metrics.height()),
                         Qt::AlignHCenter | Qt::AlignTop | Qt::TextDontClip, numberText(i * step));
    }
}

bool hasWorkCombination(const Line& line, const Study& study) {
    return !isTimed(study.work) &&
           (study.shape == Shape::U || hasMachineTimes(line) || walkingTimeOf(line) > Decimal());
}

} // namespace taktline::ui
