#include "ui/graph/GraphView.h"

#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/graph/GraphCommands.h"
#include "ui/graph/LinkRouter.h"
#include "ui/graph/NodeEditor.h"

#include <QApplication>
#include <QMouseEvent>
#include <QToolTip>

namespace taktline::ui {
namespace {

template <typename Item>
void toggle(std::set<Item>& items, const Item& item) {
    if (items.erase(item) == 0)
        items.insert(item);
}

} // namespace

GraphView::GraphView(GraphState& state, GraphCommands& commands)
    : GraphCanvas(state), m_state(state), m_commands(commands),
      m_editor(new NodeEditor(state, commands, this)) {
    setObjectName("graphView");
    setAccessibleName(tr("Precedence graph"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    m_edgeScroll.setInterval(20);
    connect(&m_edgeScroll, &QTimer::timeout, this, &GraphView::scrollAtEdge);
    connect(this, &GraphCanvas::viewMoved, this, [this] {
        if (const std::optional<TaskIndex> task = m_editor->task())
            m_editor->cover(nodeRect(*task));
    });
    connect(&commands, &GraphCommands::tasksWanted, this,
            [this](const std::set<TaskIndex>& tasks) { reveal(m_state.scene().bounds(tasks)); });
    // An undo in the middle of a drag may take its tasks away.
    connect(&state.document(), &Document::projectChanged, this, [this] {
        std::erase_if(m_shifted, [this](TaskIndex task) { return task >= m_state.scene().taskCount(); });
        endGesture();
    });
}

void GraphView::addTask(QPointF point, std::optional<TaskIndex> predecessor) {
    holdStill();
    editTask(m_commands.addTask(snapped(point), predecessor), true);
}

void GraphView::editTask(TaskIndex task, bool isNew) {
    m_state.select({.tasks = {task}});
    focusOn(task);
    m_editor->open(task, isNew);
    m_editor->cover(nodeRect(task));
}

void GraphView::cancel() {
    emit touched();
    if (m_gesture == Gesture::None)
        m_state.select({});
    endGesture();
}

QPointF GraphView::workPoint() const {
    return visibleScene().contains(m_pressed) ? m_pressed : visibleScene().center();
}

std::optional<TaskIndex> GraphView::outletAt(QPointF point) const {
    return m_state.scene().outletAt(point, std::clamp(11 / zoom(), 9.0, nodeHeight / 2.0));
}

std::optional<Link> GraphView::linkAt(QPointF point) const {
    return m_state.scene().linkAt(point, 5 / zoom());
}

QString GraphView::toolTipAt(QPointF point) const {
    const Line& line = m_state.line();
    if (outletAt(point))
        return tr("Drag to the task that comes next, or to a free place to add it");
    if (const std::optional<TaskIndex> task = m_state.scene().taskAt(point)) {
        QStringList lines{Words::taskDetails(line.tasks[*task], line)};
        if (const int station = m_state.marks(*task).station; station > 0)
            lines << tr("Station %L1").arg(station);
        return (lines + m_state.marks(*task).problems).join(u'\n');
    }
    if (const std::optional<Link> link = linkAt(point))
        return tr("%1 comes before %2")
            .arg(Words::task(line.tasks[link->before]), Words::task(line.tasks[link->after]));
    return {};
}

bool GraphView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return GraphCanvas::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainToolTip(toolTipAt(toScene(help->pos()))), this);
    return true;
}

void GraphView::hover(QPointF point) {
    const std::optional<TaskIndex> outlet = outletAt(point);
    const std::optional<TaskIndex> task = outlet ? outlet : m_state.scene().taskAt(point);
    const std::optional<Link> link = task ? std::nullopt : linkAt(point);
    setCursor(outlet ? Qt::CrossCursor : task ? Qt::SizeAllCursor : Qt::ArrowCursor);
    if (task != overlay().hoveredTask || link != overlay().hoveredLink) {
        overlay() = {.hoveredTask = task, .hoveredLink = link};
        update();
    }
}

void GraphView::leaveEvent(QEvent* /*event*/) {
    if (m_gesture == Gesture::None) {
        overlay() = {};
        update();
    }
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    if (m_gesture != Gesture::None) {
        endGesture();
        return;
    }
    setFocus();
    holdStill();
    emit touched();
    m_state.showLoop({});
    m_pointer = event->position();
    m_pressed = toScene(m_pointer);
    if (event->button() == Qt::MiddleButton) {
        m_gesture = Gesture::Pan;
        m_dragging = true;
        return;
    }
    press(event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier));
    if (event->button() != Qt::LeftButton && std::exchange(m_gesture, Gesture::None) == Gesture::Pan) {
        const std::optional<Link> link = linkAt(m_pressed);
        m_state.select({.links = link ? std::set{*link} : std::set<Link>()});
    }
}

