#include "core/engine/Random.h"
#include "core/front/Dominance.h"
#include "core/prefer/Costing.h"
#include "core/prefer/GuidedChoice.h"
#include "core/prefer/Presets.h"
#include "core/prefer/Selection.h"
#include "tests/support/Suite.h"

#include <QTest>

namespace taktline {
namespace {

const std::vector<Objective> cycleAndCost{Objective::CycleTime, Objective::EquipmentCost};

/// Table 10 of Şimşek, 2018.
std::vector<FrontPoint> thesisFront() {
    std::vector<FrontPoint> front;
    for (const auto& [cycle, cost] : std::vector<std::pair<int, int>>{{42, 1545},
                                                                      {43, 1335},
                                                                      {44, 1275},
                                                                      {45, 1205},
                                                                      {46, 1180},
                                                                      {48, 1045},
                                                                      {49, 955},
                                                                      {51, 885},
                                                                      {59, 855},
                                                                      {60, 835},
                                                                      {66, 775},
                                                                      {68, 745},
                                                                      {77, 735},
                                                                      {92, 695},
                                                                      {101, 685},
                                                                      {102, 635}})
        front.push_back({.values = {.cycleTime = Decimal(cycle), .equipmentCost = Decimal(cost)}});
    return front;
}

/// Answers every round by the lowest value, and returns the favourite.
int guide(GuidedChoice& choice, const std::function<double(int)>& valueOf) {
    while (!choice.isFinished() && choice.round() < 1000)
        choice.pick(std::ranges::min(choice.shown(), {}, valueOf));
    return choice.shown().front();
}

std::vector<FrontPoint> randomFront(engine::Random& random, std::span<const Objective> objectives) {
    const double bend = random.scaleBetween(0.3, 3);
    const int roughness = 1 + random.below(150);
    std::vector<FrontPoint> front;
    for (int tries = 1 + random.below(200); tries > 0; --tries) {
        const double first = random.unit();
        const double second = objectives.size() > 2 ? random.unit() * (1 - first) : 0;
        const auto amount = [&](double share) {
            return Decimal(std::lround(1000 * std::pow(share, bend)) + random.below(roughness));
        };
        const Values values{
            .cycleTime = amount(first), .area = amount(second), .equipmentCost = amount(1 - first - second)};
        if (std::ranges::any_of(front, [&](const FrontPoint& kept) {
                return covers(kept.values.scores(), values.scores(), objectives);
            }))
            continue;
        std::erase_if(front, [&](const FrontPoint& kept) {
            return covers(values.scores(), kept.values.scores(), objectives);
        });
        front.push_back({.values = values});
    }
    std::ranges::sort(front, {}, [](const FrontPoint& point) { return point.values.cycleTime; });
    return front;
}

} // namespace

class ChoiceTest : public QObject {
    Q_OBJECT

private slots:
    void presetsPickThePublishedDesigns() {
        std::vector<FrontPoint> nissan;
        for (const auto& [stations, halfMetres] :
             std::vector<std::pair<int, int>>{{17, 12}, {18, 10}, {19, 9}, {21, 8}, {23, 7}, {26, 6}})
            nissan.push_back(
                {.values = {.stations = stations, .area = Decimal::fromTicks(halfMetres * 5000)}});
        QStringList picks;
        for (const Scenario& preset : plantPresets()) {
            const std::vector<bool> kept =
                preferred(preset, {.minimize = {Objective::Stations, Objective::Area}}, nissan);
            picks << QString::fromStdString(preset.name);
            for (std::size_t i = 0; i < nissan.size(); ++i)
                if (kept[i])
                    picks.back() += QString(" %1").arg(nissan[i].values.stations);
        }
        QCOMPARE(picks, (QStringList{"Spain 17", "Japan 17 18 19 21 23 26", "Brazil 17", "UK 19 21 23",
                                     "USA 18 19 21 23", "Mexico 17 18 19 21 23 26"}));
    }

    void showsThePublishedRounds() {
        GuidedChoice choice(thesisFront(), cycleAndCost);
        QCOMPARE(choice.shown(), (std::vector{0, 3, 7, 12, 15}));
        choice.pick(7);
        QCOMPARE(choice.shown(), (std::vector{5, 8, 10}));
        // Equations 52 and 53 give 54 and 705, and so reach beyond the second round's region.
        choice.pick(10);
        QCOMPARE(choice.shown(), (std::vector{8, 10, 12}));
        choice.back();
        choice.back();
        choice.back();
        QCOMPARE(choice.shown(), (std::vector{0, 3, 7, 12, 15}));
        QCOMPARE(choice.contenders(), 16);
    }

    void endsOnThePublishedFavourites() {
        const std::vector<FrontPoint> front = thesisFront();
        for (const std::pair<double, int>& user :
             std::vector<std::pair<double, int>>{{0.4, 51}, {0.7, 49}, {0.2, 68}}) {
            GuidedChoice choice(front, cycleAndCost);
            const int favourite = guide(choice, [&](int design) {
                return user.first * front[design].values.cycleTime.toDouble() / 60 +
                       (1 - user.first) * front[design].values.equipmentCost.toDouble() / 910;
            });
            QCOMPARE(front[favourite].values.cycleTime, Decimal(user.second));
        }
    }

    void endsOnTheFavouriteOfAnyWeightedSum() {
        for (int seed = 0; seed < 3000; ++seed) {
            engine::Random random(seed);
            std::vector<Objective> objectives = cycleAndCost;
            if (seed % 3 == 0)
                objectives.push_back(Objective::Area);
            const std::vector<FrontPoint> front = randomFront(random, objectives);
            PerObjective<double> weights;
            for (const Objective objective : objectives)
                weights[objective] = random.below(8) == 0 ? 0 : random.scaleBetween(0.02, 1);
            const auto valueOf = [&](int design) {
                double sum = 0;
                for (const Objective objective : objectives)
                    sum += weights[objective] * front[design].values.number(objective);
                return sum;
            };
            GuidedChoice choice(front, objectives);
            const double reached = valueOf(guide(choice, valueOf));
            for (int design = 0; design < std::ssize(front); ++design)
                QVERIFY2(reached <= valueOf(design) + 1e-9, QByteArray::number(seed));
            QVERIFY2(choice.round() <= (objectives.size() == 2 ? 12 : 40), QByteArray::number(seed));
        }
    }

    // 4 × (50,000 + 1,000 × 5) + 30,000 / 5 = 226,000 a year; 2,000 h at 60 s make 120,000 units.
    void costsAYearAndAUnit() {
        const OwnCosts costs{Decimal(50'000), Decimal(1000), Decimal(5), Decimal(2000)};
        const Values values{
            .stations = 4, .cycleTime = Decimal(45), .area = Decimal(5), .equipmentCost = Decimal(30'000)};
        Study study{.minimize = {Objective::Stations}};
        study.limits[Objective::CycleTime] = Decimal(60);
        const DesignCost atTakt = costOf(costs, {.time = "s"}, study, values);
        QCOMPARE(atTakt.yearly, 226'000.0);
        QCOMPARE(atTakt.perUnit.value_or(0), 226'000.0 / 120'000);
        const DesignCost flatOut = costOf(costs, {.time = "s"}, defaultStudy(), values);
        QCOMPARE(flatOut.perUnit.value_or(0), 226'000.0 / 160'000);
        QVERIFY(!costOf(costs, {.time = "beats"}, study, values).perUnit);
        QCOMPARE(cheapest(std::vector{atTakt, flatOut}), 1);
    }
};

const bool choiceRegistered = test::registerSuite<ChoiceTest>();

} // namespace taktline

#include "ChoiceTest.moc"
