#include "core/edit/NamedDesigns.h"

namespace taktline {

NamedDesign namedDesign(const CheckedLine& line, const Study& study, const Design& design) {
    NamedDesign named{.work = study.work, .rebalance = study.rebalance};
    if (study.rebalance)
        for (const CurrentStation& station : line.data().currentLine)
            named.stations.push_back({.name = station.name});
    for (const Station& station : design.stations) {
        named.stations.resize(std::max<std::size_t>(named.stations.size(), station.number));
        NamedStation& kept = named.stations[station.number - 1];
        for (const TaskIndex task : station.tasks)
            kept.tasks.push_back(line.task(task).id);
        kept.copies = station.copies;
        if (study.work == Work::Parallel)
            kept.starts = station.starts;
    }
    return named;
}

Design resolveDesign(const CheckedLine& line, const NamedDesign& design) {
    Design resolved;
    for (int number = 1; number <= std::ssize(design.stations); ++number) {
        const NamedStation& kept = design.stations[number - 1];
        const bool timed = design.work == Work::Parallel && kept.starts.size() == kept.tasks.size();
        Station station{.number = number};
        for (std::size_t i = 0; i < kept.tasks.size(); ++i) {
            if (const std::optional<TaskIndex> task = line.indexOf(kept.tasks[i])) {
                station.tasks.push_back(*task);
                station.starts.push_back(timed ? kept.starts[i] : Decimal());
            }
        }
        if (!station.tasks.empty())
            resolved.stations
                .emplace_back(timed ? std::move(station) : sequentialStation(line, number, station.tasks))
                .copies = kept.copies;
    }
    return resolved;
}

} // namespace taktline
