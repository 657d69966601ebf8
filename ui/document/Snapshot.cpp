#include "ui/document/Snapshot.h"

#include "core/front/Fingerprint.h"
#include "core/front/Keeping.h"
#include "ui/common/Text.h"

#include <QCoreApplication>

namespace taktline::ui {
namespace {

class Restorer {
    Q_DECLARE_TR_FUNCTIONS(Restorer)

public:
    Restorer(std::shared_ptr<const CheckedLine> line, std::span<const Study> studies)
        : m_line(std::move(line)), m_studies(studies) {
        m_restored.answers.resize(studies.size());
    }

    void restore(const SavedFront& front) {
        const QString name = qString(front.study);
        if (!m_line) {
            warn(tr("The saved results of the study “%1” were dropped, because the line has errors."), name);
            return;
        }
        const std::optional<std::size_t> index = studyOf(front);
        if (!index) {
            warn(tr("The saved results of the study “%1” were dropped, because that study is gone."), name);
            return;
        }
        RestoredFront restored = restoreFront(*m_line, m_studies[*index], front);
        const QString withdrawal = qString(restored.withdrawal.value_or(""));
        if (restored.withdrawal)
            m_restored.warnings
                << tr("The saved results of the study “%1” no longer count as proven. %2 Solve it again.")
                       .arg(name, withdrawal);
        if (!restored.upToDate && restored.result.front.empty()) {
            if (!restored.withdrawal)
                warn(tr("The saved results of the study “%1” no longer fit the data and were dropped. Solve "
                        "it "
                        "again."),
                     name);
            return;
        }
        if (!restored.upToDate && !restored.withdrawal)
            warn(tr("The saved results of the study “%1” are out of date. The designs that still fit are "
                    "shown, without proofs."),
                 name);
        m_restored.answers[*index] = std::make_shared<SolvedStudy>(
            SolvedStudy{.line = m_line,
                        .study = m_studies[*index],
                        .result = std::move(restored.result),
                        .state = front.stopped ? RunState::Stopped : RunState::Finished,
                        .wanted = restored.chosen,
                        .outlived = !restored.upToDate && !restored.withdrawal,
                        .withdrawal = withdrawal});
    }

    RestoredAnswers take() { return std::move(m_restored); }

private:
    /// The fingerprint finds a study that was renamed in the file, and the name one that was changed.
    std::optional<std::size_t> studyOf(const SavedFront& front) const {
        std::optional<std::size_t> best;
        int bestFit = 0;
        for (std::size_t i = 0; i < m_studies.size(); ++i) {
            if (m_restored.answers[i])
                continue;
            const int fit = (fingerprintOf(*m_line, m_studies[i], front) == front.fingerprint ? 2 : 0) +
                            (m_studies[i].name == front.study ? 1 : 0);
            if (fit > bestFit) {
                best = i;
                bestFit = fit;
            }
        }
        return best;
    }

    void warn(const QString& sentence, const QString& study) { m_restored.warnings << sentence.arg(study); }

    std::shared_ptr<const CheckedLine> m_line;
    std::span<const Study> m_studies;
    RestoredAnswers m_restored;
};

} // namespace

Project Snapshot::whole() const {
    Project saved = *project;
    for (const Solved& each : solved) {
        const SolvedStudy& answer = each.answer;
        SavedFront front = each.outOfDate ? keepDesignsOnly(*answer.line, answer.result)
                                          : keepFront(*answer.line, answer.study, answer.result);
        front.study = each.study;
        front.stopped = answer.state != RunState::Finished;
        front.chosen = answer.wanted ? answer.chosenIndex().value_or(-1) + 1 : 0;
        saved.fronts.push_back(std::move(front));
    }
    return saved;
}

RestoredAnswers restoreAnswers(const std::shared_ptr<const CheckedLine>& line, std::span<const Study> studies,
                               std::span<const SavedFront> fronts) {
    Restorer restorer(line, studies);
    for (const SavedFront& front : fronts)
        restorer.restore(front);
    return restorer.take();
}

} // namespace taktline::ui
