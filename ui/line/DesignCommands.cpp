#include "ui/line/DesignCommands.h"

#include "core/edit/InstalledEquipment.h"
#include "core/edit/NamedDesigns.h"
#include "ui/common/Icons.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/line/Command.h"
#include "ui/line/Confirm.h"
#include "ui/line/Workbench.h"
#include "ui/stations/ExportDialog.h"

#include <QDir>

namespace taktline::ui {
namespace {

/// As many as the work needs at the takt, if they could be filled completely.
std::int64_t stationsToStartWith(const CheckedLine& line, const Study& study) {
    std::int64_t count = 3;
    if (const std::optional<Decimal>& takt = study.limits[Objective::CycleTime]; takt && *takt > Decimal())
        count = (line.totalTime().ticks() + takt->ticks() - 1) / takt->ticks();
    else if (const std::optional<Decimal>& stations = study.limits[Objective::Stations])
        count = stations->wholePart();
    return std::clamp<std::int64_t>(count, 1, std::max(1, line.taskCount()));
}

/// A line for each station that lacks equipment.
QString missingEquipmentText(const Line& line, const std::vector<CurrentStation>& stations) {
    constexpr int mostLines = 10;
    QStringList lines;
    for (std::size_t i = 0; i < stations.size(); ++i) {
        QStringList names;
        for (const InstalledUnit& unit : missingUnits(line, stations[i])) {
            const Equipment& kind = *std::ranges::find(line.equipment, unit.id, &Equipment::id);
            names << headingWithUnit(Words::equipment(kind), qString(unit.position));
        }
        if (!names.isEmpty())
            lines << DesignCommands::tr("Station %1: %2").arg(QString::number(i + 1), names.join(", "));
    }
    if (lines.size() > mostLines)
        lines = lines.first(mostLines - 1)
                << DesignCommands::tr("and %L1 more stations").arg(lines.size() - mostLines + 1);
    return lines.join(u'\n');
}

} // namespace

DesignCommands::DesignCommands(Workbench& bench, QWidget* page)
    : QObject(page), m_bench(bench), m_page(page) {
    m_startEmpty = makeCommand(this, "newEmptyLine", tr("New &empty line"), &DesignCommands::startEmpty);
    m_duplicate = makeCommand(this, "duplicateDesign", tr("D&uplicate"), &DesignCommands::duplicate);
    m_rename = makeCommand(this, "renameDesign", tr("Rename design…"), &DesignCommands::rename);
    m_delete = makeCommand(this, "deleteDesign", tr("&Delete design"), &DesignCommands::remove);
    m_shortlist =
        makeCommand(this, "shortlistDesign", tr("On the short&list"), &DesignCommands::setShortlisted);
    m_shortlist->setCheckable(true);
    m_makeCurrent =
        makeCommand(this, "makeCurrentLine", tr("Make it the &current line"), &DesignCommands::makeCurrent);
    m_export = makeCommand(this, "exportLine", tr("E&xport…"), &DesignCommands::exportDesign);
    m_export->setIcon(themedIcon("export", &Theme::text));
}

void DesignCommands::refresh(bool shown) {
    const Workpiece* piece = shown ? m_bench.piece().get() : nullptr;
    m_startEmpty->setEnabled(shown && m_bench.document().checkedLine() &&
                             !m_bench.document().line().tasks.empty());
    m_duplicate->setEnabled(piece != nullptr);
    m_export->setEnabled(piece != nullptr);
    for (QAction* action : {m_rename, m_delete, m_shortlist, m_makeCurrent})
        action->setEnabled(piece && m_bench.slot());
    m_shortlist->setChecked(piece && piece->named.shortlisted);
}

void DesignCommands::startEmpty() {
    const CheckedLine& line = *m_bench.document().checkedLine();
    const Study& study = m_bench.document().study();
    NamedDesign design = namedDesign(line, study, {});
    design.name = tr("Draft").toStdString();
    if (design.stations.empty())
        design.stations.resize(stationsToStartWith(line, study));
    m_bench.add(tr("new design"), design);
}

void DesignCommands::duplicate() {
    NamedDesign copy = m_bench.piece()->named;
    copy.name = tr("%1, copy").arg(m_bench.title()).toStdString();
    copy.shortlisted = false;
    // A copy of the current line is tied to today's stations only if the study is.
    if (!m_bench.slot())
        copy.rebalance = m_bench.document().study().rebalance;
    m_bench.add(tr("new design"), copy);
}

void DesignCommands::rename() {
    const int slot = *m_bench.slot();
    const QString earlier = m_bench.title();
    const auto isTaken = [&](const QString& name) {
        return name != earlier && std::ranges::count(m_bench.document().project().designs, name.toStdString(),
                                                     &NamedDesign::name) > 0;
    };
    const QString name =
        askForName(m_page->window(), tr("Rename design"), tr("Name of the design:"), earlier, isTaken);
    if (name.isEmpty() || name == earlier)
        return;
    m_bench.document().edit(tr("renaming of design"),
                            [&](Project& project) { project.designs[slot].name = name.toStdString(); });
}

void DesignCommands::remove() {
    const QString name = m_bench.title();
    m_bench.document().edit(tr("deletion of design"), [&](Project& project) {
        project.designs.erase(project.designs.begin() + *m_bench.slot());
    });
    emit announced(tr("“%1” is deleted. Undo brings it back.").arg(name));
}

void DesignCommands::setShortlisted(bool on) {
    m_bench.document().edit(tr("change of shortlist"),
                            [&](Project& project) { project.designs[*m_bench.slot()].shortlisted = on; });
}

void DesignCommands::makeCurrent() {
    const std::shared_ptr<const Workpiece> piece = m_bench.piece();
    const Line& line = piece->line->data();
    std::vector<CurrentStation> stations = asCurrentLine(line, piece->named);
    if (const QString missing = missingEquipmentText(line, stations); !missing.isEmpty()) {
        const int reply = confirm(
            m_page->window(),
            tr("This design needs equipment that the current line does not have there:\n\n%1\n\nHas it been "
               "installed? If not, it stays listed as equipment to buy.")
                .arg(missing),
            QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel);
        if (reply == QMessageBox::Cancel)
            return;
        if (reply == QMessageBox::Yes)
            for (CurrentStation& station : stations)
                installMissingUnits(line, station);
    }
    const bool keepsPrevious = !line.currentLine.empty() && stations != line.currentLine;
    NamedDesign previous = currentLineDesign(*piece->line, m_bench.document().study());
    previous.name = tr("Previous line").toStdString();
    previous.rebalance = false;
    m_bench.document().edit(tr("change of current line"), [&](Project& project) {
        if (keepsPrevious)
            addDesign(project, previous);
        project.line.currentLine = stations;
    });
    m_bench.choose(currentLineSlot);
    emit announced(keepsPrevious ? tr("This is now the current line. The one before is kept as “%1”.")
                                       .arg(qString(m_bench.document().project().designs.back().name))
                                 : tr("This is now the current line."));
}

void DesignCommands::exportDesign() {
    const std::shared_ptr<const Workpiece> piece = m_bench.piece();
    const std::vector<Violation>& violations = piece->evaluation.violations;
    const auto unplaced = std::ranges::find(violations, Breach::Assignment, &Violation::breach);
    if (unplaced != violations.end()) {
        if (offerStep(m_page->window(), tr("Only a finished design can be exported."),
                      qString(unplaced->message), unplaced->tasks.empty() ? QString() : tr("&Show the task")))
            m_bench.document().selectTask(piece->line->task(unplaced->tasks.front()).id);
        return;
    }
    if (!violations.empty() &&
        confirm(m_page->window(), tr("This design breaks a limit or rule. %1\n\nExport it anyway?")
                                      .arg(qString(violations.front().message))) != QMessageBox::Yes)
        return;
    const FrontPoint point{.design = std::make_shared<const Design>(piece->design),
                           .values = piece->evaluation.values};
    const QString path =
        ExportDialog::run(m_page->window(), tr("%1, %2").arg(m_bench.document().title(), m_bench.title()),
                          {*piece->line, piece->study, point, {}});
    if (!path.isEmpty())
        emit announced(tr("Exported to %1").arg(QDir::toNativeSeparators(path)));
}

} // namespace taktline::ui
