#include "ui/balance/GoalRow.h"

#include "ui/balance/TaktDialog.h"
#include "ui/common/Icons.h"
#include "ui/common/NumberField.h"
#include "ui/common/Text.h"
#include "ui/common/Typing.h"
#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QScopedValueRollback>
#include <QToolButton>

namespace taktline::ui {
namespace {

/// Every row leaves this room, so that the fields line up.
constexpr int calculatorWidth = 30;

/// With room for the arrow of the one caption that is a choice.
int captionWidth(const QWidget& row) {
    const QFontMetrics font = row.fontMetrics();
    return std::max(font.horizontalAdvance(GoalRow::tr("At most")),
                    font.horizontalAdvance(GoalRow::tr("Exactly"))) +
           36;
}

} // namespace

GoalRow::GoalRow(Document& document, Objective objective)
    : m_document(document), m_objective(objective), m_heading(makeLabel({}, TextRole::Strong)),
      m_minimize(new QCheckBox), m_limit(new NumberField(Words::displayFactor(objective))),
      m_unit(makeLabel({}, TextRole::Muted)), m_complaint(makeParagraph({}, TextRole::Error)) {
    m_heading->setMinimumWidth(1);
    m_limit->setPlaceholderText(tr("no limit"));
    leaveUndoToWindow(*m_limit);
    m_unit->setFixedWidth(fontMetrics().horizontalAdvance("MMM"));

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(5);
    grid->setColumnMinimumWidth(0, captionWidth(*this));
    grid->addWidget(m_heading, 0, 0, 1, 4);
    grid->addWidget(m_minimize, 1, 0, 1, 4);
    grid->addWidget(makeCaption(), 2, 0);
    grid->addWidget(m_limit, 2, 1);
    grid->addWidget(m_unit, 2, 2);
    if (objective == Objective::CycleTime)
        grid->addWidget(makeCalculatorButton(), 2, 3);
    grid->setColumnMinimumWidth(3, calculatorWidth);
    grid->addWidget(m_complaint, 3, 0, 1, 4);

    connect(m_minimize, &QCheckBox::clicked, this, &GoalRow::setMinimized);
    connect(m_limit, &NumberField::typed, this, &GoalRow::readLimit);
    connect(m_limit, &QLineEdit::returnPressed, this, &GoalRow::returnPressed);
    connect(&document, &Document::studyChanged, this, &GoalRow::showStudy);
    showStudy();
}

QWidget* GoalRow::makeCalculatorButton() {
    auto* button = new QToolButton;
    button->setObjectName("taktCalculatorButton");
    button->setFixedWidth(calculatorWidth);
    button->setProperty("quiet", true);
    button->setIcon(themedIcon("calculator", &Theme::accent));
    button->setToolTip(tr("Work out the takt from demand and shifts"));
    button->setAccessibleName(button->toolTip());
    connect(button, &QToolButton::clicked, this, [this] {
        TaktDialog dialog(m_document.line().units.time, window());
        if (dialog.exec() != QDialog::Accepted)
            return;
        m_document.editStudy(tr("change of takt"), [&](Study& study) {
            study.limits[m_objective] = dialog.takt();
            study.availableTime = dialog.availableTime();
        });
        showStudy();
    });
    return button;
}

QWidget* GoalRow::makeCaption() {
    if (m_objective != Objective::Stations)
        return makeLabel(limitCaption());
    m_exactness = new QComboBox;
    m_exactness->setObjectName("exactStations");
    m_exactness->setAccessibleName(tr("At most or exactly this many stations"));
    m_exactness->setToolTip(tr("“Exactly” gives each of these stations work, even where fewer would do."));
    m_exactness->addItems({limitCaption(), tr("Exactly")});
    m_exactness->setFixedWidth(captionWidth(*this));
    connect(m_exactness, &QComboBox::activated, this, [this](int index) { setExact(index == 1); });
    return m_exactness;
}

QString GoalRow::limitCaption() const {
    return m_objective == Objective::CycleTime ? tr("Takt") : tr("At most");
}

/// A load can be renamed.
void GoalRow::showMetric(const Metrics& metrics) {
    const QString name = Words::name(m_objective, metrics);
    const QString key = qString(metrics[m_objective].key);
    const QString unit = Words::unit(m_objective, metrics);
    const bool unitFits = fontMetrics().horizontalAdvance(unit) <= m_unit->width();
    m_heading->setText(unitFits ? name : headingWithUnit(name, unit));
    m_heading->setToolTip(plainToolTip(Words::meaning(m_objective, metrics)));
    m_unit->setText(unitFits ? unit : QString());
    m_minimize->setText(Words::wish(m_objective, metrics));
    m_minimize->setObjectName("minimize_" + key);
    m_minimize->setAccessibleName(tr("%1: %2").arg(name, m_minimize->text()));
    m_limit->setObjectName("limit_" + key);
    m_limit->setAccessibleName(tr("%1: %2").arg(name, limitCaption()));
}

void GoalRow::setExact(bool on) {
    m_document.editStudy(tr("change of question"), [&](Study& study) {
        study.exactStations = on;
        if (on)
            std::erase(study.minimize, Objective::Stations);
    });
}

void GoalRow::showStudy() {
    if (m_typing)
        return;
    const Study& study = m_document.study();
    m_minimize->setChecked(study.minimizes(m_objective));
    if (m_exactness)
        m_exactness->setCurrentIndex(study.exactStations ? 1 : 0);
    m_limit->setValue(study.limits[m_objective]);
    showMetric(m_document.line());
    setComplaint({});
}

void GoalRow::setMinimized(bool on) {
    m_document.editStudy(tr("change of question"), [&](Study& study) {
        std::erase(study.minimize, m_objective);
        if (on && m_objective == Objective::Stations)
            study.exactStations = false;
        if (on)
            study.minimize.insert(
                std::ranges::find_if(study.minimize, [&](Objective other) { return other > m_objective; }),
                m_objective);
    });
}

void GoalRow::readLimit() {
    const std::optional<Decimal> limit = m_limit->value();
    if (!m_limit->isValid() || (isCount(m_objective) && limit && !limit->isWhole())) {
        setComplaint(isCount(m_objective)
                         ? tr("Type a whole number, or nothing for no limit.")
                         : tr("Type a number such as %1, or nothing for no limit.").arg(numberText(12.5)));
        return;
    }
    setComplaint({});
    const QScopedValueRollback typing(m_typing, true);
    m_document.editStudy(
        tr("change of limit"), [&](Study& study) { study.limits[m_objective] = limit; },
        m_limit->objectName());
}

void GoalRow::setComplaint(const QString& text) {
    setOrHide(m_complaint, text);
    setStyleFlag(m_limit, "invalid", !text.isEmpty());
    if (std::exchange(m_valid, text.isEmpty()) != text.isEmpty())
        emit validityChanged();
}

} // namespace taktline::ui
