#include "core/front/Corrections.h"

#include <algorithm>

namespace taktline {
namespace {

struct Correction {
    /// The first version without the fault.
    int version;
    bool (*touches)(const CheckedLine& line, const Study& study);
    const char* reason;
};

bool sweepsWithCapOfTakt(const CheckedLine& /*line*/, const Study& study) {
    return (study.method == "epsilon" || study.method == "augmecon") && study.productCap &&
           study.productCap->ofTakt;
}

bool hasRoundedTimes(const CheckedLine& line, const Study& /*study*/) {
    const ExactTimes& exact = line.exactTimes();
    return std::ranges::any_of(line.order(), [&](TaskIndex task) {
        return exact.ofTask[task] != line.task(task).time.ticks() * exact.scale;
    });
}

constexpr std::array corrections{
    Correction{
        2, sweepsWithCapOfTakt,
        "An earlier version of this method lowered the cap on each product along with the takt, and so "
        "could miss designs."},
    Correction{2, hasRoundedTimes,
               "An earlier version rounded each task's demand-weighted time, and so could miss designs."},
};

} // namespace

std::optional<std::string> whyProofsAreWithdrawn(const CheckedLine& line, const Study& study,
                                                 int proofVersion) {
    for (const Correction& correction : corrections)
        if (proofVersion < correction.version && correction.touches(line, study))
            return correction.reason;
    return std::nullopt;
}

} // namespace taktline
