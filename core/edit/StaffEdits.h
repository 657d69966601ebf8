#pragma once

#include "core/edit/StationEdits.h"

#include <set>

// People are known by their place in the staff. The current line and the designs follow each edit.
namespace taktline {

std::vector<PersonId> nextPersonIds(const Line& line, int count);
void renamePeople(Project& project, const std::map<int, PersonId>& ids);
void removePeople(Project& project, const std::set<int>& people);
/// Whoever is not among these leaves.
void replaceStaff(Project& project, std::vector<Person> people);

/// Puts the person at the station, or with 0 at none. If it has no copy free, `leaving` or else its last
/// person takes the other's place.
void placePerson(Project& project, DesignSlot slot, int station, const PersonId& person,
                 const std::optional<PersonId>& leaving = std::nullopt);

/// Turns staff on, and drops what does not go with it.
void useStaff(Study& study);
/// The study with staff that asks only for the shortest cycle time, within its limits on the stations.
Study mostOutputWithStaff(Study study);

/// Marks these people as absent and all others as present. It stores a study under `name`, in place of one
/// that has that name: like `base`, but for the most output and, from a current line, the fewest moves.
/// Returns the study's place.
int planAbsence(Project& project, const std::set<int>& absent, const Study& base, const std::string& name);

/// The same line with numbers in place of the people's ids and names.
Line withNamelessStaff(Line line);

} // namespace taktline
