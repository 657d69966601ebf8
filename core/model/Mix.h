#pragma once

#include "core/model/Design.h"
#include "core/model/Study.h"

// Several products on one line, and the kinds of work in a station.

namespace taktline {

/// What the task takes on one product; nothing if that product skips it.
std::optional<Decimal> timeFor(const Task& task, const ProductId& product);

/// A product's part of the demand, from 0 to 1.
double shareOfDemand(const Line& line, const Product& product);

/// Gives each task with times by product their demand-weighted mean, rounded to four places.
/// Changes nothing while the shares are unusable.
void applyMix(Line& line);

/// When the station's last task ends on each product. With parallel work the tasks keep their order, and
/// each starts as soon as its predecessors, its position and its equipment allow.
std::vector<Decimal> productTimesOf(const CheckedLine& line, std::span<const TaskIndex> tasks, Work work);
/// The same for one copy of a station, whose crew keeps its tasks.
std::vector<Decimal> productTimesAt(const CheckedLine& line, const Station& station, Work work);

/// The time that some tasks spend on each kind of work.
class WorkKinds {
public:
    /// What a split leaves of the task's time is of the task's category. A split that exceeds it shrinks to
    /// fit.
    void add(const Task& task);

    Decimal time(Category category) const { return m_times[static_cast<std::size_t>(category)]; }
    /// From 0 to 1.
    double share(Category category) const {
        return m_total > Decimal() ? time(category).toDouble() / m_total.toDouble() : 0;
    }

private:
    std::array<Decimal, allCategories.size()> m_times{};
    Decimal m_total;
};

WorkKinds workKindsOf(const CheckedLine& line, std::span<const TaskIndex> tasks);

/// Whether the task's time is split over kinds of work.
bool hasSplit(const Task& task);
/// Whether some task has a category or a split.
bool hasCategories(const Line& line);

} // namespace taktline
