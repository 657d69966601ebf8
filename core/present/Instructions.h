#pragma once

#include "core/model/Design.h"
#include "core/present/Language.h"

namespace taktline::present {

/// What hangs at each station of a design: its work, and what differs from the current line.
class Instructions {
public:
    /// The first columns of `steps`.
    enum Fixed { Step, TaskId, Name, Start, Time };

    /// Without `withPeople`, the times are the standard ones.
    Instructions(const CheckedLine& line, const Study& study, const Design& design, bool withPeople,
                 const Language& language);

    /// A row for each task in working order. Of the further columns, it has those that this station fills.
    Table steps(const Station& station) const;
    /// A time at somebody's pace has more places than anybody can use. Other times stay as they are.
    Decimal shown(Decimal time) const;
    /// Who works there and how, as a sentence; empty for one nameless operator.
    std::string people(const Station& station, Decimal takt) const;
    /// A sentence for each task that has left the station, or one that says that nothing has changed.
    std::vector<std::string> departures(const Station& station) const;
    /// A short code that changes with anything that `steps` shows for any station.
    std::string revision() const;

private:
    std::string equipmentText(TaskIndex task) const;
    std::string detailsText(const Task& task) const;
    std::string newnessText(TaskIndex task) const;

    const CheckedLine& m_line;
    const Study& m_study;
    const Design& m_design;
    bool m_withPeople;
    const Language& m_language;
    std::vector<Decimal> m_times;
    std::vector<int> m_stationOf;
    std::vector<std::string> m_detailHeadings;
};

} // namespace taktline::present
