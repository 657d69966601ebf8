// Written against release 1.0, and to stay as it is: it must build and print the same with every later one.

#include <core/engine/ProductTally.h>
#include <core/engine/fit/Beam.h>
#include <core/engine/fit/Evening.h>
#include <core/engine/fit/Experience.h>
#include <core/engine/fit/FitWorker.h>
#include <core/engine/mixed/Annealing.h>
#include <core/engine/mixed/MixedWorker.h>
#include <core/engine/mixed/OutlayBeam.h>
#include <core/engine/mixed/Outlook.h>
#include <core/engine/mixed/Translation.h>
#include <core/front/Keeping.h>
#include <core/io/ProjectFile.h>
#include <core/run/Solve.h>

#include <iostream>

using namespace taktline;
using namespace taktline::engine;

namespace {

Line kettle() {
    return {.tasks = {{"A", "Base", Decimal(20), Decimal(1), {}, "", {"press"}},
                      {"B", "Element", Decimal(30), Decimal(2), {"A"}},
                      {"C", "Lid", Decimal(10), Decimal(1), {"A"}, "", {"press"}},
                      {"D", "Test", Decimal(20), Decimal(2), {"B", "C"}}},
            .equipment = {{"press", "", Decimal(50)}}};
}

void printFront(const CheckedLine& line) {
    const Study study = defaultStudy();
    const Result result = restoreFront(line, study, keepFront(line, study, solve(line, study))).result;
    std::cout << keyOf(result.status);
    for (const FrontPoint& point : result.front)
        std::cout << ' ' << point.values.stations << '@' << point.values.cycleTime.toString()
                  << (point.proven ? "" : "?");
    constexpr PerObjective<int> weights{{1, 2, 3, 4, 5, 6}};
    int sum = 0;
    for (const Objective objective : allObjectives)
        sum += weights[objective];
    std::cout << " weights " << sum << " text " << io::projectText({.line = line.data()}).substr(0, 11);
}

void printSimpleSearch(const Graph& graph, Random& random, Budget& budget) {
    Question question(graph, {2, 5, 6}, budget);
    question.addMeasure(Measure{graph.time.of, 5});
    const BeamPlan plan{.course = Course::Forward, .width = 9, .taste = Taste::draw(random)};
    Answer answer = searchBeam(question, plan, random, budget);
    evenByDescent(graph, question.capacity, answer.assignment, budget);
    Experience().recordSuccess(plan, 2);
    std::cout << " fits " << capacityUsed(graph, answer.assignment).time << ' ' << !question.measures.empty()
              << ProductTally(graph).admits(0);
}

void printGeneralSearch(const CheckedLine& line, const Graph& graph, Random& random, Budget& budget) {
    const Study study{.minimize = {Objective::EquipmentCost}, .limits = {{Decimal(2), Decimal(50)}}};
    const Plant plant(line, study, graph);
    const Terms terms = Translation(plant, study).terms(scoreLimits(study.limits, line.totalTime()));
    const OutlayAnswer answer = searchOutlay(plant, terms, {Direction::Forward, 9}, random, budget);
    const Outlay least = Outlook(plant, terms).leastOutlay(allBits(4), {1, 2}).value_or(anyOutlay);
    Draft draft(plant, terms, answer.plan.value());
    const Draft::Totals& totals = draft.totals();
    draft.shift(graph.blockOf[2], 2);
    std::cout << " costs " << least.cost << ' ' << answer.outlay.cost << ' ' << totals.outlay.cost << ' '
              << totals.excessOnProducts;
}

} // namespace

int main() {
    const CheckedLine line(kettle());
    const Graph graph(line);
    RunClock clock({}, {});
    Budget budget(clock);
    Random random(1);
    printFront(line);
    printSimpleSearch(graph, random, budget);
    printGeneralSearch(line, graph, random, budget);
    std::cout << '\n';
}
