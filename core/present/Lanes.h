#pragma once

#include "core/model/Evaluator.h"
#include "core/present/Language.h"

// The parts of a station: the legs of a U, the operators of a crew, or the positions of parallel work.
namespace taktline::present {

struct Lane {
    std::string name;
    /// Into `Station::tasks`, in working order. A task of several people is in each of their lanes.
    std::vector<int> places;
};

/// Both legs or sides, even an empty one. A station of a straight line with sequential work has none.
std::vector<Lane> lanesOf(const CheckedLine& line, const Study& study, const Station& station,
                          const Language& language);
/// "Return leg", "Left" or "Operator 3". `lane` counts from 0.
std::string laneName(const Study& study, int lane, const Language& language);
/// "Leg", "Side" or "Operator"; empty unless the line is a U or has crews.
std::string laneHeading(const Study& study, const Language& language);
/// The names of the lanes that hold the task at this place.
std::string lanesText(std::span<const Lane> lanes, int place, const Language& language);

/// "A, B, C".
std::string taskIdsText(const CheckedLine& line, std::span<const TaskIndex> tasks);

/// How long the lane's operator waits for others before and between tasks.
Decimal waitingIn(const CheckedLine& line, const Station& station, const Lane& lane);

/// A row for each operator of each crew. It has no rows without crews.
Table crewTable(const CheckedLine& line, const Study& study, const Design& design,
                const Evaluation& evaluation, const Language& language);

/// What the line's tasks say that the study's kind of work ignores, a sentence each.
std::vector<std::string> notesOnIgnored(const Line& line, const Study& study, const Language& language);

/// What the design of a U gains or loses against that of a straight line, as a sentence.
std::string savingOfU(const CheckedLine& line, const Study& study, const Values& cell, const Values& straight,
                      const Language& language);

} // namespace taktline::present
