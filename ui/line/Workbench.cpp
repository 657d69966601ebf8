#include "ui/line/Workbench.h"

#include "core/edit/NamedDesigns.h"
#include "ui/common/Text.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"

namespace taktline::ui {

Workpiece::Workpiece(std::shared_ptr<const CheckedLine> checkedLine, NamedDesign kept, const Study& question)
    : line(std::move(checkedLine)), named(std::move(kept)), study(studyFor(question, named)),
      design(resolveDesign(*line, named)), evaluation(evaluate(*line, study, design)),
      stationOf(stationOfEachTask(*line, design)), waiting(waitingTasks(*line, design)) {}

StationFigures Workpiece::figuresOf(int station) const {
    const auto found = std::ranges::find(evaluation.stations, station, &StationFigures::number);
    return found == evaluation.stations.end() ? StationFigures{.number = station} : *found;
}

std::vector<Violation> Workpiece::faults() const {
    std::vector<Violation> found = evaluation.violations;
    std::erase_if(
        found, [](const Violation& each) { return each.breach == Breach::Assignment && each.station == 0; });
    return found;
}

bool Workpiece::isDown(int station) const {
    return named.rebalance && station <= line->currentStationCount() && !line->isWorking(station);
}

QString Workpiece::stationTitle(int station) const {
    const QString name = qString(named.stations[station - 1].name).simplified();
    return name.isEmpty() ? Workbench::tr("Station %1").arg(station)
                          : Workbench::tr("Station %1 · %2").arg(QString::number(station), name);
}

Workbench::Workbench(Document& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &Document::wasReset, this, [this] {
        m_seenDesigns = m_document.project().designs;
        m_seenLine = nullptr;
        choose(currentLineSlot);
    });
    connect(&document, &Document::projectChanged, this, &Workbench::followEdit);
    connect(&document, &Document::studyChanged, this, &Workbench::rebuild);
}

void Workbench::choose(DesignSlot slot) {
    m_slot = slot;
    rebuild();
}

QString Workbench::titleOf(DesignSlot slot) const {
    return slot ? Words::design(m_document.project().designs[*slot], *slot) : tr("Current line");
}

std::optional<TaskIndex> Workbench::selectedTask() const {
    const std::optional<TaskId>& id = m_document.selectedTask();
    return id && m_piece ? m_piece->line->indexOf(*id) : std::nullopt;
}

void Workbench::move(const TaskMove& move) {
    const std::shared_ptr<const CheckedLine> line = m_piece->line;
    const TaskId& id = line->task(move.task).id;
    m_document.edit(tr("move of task %1").arg(withoutMnemonic(qString(id))),
                    [&](Project& project) { moveTask(project, *line, m_slot, move, m_document.study()); });
    m_document.selectTask(id);
    emit moved();
}

void Workbench::add(const QString& editText, const NamedDesign& design) {
    m_document.edit(editText, [&](Project& project) { addDesign(project, design); });
}

void Workbench::followEdit() {
    const Line& line = m_document.line();
    const std::vector<NamedDesign>& designs = m_document.project().designs;
    const int differing =
        static_cast<int>(std::ranges::mismatch(designs, m_seenDesigns).in1 - designs.begin());
    const bool sameTasks = m_seenLine && m_seenLine->data().tasks == line.tasks &&
                           m_seenLine->data().equipment == line.equipment;
    if (sameTasks && m_seenLine->data().currentLine != line.currentLine)
        m_slot = currentLineSlot;
    else if (designs.size() < m_seenDesigns.size() && m_slot && *m_slot >= differing)
        m_slot = std::max(0, *m_slot - 1);
    else if (designs.size() > m_seenDesigns.size() ||
             (sameTasks && designs.size() == m_seenDesigns.size() && differing < std::ssize(designs)))
        m_slot = differing;
    m_seenDesigns = designs;
    m_seenLine = m_document.checkedLine();
}

void Workbench::rebuild() {
    const std::vector<NamedDesign>& designs = m_document.project().designs;
    const bool hasCurrentLine = !m_document.line().currentLine.empty();
    if (m_slot ? *m_slot >= std::ssize(designs) : !hasCurrentLine)
        m_slot = designs.empty() ? currentLineSlot : DesignSlot(static_cast<int>(designs.size()) - 1);
    const std::shared_ptr<const CheckedLine>& line = m_document.checkedLine();
    m_piece = nullptr;
    if (line && (m_slot || hasCurrentLine))
        m_piece = std::make_shared<const Workpiece>(
            line, m_slot ? designs[*m_slot] : currentLineDesign(*line, m_document.study()),
            m_document.study());
    emit changed();
}

} // namespace taktline::ui
