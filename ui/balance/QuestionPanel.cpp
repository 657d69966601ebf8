#include "ui/balance/QuestionPanel.h"

#include "core/model/Validation.h"
#include "core/run/Solve.h"
#include "ui/balance/QuestionForm.h"
#include "ui/balance/StudyPicker.h"
#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/common/Typing.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/prefer/ScenarioPanel.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabBar>

namespace taktline::ui {

namespace {

QScrollArea* scrolled(QWidget* content) {
    content->setObjectName("scrolled");
    auto* scroller = new QScrollArea;
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setWidgetResizable(true);
    scroller->setWidget(content);
    return scroller;
}

} // namespace

QuestionPanel::QuestionPanel(Document& document)
    : m_document(document), m_solve(new QAction(themedIcon("solve", &Theme::onAccent), tr("&Solve"), this)),
      m_stop(new QAction(themedIcon("stop", &Theme::text), tr("S&top"), this)),
      m_picker(new StudyPicker(document)), m_form(new QuestionForm(document)),
      m_scenarios(new ScenarioPanel(document)), m_complaint(makeParagraph({}, TextRole::Error)),
      m_progress(new QProgressBar) {
    setProperty("card", true);
    setFixedWidth(std::max(270, fontMetrics().averageCharWidth() * 42));
    setUpActions();
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName(tr("Share of the time limit used"));
    QSizePolicy keepsRoom = m_progress->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    m_progress->setSizePolicy(keepsRoom);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 12, 14, 6);
    column->setSpacing(8);
    auto* tabs = new QTabBar;
    tabs->setObjectName("questionTabs");
    tabs->setDrawBase(false);
    tabs->addTab(tr("Question"));
    tabs->addTab(tr("Choose"));
    auto* sides = new QStackedWidget;
    sides->addWidget(scrolled(m_form));
    sides->addWidget(scrolled(m_scenarios));
    column->addWidget(m_picker);
    column->addWidget(tabs);
    column->addWidget(sides, 1);
    column->addWidget(m_complaint);
    auto* buttons = new QHBoxLayout;
    column->addLayout(buttons);
    buttons->addWidget(m_solveButton, 2);
    buttons->addWidget(m_stopButton, 1);
    column->addWidget(m_progress);

    connect(tabs, &QTabBar::currentChanged, sides, &QStackedWidget::setCurrentIndex);
    connect(m_form, &QuestionForm::validityChanged, this, &QuestionPanel::updateActions);
    connect(m_form, &QuestionForm::returnPressed, m_solve, &QAction::trigger);
    m_ticker.setInterval(100);
    connect(&m_ticker, &QTimer::timeout, this, [this] {
        m_progress->setValue(static_cast<int>(std::min<qint64>(m_runClock.elapsed(), m_progress->maximum())));
    });
    connect(&document, &Document::studyChanged, this, &QuestionPanel::showStudy);
    connect(&document, &Document::solvingChanged, this, &QuestionPanel::showRun);
    showStudy();
    showRun();
}

QList<QAction*> QuestionPanel::studyActions() const {
    return m_picker->studyActions();
}

QList<QAction*> QuestionPanel::choiceActions() const {
    return m_scenarios->choiceActions();
}

void QuestionPanel::setUpActions() {
    m_solve->setObjectName("solve");
    m_solve->setShortcuts({Qt::Key_F5, Qt::CTRL | Qt::Key_Return});
    m_stop->setObjectName("stop");
    m_stop->setShortcut(Qt::Key_Escape);
    connect(m_solve, &QAction::triggered, this, [this] {
        commitTyping(*window());
        if (m_solve->isEnabled())
            m_document.solve();
    });
    connect(m_stop, &QAction::triggered, &m_document, &Document::stop);
    m_solveButton = makeButton(m_solve, ButtonRole::Primary);
    m_stopButton = makeButton(m_stop);
    m_stopButton->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    // A button that is disabled while it has the focus would pass it on to some field.
    m_solveButton->setFocusPolicy(Qt::TabFocus);
    m_stopButton->setFocusPolicy(Qt::TabFocus);
}

void QuestionPanel::showStudy() {
    QStringList errors;
    for (const Diagnostic& diagnostic : validate(m_document.line(), m_document.study()))
        if (diagnostic.severity == Severity::Error)
            errors << qString(diagnostic.message);
    try {
        if (errors.isEmpty() && m_document.checkedLine())
            readyToRun(*m_document.checkedLine(), m_document.study());
    } catch (const InputError& refusal) {
        errors << tr("%1 Change it under Advanced.").arg(QString::fromUtf8(refusal.what()));
    }
    setOrHide(m_complaint, errors.join(u'\n'));
    updateActions();
}

void QuestionPanel::showRun() {
    m_progress->setVisible(m_document.isSolving());
    m_ticker.stop();
    if (m_document.isSolving()) {
        m_progress->setRange(0, static_cast<int>(m_document.runOptions().timeLimit.count() * 1000));
        m_progress->setValue(0);
        m_runClock.start();
        m_ticker.start();
    }
    updateActions();
}

void QuestionPanel::updateActions() {
    m_solve->setEnabled(m_document.checkedLine() && !m_document.isSolving() &&
                        m_complaint->text().isEmpty() && m_form->isValid());
    m_stop->setEnabled(m_document.isSolving());
}

} // namespace taktline::ui