void GraphView::press(bool extends) {
    GraphSelection selection = m_state.selection();
    const std::optional<TaskIndex> outlet = extends ? std::nullopt : outletAt(m_pressed);
    if (const std::optional<TaskIndex> task = outlet ? outlet : m_state.scene().taskAt(m_pressed)) {
        m_source = *task;
        if (extends) {
            toggle(selection.tasks, *task);
        } else {
            m_gesture = outlet ? Gesture::Link : Gesture::Move;
            if (outlet || !selection.tasks.contains(*task))
                selection = {.tasks = {*task}};
        }
    } else {
        m_gesture = extends ? Gesture::Band : Gesture::Pan;
        return;
    }
    m_state.select(std::move(selection));
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
    m_pointer = event->position();
    if (m_gesture == Gesture::None) {
        hover(toScene(m_pointer));
        return;
    }
    m_dragging |= (m_pointer - fromScene(m_pressed)).manhattanLength() >= QApplication::startDragDistance();
    if (!m_dragging)
        return;
    if (m_gesture != Gesture::Pan && !m_edgeScroll.isActive())
        m_edgeScroll.start();
    drag();
}

void GraphView::drag() {
    const QPointF point = toScene(m_pointer);
    const std::optional<TaskIndex> target = m_state.scene().taskAt(point, m_source);
    if (m_gesture == Gesture::Pan) {
        setCursor(Qt::ClosedHandCursor);
        panBy(m_pointer - fromScene(m_pressed));
    } else if (m_gesture == Gesture::Band) {
        overlay().band = QRectF(m_pressed, point).normalized();
    } else if (m_gesture == Gesture::Link) {
        aimLink(target);
    } else {
        // Nobody wants one node on top of another, so there the node springs back and a link shows instead.
        const bool links = target && m_state.onlyTask();
        const GraphPoint from = m_state.scene().places()[m_source];
        const GraphPoint to = snapped(QPointF(from.x, from.y) + point - m_pressed);
        m_shift = links ? QPoint() : QPoint(to.x - from.x, to.y - from.y);
        m_shifted = m_state.selection().tasks;
        m_state.scene().shift(m_shifted, m_shift);
        aimLink(links ? target : std::nullopt);
        if (!links)
            overlay().newLink.clear();
    }
    update();
}

void GraphView::aimLink(std::optional<TaskIndex> target) {
    const GraphScene& scene = m_state.scene();
    if (std::exchange(overlay().target, target) != target)
        m_state.showLoop(target ? m_commands.loopOf({m_source, *target}) : std::vector<TaskIndex>());
    if (target) {
        const std::array ends{scene.box(m_source), scene.box(*target)};
        overlay().newLink = LinkRouter(ends).route({0, 1});
    } else {
        overlay().newLink = linkCurve(scene.outlet(m_source), toScene(m_pointer));
    }
}

void GraphView::scrollAtEdge() {
    const auto step = [](double at, int size) {
        return std::clamp((std::clamp<double>(at, 8, size - 8) - at) / 2, -40.0, 40.0);
    };
    if (const QPointF offset(step(m_pointer.x(), width()), step(m_pointer.y(), height())); !offset.isNull()) {
        panBy(offset);
        drag();
    }
}

void GraphView::mouseReleaseEvent(QMouseEvent* event) {
    const Gesture gesture = m_gesture;
    if (gesture == Gesture::None)
        return;
    const bool dragged = m_dragging;
    const GraphOverlay shown = overlay();
    const QPoint shift = m_shift;
    const QPointF point = toScene(event->position());
    endGesture();
    if (!dragged && (gesture == Gesture::Move || gesture == Gesture::Link)) {
        m_state.select({.tasks = {m_source}});
    } else if (!dragged) {
        GraphSelection selection = gesture == Gesture::Band ? m_state.selection() : GraphSelection();
        if (const std::optional<Link> link = linkAt(point))
            toggle(selection.links, *link);
        m_state.select(std::move(selection));
    } else if (shown.target) {
        m_commands.link({m_source, *shown.target});
    } else if (gesture == Gesture::Band) {
        selectIn(shown.band);
    } else if (gesture == Gesture::Move) {
        m_commands.moveSelection(shift);
    } else if (gesture == Gesture::Link && visibleScene().contains(point) &&
               !m_state.scene().box(m_source).adjusted(-20, -20, 20, 20).contains(point)) {
        addTask(point + QPointF(nodeWidth / 2.0, 0), m_source);
    }
}

void GraphView::selectIn(const QRectF& band) {
    GraphSelection selection = m_state.selection();
    for (TaskIndex task = 0; task < m_state.scene().taskCount(); ++task)
        if (band.intersects(m_state.scene().box(task)))
            selection.tasks.insert(task);
    m_state.select(std::move(selection));
}

void GraphView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || event->modifiers() != Qt::NoModifier) {
        mousePressEvent(event);
        return;
    }
    endGesture();
    const QPointF point = toScene(event->position());
    const std::optional<TaskIndex> inside = m_state.scene().taskAt(point);
    if (const std::optional<TaskIndex> task = inside ? inside : outletAt(point))
        editTask(*task);
    else
        addTask(point);
}

void GraphView::endGesture() {
    if (!m_shifted.empty())
        m_state.scene().shift(std::exchange(m_shifted, {}), {});
    if (overlay().target)
        m_state.showLoop({});
    m_gesture = Gesture::None;
    m_dragging = false;
    m_shift = {};
    m_edgeScroll.stop();
    overlay() = {};
    unsetCursor();
    update();
}

} // namespace taktline::ui
