#pragma once

#include "core/edit/StationEdits.h"

#include <QObject>

#include <memory>

namespace taktline::ui {

class Document;

/// A design on today's line, as the evaluator sees it under the current study.
struct Workpiece {
    /// Never null.
    std::shared_ptr<const CheckedLine> line;
    NamedDesign named;
    Study study;
    Design design;
    Evaluation evaluation;
    /// 0 for a task in the tray.
    std::vector<int> stationOf;
    std::vector<WaitingTask> waiting;

    Workpiece(std::shared_ptr<const CheckedLine> checkedLine, NamedDesign kept, const Study& question);

    int stationCount() const { return static_cast<int>(named.stations.size()); }
    /// All zero for an empty station.
    StationFigures figuresOf(int station) const;
    /// The violations, except that a task has no station.
    std::vector<Violation> faults() const;
    bool isDown(int station) const;
    /// "Station 3", or "Station 3 · OP30".
    QString stationTitle(int station) const;
};

/// Which design the Line page works on. It turns to the design that an edit adds or changes, so that the user
/// sees what is undone.
class Workbench : public QObject {
    Q_OBJECT

public:
    Workbench(Document& document, QObject* parent);

    Document& document() const { return m_document; }
    DesignSlot slot() const { return m_slot; }
    void choose(DesignSlot slot);
    /// Null while the line has errors or there is no design.
    const std::shared_ptr<const Workpiece>& piece() const { return m_piece; }
    /// The design's name, "Design 2" for want of one, or "Current line".
    QString titleOf(DesignSlot slot) const;
    QString title() const { return titleOf(m_slot); }
    std::optional<TaskIndex> selectedTask() const;

    void move(const TaskMove& move);
    /// Keeps the design under a free name, and turns to it.
    void add(const QString& editText, const NamedDesign& design);

signals:
    void changed();
    /// The selected task has been moved.
    void moved();

private:
    void followEdit();
    void rebuild();

    Document& m_document;
    DesignSlot m_slot;
    std::shared_ptr<const Workpiece> m_piece;
    /// As they were before the latest edit.
    std::vector<NamedDesign> m_seenDesigns;
    std::shared_ptr<const CheckedLine> m_seenLine;
};

} // namespace taktline::ui
