#include "ui/document/Document.h"

#include "core/front/Fingerprint.h"
#include "core/model/Mix.h"
#include "core/model/Validation.h"
#include "ui/common/Text.h"
#include "ui/common/Theme.h"
#include "ui/common/Waiting.h"
#include "ui/document/ProjectPatch.h"
#include "ui/document/Snapshot.h"

#include <QFileInfo>
#include <QScopedValueRollback>

#include <unordered_set>

namespace taktline::ui {

/// Holds a patch each way, so no edit needs an inverse of its own.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, const QString& text, std::shared_ptr<const Project> after, QString mergeKey)
        : QUndoCommand(text), m_document(document), m_forward(document.project(), *after),
          m_backward(*after, document.project()), m_fresh(std::move(after)),
          m_studyIndex(document.m_studyIndex), m_mergeKey(std::move(mergeKey)) {}

    void undo() override { install(patched(m_backward)); }
    void redo() override { install(m_fresh ? std::exchange(m_fresh, nullptr) : patched(m_forward)); }
    int id() const override { return m_mergeKey.isEmpty() ? -1 : 0; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = static_cast<const Edit*>(other);
        if (next->m_mergeKey != m_mergeKey || next->m_studyIndex != m_studyIndex)
            return false;
        const Project& after = m_document.project();
        const Project before = m_backward.appliedTo(next->m_backward.appliedTo(after));
        m_forward = {before, after};
        m_backward = {after, before};
        setObsolete(after == before);
        return true;
    }

private:
    std::shared_ptr<const Project> patched(const ProjectPatch& patch) const {
        return std::make_shared<const Project>(patch.appliedTo(m_document.project()));
    }

    /// Returns to the study that was edited, so that the user sees what is undone.
    void install(const std::shared_ptr<const Project>& project) {
        const bool ofStudies = project->studies != m_document.project().studies;
        m_document.install(project, ofStudies ? m_studyIndex : m_document.m_studyIndex);
    }

    Document& m_document;
    ProjectPatch m_forward;
    ProjectPatch m_backward;
    /// The edited project, until the first `redo` has installed it.
    std::shared_ptr<const Project> m_fresh;
    int m_studyIndex;
    QString m_mergeKey;
};

