#include "ui/graph/GraphState.h"

#include "core/model/Design.h"
#include "ui/common/Text.h"
#include "ui/document/Document.h"

#include <QScopedValueRollback>

namespace taktline::ui {

GraphState::GraphState(Document& document) : m_document(document) {
    connect(&document, &Document::wasReset, this, [this] {
        m_selection = {};
        followProject();
    });
    connect(&document, &Document::projectChanged, this, &GraphState::followProject);
    connect(&document, &Document::selectedTaskChanged, this, &GraphState::followSelectedTask);
    connect(&document, &Document::answerChanged, this, [this] { colourByStation(m_byStation); });
    connect(&document, &Document::adviceChanged, this, &GraphState::changed);
    followProject();
}

const Line& GraphState::line() const {
    return m_document.line();
}

int GraphState::count(Relation relation) const {
    return static_cast<int>(std::ranges::count(m_marks, relation, &NodeMarks::relation));
}

std::optional<TaskIndex> GraphState::onlyTask() const {
    if (m_selection.tasks.size() != 1 || !m_selection.links.empty())
        return std::nullopt;
    return *m_selection.tasks.begin();
}

void GraphState::select(GraphSelection selection) {
    m_selection = std::move(selection);
    m_loop.clear();
    markRelations();
    const QScopedValueRollback selecting(m_selecting, true);
    const std::optional<TaskIndex> task = onlyTask();
    m_document.selectTask(task ? std::optional(m_ids[*task]) : std::nullopt);
    emit changed();
}

void GraphState::showLoop(std::vector<TaskIndex> loop) {
    m_loop = std::move(loop);
    emit changed();
}

void GraphState::colourByStation(bool on) {
    if (!std::exchange(m_byStation, on) && !on)
        return;
    markStations();
    emit changed();
}

void GraphState::search(const QString& text) {
    m_search = text.trimmed();
    markFound();
    emit changed();
}

void GraphState::followProject() {
    m_scene.show(m_document.project());
    carrySelectionOver();
    m_loop.clear();
    m_marks.assign(m_ids.size(), {});
    for (const Diagnostic& problem : m_document.diagnostics()) {
        if (problem.subject.section != Section::Tasks || problem.subject.index >= std::ssize(m_marks))
            continue;
        NodeMarks& marked = m_marks[problem.subject.index];
        marked.problems << qString(problem.message);
        marked.hasError |= problem.severity == Severity::Error;
    }
    markRelations();
    markStations();
    markFound();
    emit changed();
}

void GraphState::followSelectedTask() {
    if (m_selecting)
        return;
    m_selection = {};
    m_loop.clear();
    if (const auto& id = m_document.selectedTask())
        if (const auto task = std::ranges::find(m_ids, *id); task != m_ids.end())
            m_selection.tasks = {static_cast<TaskIndex>(task - m_ids.begin())};
    markRelations();
    emit changed();
    emit selectedElsewhere();
}

void GraphState::carrySelectionOver() {
    const std::vector<TaskId> earlier = std::exchange(m_ids, {});
    for (const Task& task : line().tasks)
        m_ids.push_back(task.id);
    if (earlier != m_ids) {
        std::set<TaskId> selected;
        for (const TaskIndex task : m_selection.tasks)
            selected.insert(earlier[task]);
        m_selection = {};
        for (TaskIndex task = 0; task < std::ssize(m_ids); ++task)
            if (selected.erase(m_ids[task]) > 0)
                m_selection.tasks.insert(task);
    }
    std::erase_if(m_selection.links, [this](const Link& link) {
        return std::ranges::count(m_scene.predecessors()[link.after], link.before) == 0;
    });
}

void GraphState::markRelations() {
    const bool lit = onlyTask().has_value();
    const std::vector<bool> before = reachedFrom(m_scene.predecessors(), m_selection.tasks);
    const std::vector<bool> after = reachedFrom(m_scene.successors(), m_selection.tasks);
    for (TaskIndex task = 0; task < std::ssize(m_marks); ++task) {
        Relation& relation = m_marks[task].relation;
        if (m_selection.tasks.contains(task))
            relation = Relation::Selected;
        else if (!lit)
            relation = Relation::Plain;
        else if (before[task])
            relation = Relation::Before;
        else
            relation = after[task] ? Relation::After : Relation::Unrelated;
    }
}

void GraphState::markStations() {
    const std::shared_ptr<const SolvedStudy> answer = m_document.answer();
    const FrontPoint* chosen = m_byStation && answer ? answer->chosen() : nullptr;
    const std::vector<int> stations =
        chosen ? stationOfEachTask(*answer->line, *chosen->design) : std::vector<int>();
    for (std::size_t task = 0; task < m_marks.size(); ++task) {
        const std::optional<TaskIndex> solved = chosen ? answer->line->indexOf(m_ids[task]) : std::nullopt;
        m_marks[task].station = solved ? stations[*solved] : 0;
    }
}

void GraphState::markFound() {
    m_found.clear();
    for (TaskIndex task = 0; task < std::ssize(m_marks); ++task) {
        const auto holds = [this](const std::string& text) {
            return qString(text).contains(m_search, Qt::CaseInsensitive);
        };
        m_marks[task].found = !m_search.isEmpty() && (holds(m_ids[task]) || holds(line().tasks[task].name));
        if (m_marks[task].found)
            m_found.push_back(task);
    }
    std::stable_partition(m_found.begin(), m_found.end(), [this](TaskIndex task) {
        return qString(m_ids[task]).compare(m_search, Qt::CaseInsensitive) == 0;
    });
}

} // namespace taktline::ui
