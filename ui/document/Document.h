#pragma once

#include "core/front/Advice.h"
#include "core/front/Simulated.h"
#include "core/io/ProjectFile.h"
#include "ui/document/AnswerBook.h"
#include "ui/document/Runner.h"

#include <QColor>
#include <QUndoStack>

namespace taktline::ui {

struct Snapshot;

struct CutMark {
    QColor tint;
    QString text;
};

/// The open project and all that the pages share about it. Pages talk to each other only through this.
class Document : public QObject {
    Q_OBJECT

public:
    Document();
    ~Document() override;

    /// Replaces the project, abandoning any run. `path` is where it was read from, and may be empty.
    void reset(io::LoadedProject loaded, const QString& path);
    /// Writes on another thread, behind a notice over the window. Throws `io::WriteError`, and then nothing
    /// has changed.
    void saveAs(const QString& path, QWidget* window);
    /// False until the first `reset`.
    bool isOpen() const { return m_open; }
    /// Whether there is an edit, a finished run or a choice that the file lacks.
    bool isModified() const { return !m_undoStack.isClean() || m_answersModified; }
    /// The file does not hold this project, whatever is undone.
    void markModified();
    /// All that a save writes.
    Snapshot snapshot() const;
    /// Why saved results came back out of date or not at all. They are among the diagnostics too.
    const QStringList& resultWarnings() const { return m_resultWarnings; }
    const QString& path() const { return m_path; }
    /// The line's name, else the file's.
    QString title() const;

    /// References into the project last until the next edit.
    const Project& project() const { return *m_project; }
    const Line& line() const { return m_project->line; }
    /// Null while the line has errors.
    const std::shared_ptr<const CheckedLine>& checkedLine() const { return m_checkedLine; }
    /// Errors first.
    const std::vector<Diagnostic>& diagnostics() const { return m_diagnostics; }

    /// The one way to change the project. `text` names the step in the Edit menu. Consecutive edits with the
    /// same `mergeKey` undo as one, and an edit that changes nothing leaves no step.
    void edit(const QString& text, const std::function<void(Project&)>& change, const QString& mergeKey = {});
    /// An `edit` of the current study.
    void editStudy(const QString& text, const std::function<void(Study&)>& change,
                   const QString& mergeKey = {});
    QUndoStack& undoStack() { return m_undoStack; }

    /// The project's studies, or the default one if it has none.
    std::span<const Study> studies() const;
    int studyIndex() const { return m_studyIndex; }
    const Study& study() const { return studies()[m_studyIndex]; }
    void setStudyIndex(int index);

    const std::optional<TaskId>& selectedTask() const { return m_selectedTask; }
    void selectTask(const std::optional<TaskId>& id);

    const RunOptions& runOptions() const { return m_runOptions; }
    void setRunOptions(const RunOptions& options) { m_runOptions = options; }
    /// Starts on the current study. Does nothing while the line has errors or a run is under way.
    void solve();
    /// The same, but the result does not count as unsaved work.
    void solveForShow();
    /// The same as `solve`, and the design with these values or better is chosen.
    void solveFor(const Values& wanted);
    void stop() { m_runner.stop(); }
    bool isSolving() const { return m_running != nullptr; }

    /// The current study's answer; null if it has none.
    std::shared_ptr<const SolvedStudy> answer() const { return m_answers.find(studies(), m_studyIndex); }
    /// Whether the line or the question has changed since `answer` was solved, in more than names.
    bool isOutOfDate() const;
    /// Chooses a point of the current study's front.
    void choose(int index);

    /// The latest advice; null unless the line is as it was then.
    std::shared_ptr<const AdviceReport> advice() const { return m_adviceHolds ? m_advice : nullptr; }
    /// It is for the line as it is now.
    void setAdvice(std::shared_ptr<const AdviceReport> report);
    bool showsCuts() const { return m_showsCuts; }
    void showCuts(bool on);

    /// While cuts are shown and one of this task suffices: its tint, and a label such as "−2 s".
    std::optional<CutMark> cutMarkOf(const TaskId& task) const;

    /// The last that the user chose.
    const SimulationOptions& simulationOptions() const { return m_simulationOptions; }
    void setSimulationOptions(const SimulationOptions& options) { m_simulationOptions = options; }

signals:
    /// Another project was opened. The other signals follow.
    void wasReset();
    /// After an edit, undo or redo that changed the line; `projectChanged` follows.
    void lineChanged();
    void projectChanged();
    /// The path, the title, `isModified` or the `snapshot` may have changed.
    void fileStateChanged();
    /// Another study is current, or the project has changed.
    void studyChanged();
    /// `answer`, its chosen point or `isOutOfDate` may have changed.
    void answerChanged();
    void solvingChanged();
    /// `advice` or `cutMarkOf` may have changed.
    void adviceChanged();
    void selectedTaskChanged();

private:
    class Edit;

    void pushEdit(const QString& text, const std::shared_ptr<const Project>& after, const QString& mergeKey);
    void restoreFronts(std::span<const SavedFront> fronts);
    bool isOutOfDate(const SolvedStudy& answer, const Study& study) const;
    void markAnswersModified();
    void install(std::shared_ptr<const Project> project, int studyIndex);
    void checkLine();
    void collectDiagnostics();
    void collectCuts();
    void announceChange(bool ofLine);
    void takeResult(const Result& result);
    void endRun(RunState state, const QString& error);

    bool m_open = false;
    bool m_installing = false;
    bool m_answersModified = false;
    /// A run may end while the project is being written.
    int m_answerChanges = 0;
    bool m_runIsForShow = false;
    QString m_path;
    std::shared_ptr<const Project> m_project = std::make_shared<const Project>();
    std::shared_ptr<const CheckedLine> m_checkedLine;
    /// What the reader alone could find, such as an unknown key.
    std::vector<Diagnostic> m_readerWarnings;
    QStringList m_resultWarnings;
    /// Where in the file each problem stood when it was read, by its message.
    std::map<std::string, std::string> m_places;
    std::vector<Diagnostic> m_lineDiagnostics;
    std::vector<Diagnostic> m_diagnostics;
    int m_studyIndex = 0;
    std::optional<TaskId> m_selectedTask;
    AnswerBook m_answers;
    std::shared_ptr<SolvedStudy> m_running;
    RunOptions m_runOptions;
    std::shared_ptr<const AdviceReport> m_advice;
    std::shared_ptr<const CheckedLine> m_advisedLine;
    bool m_adviceHolds = false;
    bool m_showsCuts = false;
    std::map<TaskId, Decimal> m_shownCuts;
    Decimal m_leastCut;
    SimulationOptions m_simulationOptions{.variation = 0.1, .units = 20'000};
    QUndoStack m_undoStack;
    Runner m_runner;
};

} // namespace taktline::ui