Document::Document() {
    m_undoStack.setUndoLimit(1000);
    connect(&m_undoStack, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    connect(&m_runner, &Runner::progressed, this, &Document::takeResult);
    connect(&m_runner, &Runner::ended, this, &Document::endRun);
}

Document::~Document() {
    m_undoStack.disconnect(this);
}

void Document::reset(io::LoadedProject loaded, const QString& path) {
    m_runner.abandon();
    m_running = nullptr;
    m_answers = {};
    m_advice = nullptr;
    m_showsCuts = false;
    m_open = true;
    m_answersModified = false;
    const std::vector<SavedFront> fronts = std::exchange(loaded.project.fronts, {});
    m_path = path;
    m_project = std::make_shared<const Project>(std::move(loaded.project));
    m_studyIndex = 0;
    m_selectedTask.reset();
    checkLine();

    m_places.clear();
    m_readerWarnings.clear();
    std::unordered_set<std::string_view> ofTheLine;
    for (const Diagnostic& found : m_lineDiagnostics)
        ofTheLine.insert(found.message);
    for (const Diagnostic& found : loaded.diagnostics) {
        m_places.emplace(found.message, found.place);
        if (found.severity == Severity::Warning && !ofTheLine.contains(found.message))
            m_readerWarnings.push_back(found);
    }
    restoreFronts(fronts);
    collectDiagnostics();

    m_undoStack.clear();
    // Clearing an empty stack leaves it marked as modified.
    m_undoStack.setClean();
    emit wasReset();
    announceChange(true);
    emit solvingChanged();
    emit selectedTaskChanged();
}

void Document::restoreFronts(std::span<const SavedFront> fronts) {
    RestoredAnswers restored = restoreAnswers(m_checkedLine, studies(), fronts);
    // Backwards, so that the first study with an answer ends up as the current one.
    for (int i = static_cast<int>(studies().size()) - 1; i >= 0; --i) {
        if (restored.answers[i])
            m_studyIndex = i;
        m_answers.put(studies(), i, std::move(restored.answers[i]));
    }
    m_resultWarnings = restored.warnings;
    for (const QString& warning : restored.warnings)
        m_readerWarnings.push_back({Severity::Warning, warning.toStdString()});
}

Snapshot Document::snapshot() const {
    Snapshot taken{.project = m_project};
    for (int i = 0; i < std::ssize(studies()); ++i)
        if (const auto found = m_answers.find(studies(), i); found && found->hasFindings())
            taken.solved.push_back({studies()[i].name, *found, isOutOfDate(*found, studies()[i])});
    return taken;
}

void Document::markModified() {
    m_undoStack.resetClean();
}

void Document::markAnswersModified() {
    m_answersModified = true;
    ++m_answerChanges;
    emit fileStateChanged();
}

void Document::saveAs(const QString& path, QWidget* window) {
    const Snapshot saved = snapshot();
    const int answerChanges = m_answerChanges;
    waitFor(window, tr("Saving…"), [&] { io::saveProject(saved.whole(), filePath(path)); });
    m_path = path;
    m_answersModified = answerChanges != m_answerChanges;
    m_resultWarnings.clear();
    if (saved.project == m_project)
        m_undoStack.setClean();
    else
        markModified();
    // They spoke of the file as it was read.
    m_places.clear();
    m_readerWarnings.clear();
    collectDiagnostics();
    announceChange(false);
}

QString Document::title() const {
    if (!line().name.empty())
        return qString(line().name);
    return m_path.isEmpty() ? tr("Untitled") : QFileInfo(m_path).completeBaseName();
}

void Document::edit(const QString& text, const std::function<void(Project&)>& change,
                    const QString& mergeKey) {
    Project after = *m_project;
    change(after);
    applyMix(after.line);
    if (after != *m_project)
        pushEdit(text, std::make_shared<const Project>(std::move(after)), mergeKey);
}

void Document::pushEdit(const QString& text, const std::shared_ptr<const Project>& after,
                        const QString& mergeKey) {
    if (!m_installing) {
        m_undoStack.push(new Edit(*this, text, after, mergeKey));
        return;
    }
    // A listener edits while the stack is in the middle of a step, which would put the patches out of order.
    QTimer::singleShot(0, this, [this, text, before = m_project, after, mergeKey] {
        if (m_project == before)
            pushEdit(text, after, mergeKey);
    });
}

void Document::editStudy(const QString& text, const std::function<void(Study&)>& change,
                         const QString& mergeKey) {
    Study changed = study();
    change(changed);
    if (changed == study())
        return;
    const auto store = [&](Project& project) {
        project.studies.resize(studies().size());
        project.studies[m_studyIndex] = changed;
    };
    edit(text, store, mergeKey);
}

std::span<const Study> Document::studies() const {
    static const std::vector<Study> fallback{defaultStudy()};
    return m_project->studies.empty() ? fallback : m_project->studies;
}

void Document::setStudyIndex(int index) {
    if (index == m_studyIndex || index < 0 || index >= std::ssize(studies()))
        return;
    m_studyIndex = index;
    emit studyChanged();
    emit answerChanged();
}

void Document::selectTask(const std::optional<TaskId>& id) {
    if (id == m_selectedTask)
        return;
    m_selectedTask = id;
    emit selectedTaskChanged();
}

void Document::solve() {
    if (!m_checkedLine || isSolving())
        return;
    m_runIsForShow = false;
    m_running = std::make_shared<SolvedStudy>(SolvedStudy{.line = m_checkedLine, .study = study()});
    if (const auto earlier = answer(); earlier && earlier->study.minimize == study().minimize)
        m_running->wanted = earlier->wanted;
    m_answers.put(studies(), m_studyIndex, m_running);
    RunOptions options = m_runOptions;
    std::ranges::copy_if(m_project->scenarios, std::back_inserter(options.scenarios), &Scenario::shown);
    m_runner.start(m_checkedLine, study(), options);
    emit solvingChanged();
    emit answerChanged();
}

void Document::solveFor(const Values& wanted) {
    solve();
    if (m_running)
        m_running->wanted = wanted;
}

void Document::solveForShow() {
    if (isSolving())
        return;
    solve();
    m_runIsForShow = true;
}

bool Document::isOutOfDate() const {
    const std::shared_ptr<const SolvedStudy> latest = answer();
    return latest && isOutOfDate(*latest, study());
}

bool Document::isOutOfDate(const SolvedStudy& answer, const Study& study) const {
    return answer.outlived || answer.line != m_checkedLine || !asksTheSame(answer.study, study);
}

void Document::choose(int index) {
    const std::shared_ptr<SolvedStudy> latest = m_answers.find(studies(), m_studyIndex);
    if (!latest || index < 0 || index >= std::ssize(latest->result.front))
        return;
    const bool isNew = latest->chosenIndex() != index;
    latest->wanted = latest->result.front[index].values;
    emit answerChanged();
    if (isNew)
        markAnswersModified();
}

void Document::install(std::shared_ptr<const Project> project, int studyIndex) {
    const QScopedValueRollback installing(m_installing, true);
    const std::span<const Study> earlierStudies = studies();
    const std::shared_ptr<const Project> earlier = std::exchange(m_project, std::move(project));
    m_answers.followRenames(earlierStudies, studies());
    m_studyIndex = std::min(studyIndex, static_cast<int>(studies().size()) - 1);
    const bool ofLine = earlier->line != line();
    if (ofLine)
        checkLine();
    collectDiagnostics();
    announceChange(ofLine);
    if (m_selectedTask && std::ranges::count(line().tasks, *m_selectedTask, &Task::id) == 0)
        selectTask(std::nullopt);
}

void Document::checkLine() {
    m_lineDiagnostics = validate(line());
    m_checkedLine = hasErrors(m_lineDiagnostics) ? nullptr : std::make_shared<const CheckedLine>(line());
    if (m_checkedLine)
        m_answers.followLine(m_checkedLine);
    m_adviceHolds = m_advice && m_checkedLine && m_advisedLine->data() == m_checkedLine->data();
    collectCuts();
}

void Document::setAdvice(std::shared_ptr<const AdviceReport> report) {
    m_advice = std::move(report);
    m_advisedLine = m_checkedLine;
    m_adviceHolds = m_checkedLine != nullptr;
    showCuts(m_showsCuts);
}

void Document::collectCuts() {
    m_shownCuts = m_showsCuts && advice() ? cutsOf(*m_advice) : std::map<TaskId, Decimal>();
    if (!m_shownCuts.empty())
        m_leastCut =
            std::ranges::min_element(m_shownCuts, {}, [](const auto& cut) { return cut.second; })->second;
}

std::optional<CutMark> Document::cutMarkOf(const TaskId& task) const {
    const auto cut = m_shownCuts.find(task);
    if (cut == m_shownCuts.end())
        return std::nullopt;
    return CutMark{Theme::current().ofCut(cut->second.toDouble(), m_leastCut.toDouble()),
                   u'−' + withUnit(numberText(cut->second), qString(line().units.time))};
}

void Document::showCuts(bool on) {
    m_showsCuts = on;
    collectCuts();
    emit adviceChanged();
}

void Document::collectDiagnostics() {
    m_diagnostics = m_lineDiagnostics;
    for (int i = 0; i < std::ssize(m_project->studies); ++i)
        std::ranges::move(validate(line(), m_project->studies[i], i), std::back_inserter(m_diagnostics));
    for (Diagnostic& diagnostic : m_diagnostics)
        if (const auto place = m_places.find(diagnostic.message); place != m_places.end())
            diagnostic.place = place->second;
    std::ranges::copy(m_readerWarnings, std::back_inserter(m_diagnostics));
    std::ranges::stable_sort(m_diagnostics, std::greater(), &Diagnostic::severity);
}

void Document::announceChange(bool ofLine) {
    if (ofLine)
        emit lineChanged();
    emit projectChanged();
    emit studyChanged();
    emit answerChanged();
    if (ofLine)
        emit adviceChanged();
    emit fileStateChanged();
}

void Document::takeResult(const Result& result) {
    m_running->result = result;
    emit answerChanged();
}

void Document::endRun(RunState state, const QString& error) {
    m_running->state = state;
    m_running->error = error;
    const bool isWork = !m_runIsForShow && m_running->hasFindings();
    m_running = nullptr;
    emit answerChanged();
    emit solvingChanged();
    if (isWork)
        markAnswersModified();
}

} // namespace taktline::ui
