#pragma once

#include "ui/document/SolvedStudy.h"

#include <QCoreApplication>

namespace taktline::ui {

/// What a run has found and how sure it is, in words.
class Verdict {
    Q_DECLARE_TR_FUNCTIONS(Verdict)

public:
    explicit Verdict(const SolvedStudy& answer);

    QString headline;
    QString details;

private:
    void describeNoDesign(const SolvedStudy& answer);
    void describeSingleObjective(const SolvedStudy& answer);
    void describeFront(const SolvedStudy& answer);
    static QString ending(const SolvedStudy& answer);
};

} // namespace taktline::ui
