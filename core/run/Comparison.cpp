#include "core/run/Comparison.h"

#include "core/model/Diagnostic.h"

namespace taktline {
namespace {

RunRecord recordOf(const Result& result, const Study& study) {
    RunRecord record{.seconds = result.seconds, .models = result.models, .searches = result.searches};
    for (const FrontPoint& point : result.front) {
        record.proven += point.proven ? 1 : 0;
        record.values.push_back(point.values);
        record.front.emplace_back();
        record.bounds.emplace_back();
        for (const Objective objective : study.minimize) {
            record.front.back().push_back(point.values.number(objective));
            record.bounds.back().push_back(point.bounds[objective].value_or(0));
        }
    }
    return record;
}

} // namespace

std::vector<indicators::Front> Comparison::frontsOf(std::size_t method) const {
    std::vector<indicators::Front> fronts;
    for (const RunRecord& run : runs[method])
        fronts.push_back(run.front);
    return fronts;
}

std::vector<Study> studiesOf(const CheckedLine& line, const Study& study, const ComparisonPlan& plan) {
    if (study.minimize.empty())
        throw InputError("The study minimises nothing, so there are no fronts to compare.");
    std::vector<Study> studies;
    for (const Contender& contender : plan.contenders) {
        Study own = study;
        own.method = contender.method;
        own.settings = contender.settings;
        studies.push_back(readyToRun(line, std::move(own)));
    }
    return studies;
}

Comparison compareMethods(const CheckedLine& line, const Study& study, const ComparisonPlan& plan,
                          const std::stop_token& stop, const ComparisonObserver& observer) {
    const std::vector<Study> studies = studiesOf(line, study, plan);
    Comparison comparison{
        study.minimize, {}, plan.options.seed, std::vector<std::vector<RunRecord>>(plan.contenders.size())};
    for (const Contender& contender : plan.contenders)
        comparison.methods.push_back(contender.label.empty() ? contender.method : contender.label);
    int done = 0;
    for (int seed = 0; seed < plan.seeds; ++seed) {
        std::vector<RunRecord> round;
        for (std::size_t i = 0; i < studies.size(); ++i) {
            if (observer)
                observer(done++, comparison.methods[i], comparison);
            RunOptions options = plan.options;
            options.seed += seed;
            options.timeLimit = plan.contenders[i].timeLimit.value_or(options.timeLimit);
            if (!plan.contenders[i].isSteered)
                options.scenarios.clear();
            round.push_back(recordOf(solve(line, studies[i], options, stop), study));
            if (stop.stop_requested())
                return comparison;
        }
        for (std::size_t i = 0; i < round.size(); ++i)
            comparison.runs[i].push_back(std::move(round[i]));
    }
    return comparison;
}

std::vector<const Method*> methodsFor(const CheckedLine& line, const Study& study) {
    std::vector<const Method*> suitable;
    for (const Method& method : methods())
        if (!method.refusal(line, study))
            suitable.push_back(&method);
    return suitable;
}

} // namespace taktline
