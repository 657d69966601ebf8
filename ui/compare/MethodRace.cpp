#include "ui/compare/MethodRace.h"

#include "ui/common/Text.h"

namespace taktline::ui {

void MethodRace::start(std::shared_ptr<const CheckedLine> line, Study study, ComparisonPlan plan,
                       Yardstick yardstick) {
    abandon();
    const auto post = [this, race = m_race](auto news) {
        QMetaObject::invokeMethod(
            this,
            [this, race, news = std::move(news)] {
                if (race == m_race)
                    news();
            },
            Qt::QueuedConnection);
    };
    m_worker = std::jthread([this, post, yardstick, line = std::move(line), study = std::move(study),
                             plan = std::move(plan)](const std::stop_token& stop) {
        int shownSeeds = 0;
        const auto report = [&](const Comparison& comparison) {
            if (std::exchange(shownSeeds, comparison.seeds()) != comparison.seeds())
                post(
                    [this, standing = Standing{comparison, Assessment(*line, study, comparison, yardstick)}] {
                        emit standingChanged(standing);
                    });
        };
        QString error;
        try {
            report(compareMethods(
                *line, study, plan, stop, [&](int done, const std::string& method, const Comparison& soFar) {
                    report(soFar);
                    post([this, done, name = qString(method)] { emit progressed(done, name); });
                }));
        } catch (const std::exception& failure) {
            error = QString::fromUtf8(failure.what());
        }
        post([this, error] {
            abandon();
            emit ended(error);
        });
    });
}

void MethodRace::abandon() {
    m_worker = {};
    ++m_race;
}

} // namespace taktline::ui
