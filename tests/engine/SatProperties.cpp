#include "core/engine/sat/CoreGuidedSearch.h"
#include "tests/engine/RandomLine.h"
#include "tests/support/Suite.h"

#include <QTest>

using namespace taktline;
using namespace taktline::engine;

class SatProperties : public QObject {
    Q_OBJECT

    using Terms = std::vector<sat::Term>;
    static constexpr int variables = 10;

    static Terms randomTerms(Random& random, int oneIn, int heaviest) {
        Terms terms;
        for (int variable = 1; variable <= variables; ++variable)
            if (random.below(oneIn) == 0)
                terms.push_back(
                    {sat::Literal::of(variable, random.below(3) > 0), 1 + random.below(heaviest)});
        return terms;
    }

    static std::int64_t sumOf(const Terms& terms, unsigned values) {
        std::int64_t sum = 0;
        for (const sat::Term& term : terms)
            sum += ((values >> (term.literal.variable() - 1) & 1) != 0) == term.literal.isPositive()
                       ? term.weight
                       : 0;
        return sum;
    }

private slots:
    void findsTheLowestSumAsRowsAreLowered() {
        RunClock clock({.timeLimit = test::noHurry}, {});
        Budget budget(clock);
        int solved = 0;
        int refuted = 0;
        for (int seed = 1; seed <= 300 * test::thoroughness(); ++seed) {
            Random random(seed);
            sat::Solver solver;
            for (int variable = 0; variable < variables; ++variable)
                solver.addVariable();
            std::vector<Terms> clauses;
            while (clauses.size() < 10) {
                std::vector<sat::Literal> literals;
                const Terms clause = randomTerms(random, 3, 1);
                std::ranges::transform(clause, std::back_inserter(literals), &sat::Term::literal);
                if (clause.size() > 1) {
                    clauses.push_back(clause);
                    solver.addClause(literals);
                }
            }
            const std::array rows{randomTerms(random, 1, 9), randomTerms(random, 2, 9),
                                  randomTerms(random, 2, 30)};
            std::array<std::int64_t, 3> most{30, 20, 60};
            for (int row = 0; row < 3; ++row)
                solver.addRow(rows[row], most[row]);
            const auto isSolution = [&](unsigned values) {
                return std::ranges::all_of(clauses,
                                           [&](const Terms& clause) { return sumOf(clause, values) > 0; }) &&
                       sumOf(rows[0], values) <= most[0] && sumOf(rows[1], values) <= most[1] &&
                       sumOf(rows[2], values) <= most[2];
            };
            const Terms objective = randomTerms(random, 1, 1 + seed % 4);
            sat::CoreGuidedSearch search(objective);
            for (int round = 0; round < 5; ++round) {
                std::int64_t lowest = unlimited;
                for (unsigned values = 0; values < 1U << variables; ++values)
                    if (sumOf(objective, values) < lowest && isSolution(values))
                        lowest = sumOf(objective, values);
                Verdict verdict = Verdict::Unknown;
                do
                    verdict = search.advance(solver, 1000, budget.spent() + 1'000'000, budget);
                while (verdict == Verdict::Found && !search.isOptimal());
                QCOMPARE(search.bound(), lowest);
                if (lowest == unlimited) {
                    ++refuted;
                    break;
                }
                ++solved;
                unsigned found = 0;
                for (int variable = 0; variable < variables; ++variable)
                    found |= solver.holds(sat::Literal::of(variable + 1, true)) ? 1U << variable : 0;
                QVERIFY(isSolution(found));
                QCOMPARE(sumOf(objective, found), lowest);
                const int row = random.below(3);
                solver.lowerRow(row, most[row] = most[row] * 2 / 3);
            }
        }
        QVERIFY(solved > 500 && refuted > 30);
    }
};

const bool hasSatProperties = test::registerSuite<SatProperties>();

#include "SatProperties.moc"
