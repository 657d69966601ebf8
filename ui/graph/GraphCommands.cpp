#include "ui/graph/GraphCommands.h"

#include "core/edit/Occupancy.h"
#include "core/edit/TaskCopies.h"
#include "core/edit/TaskEdits.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/graph/DeleteTasks.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace taktline::ui {
namespace {

class CopiedTasks : public QMimeData {
public:
    explicit CopiedTasks(TaskCopies tasks) : copies(std::move(tasks)) {
        setData("application/x-taktline-tasks", {});
    }

    static const CopiedTasks* onClipboard() {
        return dynamic_cast<const CopiedTasks*>(QGuiApplication::clipboard()->mimeData());
    }

    const TaskCopies copies;
};

QString addingKey(const TaskId& id) {
    return "graph/add/" + qString(id);
}

/// "A → B → C → A", without the middle of a long loop.
QString loopWords(const Line& line, const std::vector<TaskIndex>& loop) {
    constexpr qsizetype mostShown = 14;
    QStringList ids;
    for (const TaskIndex task : loop)
        ids << qString(line.tasks[task].id);
    if (ids.size() > mostShown)
        ids = ids.first(mostShown / 2) + QStringList{QStringLiteral("…")} + ids.last(mostShown / 2);
    ids << qString(line.tasks[loop.front()].id);
    return ids.join(QStringLiteral(" → "));
}

} // namespace

void GraphCommands::edit(const QString& text, const std::function<void(Project&)>& change,
                         const QString& mergeKey) {
    const auto placedChange = [&](Project& project) {
        storePlaces(project, m_state.scene().places());
        change(project);
    };
    m_state.document().edit(text, placedChange, mergeKey);
}

bool GraphCommands::checkOwnId(TaskIndex task) {
    const Task& item = m_state.line().tasks[task];
    if (findTask(m_state.line(), item.id) == &item)
        return true;
    emit refused(tr("Task %1 shares its id with another. Give it an id of its own in the table first.")
                     .arg(Words::task(item)));
    return false;
}

TaskIndex GraphCommands::addTask(GraphPoint place, std::optional<TaskIndex> predecessor) {
    Task task{.id = nextTaskId(m_state.line())};
    if (predecessor && checkOwnId(*predecessor))
        task.after = {m_state.line().tasks[*predecessor].id};
    const auto add = [&](Project& project) {
        project.line.tasks.push_back(task);
        project.layout[task.id] = freePlace(m_state.scene().places(), place);
    };
    edit(tr("new task"), add, addingKey(task.id));
    const TaskIndex added = m_state.scene().taskCount() - 1;
    m_state.select({.tasks = {added}});
    return added;
}

void GraphCommands::describe(TaskIndex task, const Task& values, bool isNew) {
    const auto change = [&](Project& project) {
        Task& item = project.line.tasks[task];
        item.name = values.name;
        item.time = values.time;
        item.area = values.area;
    };
    m_state.document().edit(tr("change of task"), change, isNew ? addingKey(values.id) : QString());
}

std::vector<TaskIndex> GraphCommands::loopOf(Link link) const {
    const Line& line = m_state.line();
    std::vector<TaskIndex> loop;
    for (const TaskId& id : loopClosedBy(line, line.tasks[link.before].id, line.tasks[link.after].id))
        loop.push_back(static_cast<TaskIndex>(findTask(line, id) - line.tasks.data()));
    return loop;
}

void GraphCommands::link(Link link) {
    if (!checkOwnId(link.before) || !checkOwnId(link.after))
        return;
    const Line& line = m_state.line();
    const QString before = Words::task(line.tasks[link.before]);
    const QString after = Words::task(line.tasks[link.after]);
    if (std::ranges::count(m_state.scene().predecessors()[link.after], link.before) > 0) {
        emit reported(tr("%1 is already linked to %2.").arg(before, after));
    } else if (const std::vector<TaskIndex> loop = loopOf(link); !loop.empty()) {
        m_state.showLoop(loop);
        emit tasksWanted({loop.begin(), loop.end()});
        emit refused(tr("%1 cannot come before %2: that would close the loop %3.")
                         .arg(before, after, loopWords(line, loop)));
    } else {
        edit(tr("new link"), [&](Project& project) {
            project.line.tasks[link.after].after.push_back(project.line.tasks[link.before].id);
        });
    }
}

