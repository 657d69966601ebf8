#pragma once

#include "app/cli/Json.h"
#include "app/cli/Request.h"
#include "core/prefer/Compromise.h"
#include "core/run/RegionSearch.h"

namespace taktline::cli {

struct SolvedRequest {
    const CheckedLine& line;
    const Request& request;
    const Result& result;
    /// One for each design of the front.
    const std::vector<bool>& preferred;
    std::optional<std::size_t> picked;
    DefaultDesign::Reason whyPicked = DefaultDesign::Reason::First;
    /// The scenario's best designs off the front. They are numbered on from the front's.
    std::span<const RegionDesign> region;
    /// It is shown and exported in place of `picked`.
    std::optional<std::size_t> pickedInRegion;

    /// What the user calls the design at this place of `region`, counted from 1.
    std::size_t numberOffFront(std::size_t place) const { return result.front.size() + place + 1; }
    /// The same for the design that is shown and exported. There must be one.
    std::size_t pickedNumber() const {
        return pickedInRegion ? numberOffFront(*pickedInRegion) : picked.value() + 1;
    }
};

Json stationsJson(const CheckedLine& line, const Study& study, const Design& design);

std::string answerJson(const SolvedRequest& answer);
std::string answerText(const SolvedRequest& answer);

/// For a project without errors.
std::string checkJson(const io::LoadedProject& loaded);
std::string checkText(const io::LoadedProject& loaded);

} // namespace taktline::cli
