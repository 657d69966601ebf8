#include "ui/graph/GraphActions.h"

#include "ui/graph/GraphCommands.h"
#include "ui/graph/GraphView.h"

#include <QAction>
#include <QKeyEvent>
#include <QMenu>

namespace taktline::ui {

GraphActions::GraphActions(GraphState& state, GraphCommands& commands, GraphView& view)
    : QObject(&view), m_state(state), m_commands(commands), m_view(view) {
    const auto standard = &QKeySequence::keyBindings;
    m_add = add(tr("&Add task"), {Qt::Key_Insert}, [this] { addTask(); });
    m_edit = add(tr("&Edit task"), {Qt::Key_F2, Qt::Key_Return, Qt::Key_Enter}, [this] {
        if (const std::optional<TaskIndex> task = m_state.onlyTask())
            m_view.editTask(*task);
    });
    m_link = add(tr("&Link from left to right"), {Qt::Key_L}, [this] { linkSelected(); });
    m_cut = add(tr("Cu&t"), standard(QKeySequence::Cut), [this] { m_commands.cut(); });
    m_copy = add(tr("&Copy"), standard(QKeySequence::Copy), [this] { m_commands.copy(); });
    m_paste = add(tr("&Paste"), standard(QKeySequence::Paste),
                  [this] { m_commands.paste(snapped(m_view.workPoint())); });
    m_delete =
        add(tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace}, [this] { m_commands.deleteSelection(); });
    m_selectAll =
        add(tr("&Select all"), standard(QKeySequence::SelectAll), [this] { m_commands.selectAll(); });
    add({}, {Qt::Key_Escape}, [this] { m_view.cancel(); });
    add({}, standard(QKeySequence::Find), [this] { emit searchWanted(); });
    add({}, {Qt::Key_Plus, Qt::SHIFT | Qt::Key_Plus, Qt::Key_Equal, Qt::CTRL | Qt::Key_Plus},
        [this] { m_view.zoomIn(); });
    add({}, {Qt::Key_Minus, Qt::CTRL | Qt::Key_Minus}, [this] { m_view.zoomOut(); });
    add({}, {Qt::Key_Home}, [this] { m_view.fit(); });
    addArrowKeys();
    view.installEventFilter(this);
}

QAction* GraphActions::add(const QString& text, const QList<QKeySequence>& keys,
                           const std::function<void()>& act) {
    auto* action = new QAction(text, this);
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    connect(action, &QAction::triggered, this, act);
    m_actions << action;
    return action;
}

void GraphActions::addArrowKeys() {
    constexpr int nudge = 16;
    const std::initializer_list<std::pair<Qt::Key, QPoint>> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    for (const auto& arrow : arrows) {
        const QPoint direction = arrow.second;
        add({}, {arrow.first}, [this, direction] { selectToward(direction); });
        add({}, {Qt::CTRL | arrow.first}, [this, direction] { m_commands.moveSelection(direction * nudge); });
    }
}

void GraphActions::addTask() {
    if (const std::optional<TaskIndex> task = m_state.onlyTask())
        m_view.addTask(m_state.scene().box(*task).center() + QPointF(columnPitch, 0), task);
    else
        m_view.addTask(m_view.workPoint());
}

void GraphActions::selectToward(QPoint direction) {
    const GraphScene& scene = m_state.scene();
    const std::optional<TaskIndex> current = m_state.onlyTask();
    const QPointF from = current ? scene.box(*current).center() : m_view.visibleScene().center();
    std::optional<TaskIndex> nearest;
    double least = 0;
    for (TaskIndex task = 0; task < scene.taskCount(); ++task) {
        const QPointF away = scene.box(task).center() - from;
        const double ahead = QPointF::dotProduct(away, direction);
        const double cost = std::abs(ahead) + 2 * (away.manhattanLength() - std::abs(ahead));
        if ((ahead > 0 || !current) && (!nearest || cost < least)) {
            nearest = task;
            least = cost;
        }
    }
    if (nearest) {
        m_state.select({.tasks = {*nearest}});
        m_view.reveal(scene.box(*nearest));
    }
}

void GraphActions::linkSelected() {
    const std::set<TaskIndex>& tasks = m_state.selection().tasks;
    if (tasks.size() != 2)
        return;
    Link link{*tasks.begin(), *tasks.rbegin()};
    if (m_state.scene().places()[link.after].x < m_state.scene().places()[link.before].x)
        std::swap(link.before, link.after);
    m_commands.link(link);
}

void GraphActions::showMenu(QPoint globalPoint) {
    const GraphSelection& selection = m_state.selection();
    QMenu menu(&m_view);
    if (m_state.onlyTask())
        menu.addAction(m_edit);
    m_add->setText(m_state.onlyTask() ? tr("&Add a task after it") : tr("&Add task"));
    menu.addAction(m_add);
    if (selection.tasks.size() == 2)
        menu.addAction(m_link);
    menu.addSeparator();
    if (!selection.tasks.empty())
        menu.addActions({m_cut, m_copy});
    if (GraphCommands::canPaste())
        menu.addAction(m_paste);
    if (!selection.empty())
        menu.addAction(m_delete);
    menu.addSeparator();
    menu.addAction(m_selectAll);
    menu.exec(globalPoint);
}

bool GraphActions::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::ContextMenu) {
        showMenu(static_cast<QContextMenuEvent*>(event)->globalPos());
        return true;
    }
    // Keys that the node's fields leave unused arrive here too.
    if ((event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride) ||
        m_view.window()->focusWidget() != &m_view)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const QKeySequence pressed(
        QKeyCombination(key->modifiers() & ~Qt::KeypadModifier, static_cast<Qt::Key>(key->key())));
    const auto action = std::ranges::find_if(
        m_actions, [&](const QAction* one) { return one->shortcuts().contains(pressed); });
    if (action == m_actions.end())
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress)
        (*action)->trigger();
    return true;
}

} // namespace taktline::ui