void GraphCommands::moveSelection(QPoint offset) {
    const std::set<TaskIndex> tasks = m_state.selection().tasks;
    if (offset.isNull() || tasks.empty() ||
        !std::ranges::all_of(tasks, [this](TaskIndex task) { return checkOwnId(task); }))
        return;
    edit(tasks.size() == 1 ? tr("move of task") : tr("move of tasks"), [&](Project& project) {
        for (const TaskIndex task : tasks) {
            GraphPoint& place = project.layout[project.line.tasks[task].id];
            place = {place.x + offset.x(), place.y + offset.y()};
        }
    });
}

void GraphCommands::arrange(const NodePlaces& places) {
    m_state.document().edit(tr("tidying"), [&](Project& project) { storePlaces(project, places); });
}

void GraphCommands::selectAll() {
    GraphSelection all;
    for (TaskIndex task = 0; task < m_state.scene().taskCount(); ++task)
        all.tasks.insert(task);
    m_state.select(std::move(all));
}

void GraphCommands::deleteSelection() {
    const GraphSelection selection = m_state.selection();
    if (selection.empty())
        return;
    Line unlinked = m_state.line();
    removeLinks(unlinked, selection.links);
    const std::optional<OrderThrough> order = askOrderThrough(unlinked, selection.tasks, m_window);
    if (!order)
        return;
    const QString ofLinks = selection.links.size() == 1 ? tr("deletion of link") : tr("deletion of links");
    edit(selection.tasks.empty() ? ofLinks : taskDeletionStep(selection.tasks.size()), [&](Project& project) {
        removeLinks(project.line, selection.links);
        removeTasks(project, selection.tasks, *order);
    });
}

void GraphCommands::removeRedundantLinks() {
    const std::set<Link> links = redundantLinks(m_state.scene().predecessors());
    if (!links.empty())
        edit(tr("removal of redundant links"), [&](Project& project) { removeLinks(project.line, links); });
    if (!findLoop(m_state.scene().predecessors()).empty())
        emit reported(
            tr("Redundant links removed: %L1. Links on or behind a loop were left alone.").arg(links.size()));
    else if (links.empty())
        emit reported(tr("No link is redundant."));
    else if (links.size() == 1)
        emit reported(tr("Removed 1 link that others imply. The order of the tasks is the same."));
    else
        emit reported(
            tr("Removed %L1 links that others imply. The order of the tasks is the same.").arg(links.size()));
}

void GraphCommands::copy() const {
    if (const std::set<TaskIndex>& tasks = m_state.selection().tasks; !tasks.empty())
        QGuiApplication::clipboard()->setMimeData(
            new CopiedTasks(copyTasks(m_state.line(), m_state.scene().places(), tasks)));
}

void GraphCommands::cut() {
    copy();
    deleteSelection();
}

bool GraphCommands::canPaste() {
    return CopiedTasks::onClipboard() != nullptr;
}

void GraphCommands::paste(GraphPoint place) {
    const CopiedTasks* copied = CopiedTasks::onClipboard();
    if (!copied) {
        emit reported(tr("No tasks were copied in the graph. Rows from a spreadsheet go into the table."));
        return;
    }
    const TaskCopies& copies = copied->copies;
    place = Occupancy(m_state.scene().places()).freeOrigin(place, copies.places);
    const TaskIndex first = m_state.scene().taskCount();
    edit(tr("paste"), [&](Project& project) { pasteTasks(project, copies, place); });
    GraphSelection pasted;
    for (TaskIndex task = first; task < m_state.scene().taskCount(); ++task)
        pasted.tasks.insert(task);
    m_state.select(pasted);
    emit tasksWanted(pasted.tasks);
}

} // namespace taktline::ui
