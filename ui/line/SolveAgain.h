#pragma once

#include "core/edit/StationEdits.h"

#include <QObject>

#include <memory>

class QAction;

namespace taktline::ui {

struct SolvedStudy;
class Workbench;
struct Workpiece;

/// Solves the current study, pins and all, and brings back the point of its front that is nearest to the
/// design on the bench. That replaces a named design, unless it has changed meanwhile or is measured
/// differently; otherwise it becomes a new one.
class SolveAgain : public QObject {
    Q_OBJECT

public:
    SolveAgain(Workbench& bench, QObject* parent);

    /// Starts the run, or stops it.
    QAction* action() const { return m_action; }
    /// The action is disabled unless `active`.
    void refresh(bool active);
    /// What is being solved or what came of it; empty once the user has moved on.
    const QString& report() const { return m_report; }

signals:
    void reportChanged();

private:
    void trigger();
    void finish();
    void adopt(const SolvedStudy& answer);
    void setReport(const QString& report);

    Workbench& m_bench;
    QAction* m_action;
    QString m_report;
    /// Both null unless a run that was started here is under way.
    std::shared_ptr<const SolvedStudy> m_answer;
    std::shared_ptr<const Workpiece> m_origin;
    DesignSlot m_slot;
};

} // namespace taktline::ui
