#include "core/present/RegionWords.h"

#include "core/present/Figures.h"

namespace taktline::present {

std::string designPhrase(const Values& values, const Study& study, const Metrics& metrics,
                         const Language& language) {
    std::vector<Objective> objectives = study.minimize;
    if (!study.minimizes(Objective::Stations))
        objectives.insert(objectives.begin(), Objective::Stations);
    std::vector<std::string> parts;
    parts.reserve(objectives.size());
    for (const Objective objective : objectives)
        parts.push_back(
            language.quantity(metrics[objective], valueOf(values, objective), metrics.unit(objective)));
    return language.list(parts);
}

std::string offFrontSentences(const FrontPoint& point, const FrontPoint* better, const Study& study,
                              const Metrics& metrics, const Language& language) {
    const std::string text =
        language.tr(point.proven ? "Within the scenario's ranges, a design with %1 is proven best."
                                 : "Within the scenario's ranges, the best design found has %1.",
                    {designPhrase(point.values, study, metrics, language)});
    return text + ' ' +
           (better ? language.tr("It is off the front, because the design with %1 beats or equals it.",
                                 {designPhrase(better->values, study, metrics, language)})
                   : language.tr("No design of the front beats it, so a longer run would add to the front."));
}

} // namespace taktline::present
