#pragma once

#include "core/edit/TaskMoves.h"
#include "core/model/Project.h"

// Edits that work alike on a named design and on the current line. Stations count from 1.
namespace taktline {

/// A place in `Project::designs`; nothing stands for the current line.
using DesignSlot = std::optional<int>;
inline constexpr DesignSlot currentLineSlot;

/// The current line without a name, measured against its own equipment. Each station is in working order.
NamedDesign currentLineDesign(const CheckedLine& line);

/// `line` is the project's. Equipment of the current line stays where it is.
void moveTask(Project& project, const CheckedLine& line, DesignSlot slot, const TaskMove& move);

/// The new station gets this number. Pins that a named design keeps follow their tasks. All station and
/// only-at rules follow the stations of the current line, and so do the designs that rebalance it.
void insertStation(Project& project, DesignSlot slot, int number);
/// The reverse. Its tasks are left without a station, and a rule that followed only this station is dropped.
void removeStation(Project& project, DesignSlot slot, int number);
void renameStation(Project& project, DesignSlot slot, int number, const std::string& name);
void setCopies(Project& project, DesignSlot slot, int number, int copies);

/// Adds the design and returns its place. If its name is taken, it gets "(2)" or the next free number.
int addDesign(Project& project, NamedDesign design);

/// The same two where the study says how the current line is worked, as far as that does not say it itself.
NamedDesign currentLineDesign(const CheckedLine& line, const Study& study);
void moveTask(Project& project, const CheckedLine& line, DesignSlot slot, const TaskMove& move,
              const Study& study);

} // namespace taktline
