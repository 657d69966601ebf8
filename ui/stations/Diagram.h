#pragma once

#include "core/model/Evaluator.h"
#include "ui/common/Theme.h"

#include <QFontMetricsF>
#include <QRectF>

#include <memory>
#include <set>

class QPainter;

namespace taktline::ui {

/// What a diagram of a design shows, whatever it is drawn on.
struct DiagramScene {
    struct Workplace {
        Station station;
        /// For each unit.
        Decimal time;
        bool faulty = false;
    };

    /// Null for an empty diagram.
    std::shared_ptr<const CheckedLine> line;
    Study study;
    std::vector<Workplace> workplaces;
    /// The study's, or else the cycle time.
    Decimal takt;
    /// Those that break a rule, and when rebalancing those that stand elsewhere than today.
    std::set<TaskIndex> faultyTasks;
    std::set<TaskIndex> movedTasks;
    /// Tasks can be dragged, so a crew that may grow shows a spare lane.
    bool isEditable = false;
    /// See `workedTimes`.
    std::vector<Decimal> times;
    bool namesPeople = true;

    /// With staff the times are rounded, so that they fit a box.
    QString shownTime(TaskIndex task) const;
    /// "12.5 s".
    QString timeText(Decimal time) const;
    /// "Station 3", with today's name when rebalancing, and with its people.
    QString title(const Station& station) const;
};

/// With `stationCount`, it has that many stations, empty ones too, and is editable.
DiagramScene diagramScene(std::shared_ptr<const CheckedLine> line, const Study& study, const Design& design,
                          const Evaluation& evaluation, int stationCount = 0);

struct TaskBox {
    QRectF rect;
    TaskIndex task = 0;
};

/// A leg, an operator or a position of one station.
struct LaneBox {
    QRectF rect;
    /// Into `DiagramScene::workplaces`.
    int workplace = 0;
    /// As in `TaskMove`.
    int lane = 0;
    bool runsLeft = false;
    /// In working order.
    std::vector<TaskBox> tasks;
};

/// A scene laid out for some room, which it may exceed. It must not outlive its scene.
class Diagram {
public:
    virtual ~Diagram() = default;

    QSizeF size() const { return m_size; }
    const std::vector<LaneBox>& lanes() const { return m_lanes; }
    /// Null if there is none.
    const LaneBox* laneAt(const QPointF& point) const;
    const TaskBox* taskAt(const QPointF& point) const;

    /// Cuts it between stations into parts that fit the size, or are as small as it can be cut.
    std::vector<QRectF> partsWithin(const QSizeF& size) const;

    virtual void paint(QPainter& painter, const Theme& theme, std::optional<TaskIndex> selected) const = 0;

protected:
    Diagram(const DiagramScene& scene, const QFontMetricsF& metrics) : m_scene(scene), m_metrics(metrics) {}

    static bool isInView(const QPainter& painter, const QRectF& rect);
    /// Fills and marks the box, and leaves the pen in the colour for its text.
    void paintTaskGround(QPainter& painter, const TaskBox& box, const Theme& theme, bool selected) const;
    /// Draws the grid lines in `area`, and their times from `labelTop` down.
    void paintTimeAxis(QPainter& painter, const QRectF& area, double span, double labelTop,
                       const Theme& theme) const;

    const DiagramScene& m_scene;
    QFontMetricsF m_metrics;
    QSizeF m_size;
    std::vector<LaneBox> m_lanes;
    /// Where it may be cut, rising: from left to right if `m_runsAcross`, and otherwise from top to bottom.
    std::vector<double> m_cuts;
    bool m_runsAcross = false;
};

using DiagramMaker = std::unique_ptr<Diagram> (*)(const DiagramScene& scene, const QSizeF& room,
                                                  const QFontMetricsF& metrics);

/// A timetable for each station, with a lane for each operator of a crew or each position of parallel work.
std::unique_ptr<Diagram> ganttDiagram(const DiagramScene& scene, const QSizeF& room,
                                      const QFontMetricsF& metrics);
/// A U from above, with each operator between the tasks of both legs.
std::unique_ptr<Diagram> cellDiagram(const DiagramScene& scene, const QSizeF& room,
                                     const QFontMetricsF& metrics);
/// The standard work combination chart of each station: manual, machine and walking time against the takt.
std::unique_ptr<Diagram> combinationDiagram(const DiagramScene& scene, const QSizeF& room,
                                            const QFontMetricsF& metrics);

/// Whether the line is a U, or has sequential work with machine or walking time.
bool hasWorkCombination(const Line& line, const Study& study);

} // namespace taktline::ui
