#pragma once

#include "ui/document/Answer.h"

#include <QCoreApplication>

namespace taktline::ui {

/// What a run has found and how sure it is, in words.
class Verdict {
    Q_DECLARE_TR_FUNCTIONS(Verdict)

public:
    explicit Verdict(const Answer& answer);

    QString headline;
    QString details;

private:
    void describeNoDesign(const Answer& answer);
    void describeSingleObjective(const Answer& answer);
    void describeFront(const Answer& answer);
    static QString ending(const Answer& answer);
};

} // namespace taktline::ui
