#include "tests/saving/RandomProject.h"

#include "core/edit/TaskEdits.h"
#include "core/model/Metric.h"

#include <algorithm>

namespace taktline::test {

std::string RandomProject::text() {
    static const std::vector<std::string> odd{
        "",    " ",     "null",       "~",  "010",   "no",     "<<",       "a, b", "x: [y",
        "# z", "\"'\\", "two\nlines", "\t", "tasks", "工序 ß", "<b>x</b>", "=1+1", std::string(1500, 'w')};
    return below(2) == 0 ? odd[below(odd.size())] : std::string(1, static_cast<char>('A' + below(6)));
}

Decimal RandomProject::amount() {
    return below(4) == 0 ? Decimal() : Decimal::fromTicks(below(1'000'000) - 50'000);
}

std::vector<std::string> RandomProject::ids() {
    std::vector<std::string> some(below(4));
    std::ranges::generate(some, [this] { return text(); });
    return some;
}

Task RandomProject::task() {
    return {text(), text(), amount(), amount(), ids(), text(), ids()};
}

NamedDesign RandomProject::design() {
    NamedDesign named{.name = text(),
                      .work = below(2) == 0 ? Work::Parallel : Work::Sequential,
                      .rebalance = below(2) == 0,
                      .shortlisted = below(2) == 0};
    for (int count = below(4); count > 0; --count)
        named.stations.push_back({text(), ids(), std::vector<Decimal>(below(3), amount())});
    return named;
}

void RandomProject::addSomething(Project& project) {
    Line& line = project.line;
    switch (below(15)) {
    case 0:
        line.equipment.push_back({text(), text(), amount(), below(2) == 0});
        break;
    case 1:
        (below(2) == 0 ? line.rules.apart : line.rules.together).push_back(ids());
        break;
    case 2:
        line.rules.stations.insert(line.rules.stations.end(), 1 + below(2), {text(), below(5) - 1, below(5)});
        break;
    case 3:
        line.currentLine.push_back({.name = text(), .tasks = ids(), .down = below(2) == 0});
        if (below(2) == 0)
            line.currentLine.back().equipment.emplace(below(3), InstalledUnit{text(), text()});
        break;
    case 4:
        project.studies.push_back(
            {.name = text(), .minimize = std::vector<Objective>(below(3), allObjectives[below(6)])});
        project.studies.back().limits[allObjectives[below(6)]] = amount();
        break;
    case 5:
        project.designs.push_back(design());
        break;
    case 6:
        project.layout.insert({text(), {below(2000) - 1000, below(2000) - 1000}});
        break;
    case 7:
        line.name = text();
        line.units = {text(), text(), text()};
        break;
    case 8:
        project.scenarios.push_back({.name = text()});
        project.scenarios.back().goals[Objective::Area] = Range{amount(), amount()};
        break;
    case 9:
        line.loads.push_back({"load" + std::to_string(line.loads.size()), text(), text()});
        if (!line.tasks.empty())
            line.tasks.back().loads[line.loads.back().id] = amount();
        if (!project.studies.empty())
            project.studies.back().limits[objectiveOfLoad(static_cast<int>(line.loads.size()) - 1)] =
                amount();
        break;
    case 10:
        if (!line.currentLine.empty())
            line.currentLine.back().copies = 1 + below(3);
        if (!project.studies.empty())
            project.studies.back().maxCopies = 1 + below(3);
        if (!project.designs.empty() && !project.designs.back().stations.empty())
            project.designs.back().stations.back().copies = 1 + below(3);
        break;
    case 11:
        line.rules.onlyAt.push_back({text(), std::vector<int>(below(3), below(5))});
        break;
    default:
        line.tasks.push_back(task());
    }
}

Project RandomProject::project() {
    Project made;
    for (int count = below(30); count > 0; --count)
        addSomething(made);
    return made;
}

template <typename Item>
void RandomProject::disturb(std::vector<Item>& items) {
    if (items.empty() || below(3) != 0)
        return;
    const auto some = items.begin() + below(items.size());
    if (below(2) == 0)
        items.erase(some);
    else
        std::rotate(items.begin(), some, items.end());
}

void RandomProject::editTask(Project& project, int index) {
    Task& chosen = project.line.tasks[index];
    switch (below(5)) {
    case 0:
        renameTask(project, index, below(2) == 0 ? text() : nextTaskId(project.line));
        break;
    case 1:
        removeTasks(project, {index, below(project.line.tasks.size())},
                    below(2) == 0 ? OrderThrough::Keep : OrderThrough::Drop);
        break;
    case 2:
        chosen.after = ids();
        break;
    case 3:
        project.layout[chosen.id].x += 10;
        break;
    default:
        chosen.time = Decimal(below(2));
    }
}

void RandomProject::edit(Project& project) {
    const int kind = below(5);
    if (kind < 2 || project.line.tasks.empty()) {
        addSomething(project);
    } else if (kind < 4) {
        editTask(project, below(project.line.tasks.size()));
    } else {
        disturb(project.line.tasks);
        disturb(project.line.rules.stations);
        disturb(project.line.currentLine);
        disturb(project.studies);
        disturb(project.designs);
        for (NamedDesign& named : project.designs)
            disturb(named.stations);
    }
}

} // namespace taktline::test
