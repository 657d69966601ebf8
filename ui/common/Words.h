#pragma once

#include "core/model/Metric.h"
#include "core/model/NamedDesign.h"
#include "core/model/Values.h"

#include <QCoreApplication>

namespace taktline::ui {

/// The model in the plant engineer's language, translated and in the user's locale.
class Words {
    Q_DECLARE_TR_FUNCTIONS(Words)

public:
    /// "Floor space".
    static QString name(Objective objective, const Metrics& metrics);
    /// "Value-adding".
    static QString name(Category category);
    /// Its name, or else its id.
    static QString product(const Product& product);
    static QString equipment(const Equipment& kind);
    /// Its name, or else "Study 2" for the place 1.
    static QString study(const Study& study, int place);
    /// Its name, or else "Design 2" for the place 1.
    static QString design(const NamedDesign& design, int place);
    /// "floor space".
    static QString inSentence(Objective objective, const Metrics& metrics);
    /// What the objective measures, in a sentence.
    static QString meaning(Objective objective, const Metrics& metrics);
    /// "As small as possible".
    static QString wish(Objective objective, const Metrics& metrics);
    static QString unit(Objective objective, const Metrics& metrics);
    /// "Floor space (m)".
    static QString heading(Objective objective, const Metrics& metrics);

    /// What a value is multiplied by for display: 100 for shares, which are shown in per cent.
    static int displayFactor(Objective objective);
    /// "4.5".
    static QString number(Objective objective, double value);
    /// "4.5 m".
    static QString amount(Objective objective, double value, const Metrics& metrics);

    /// "A, B and C". There must be an item.
    static QString list(QStringList items);
    /// The study as one or two sentences.
    static QString question(const Study& study, const Metrics& metrics);
    /// "B · Press bearings", or the id of a task without a name.
    static QString task(const Task& task);
    /// The time, floor space and loads of a task, a line each, under its id and name.
    static QString taskDetails(const Task& item, const Line& line);
    /// What the user's own columns and the notes say of it, a line each.
    static QStringList ownDetails(const Task& item, const Line& line);
};

} // namespace taktline::ui
