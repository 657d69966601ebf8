#include "ui/prefer/GuideDialog.h"

#include "ui/common/Widgets.h"
#include "ui/common/Words.h"
#include "ui/document/Document.h"
#include "ui/prefer/ChoiceWords.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>

namespace taktline::ui {

void GuideDialog::run(Document& document, QWidget* parent) {
    GuideDialog dialog(document.project(), *document.answer(), parent);
    if (dialog.exec() != Accepted)
        return;
    SolvedStudy latest = *document.answer();
    latest.wanted = dialog.m_answer.result.front[dialog.m_choice.shown().front()].values;
    document.choose(latest.chosenIndex().value_or(0));
}

GuideDialog::GuideDialog(const Project& project, SolvedStudy answer, QWidget* parent)
    : QDialog(parent), m_answer(std::move(answer)), m_judgement(judge(project, m_answer)),
      m_choice(m_answer.result.front, m_answer.study.minimize), m_question(makeLabel({}, TextRole::Heading)),
      m_progress(makeLabel({}, TextRole::Muted)), m_cards(new QHBoxLayout),
      m_back(new QPushButton(tr("&Back"))), m_take(new QPushButton(tr("Choose this design"))) {
    setWindowTitle(tr("Guided choice"));
    setMinimumWidth(125 * fontMetrics().averageCharWidth());
    m_question->setObjectName("guideQuestion");
    m_back->setObjectName("guideBack");
    m_take->setObjectName("takeFavourite");
    m_take->setProperty("primary", true);
    auto* cancel = new QPushButton(tr("Cancel"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_back);
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(m_take);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 16, 20, 16);
    column->addWidget(m_question);
    column->addWidget(m_progress);
    column->addSpacing(6);
    column->addLayout(m_cards, 1);
    column->addSpacing(6);
    column->addLayout(buttons);

    connect(m_back, &QPushButton::clicked, this, [this] {
        m_choice.back();
        showRound();
    });
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_take, &QPushButton::clicked, this, &QDialog::accept);
    showRound();
}

void GuideDialog::showRound() {
    while (const QLayoutItem* item = m_cards->takeAt(0)) {
        // It may be the card whose click has led here.
        item->widget()->setObjectName({});
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    for (const int design : m_choice.shown())
        m_cards->addWidget(makeCard(design));
    const bool finished = m_choice.isFinished();
    m_question->setText(finished ? tr("This is your favourite") : tr("Which of these do you prefer?"));
    m_progress->setText(
        finished ? tr("Your answers rule out every other design.")
                 : tr("Round %1. Of the %L2 designs, %L3 are still in the running. A shorter bar is better.")
                       .arg(m_choice.round())
                       .arg(m_answer.result.front.size())
                       .arg(m_choice.contenders()));
    m_back->setEnabled(m_choice.round() > 1);
    m_take->setVisible(finished);
    (finished ? m_take : m_cards->itemAt(0)->widget())->setFocus();
}

QWidget* GuideDialog::makeCard(int design) {
    const std::vector<FrontPoint>& front = m_answer.result.front;
    const Metrics& metrics = m_answer.line->metrics();
    auto* card = new QPushButton;
    card->setObjectName(QStringLiteral("card%1").arg(design + 1));
    card->setProperty("tile", true);
    card->setAccessibleName(ChoiceWords::design(front[design].values, m_answer.study, metrics));
    card->setMaximumWidth(40 * fontMetrics().averageCharWidth());
    card->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(14, 12, 14, 12);
    column->setSpacing(2);
    for (const Objective objective : m_answer.study.minimize) {
        const auto number = [&](const FrontPoint& point) { return point.values.number(objective); };
        const double highest = number(*std::ranges::max_element(front, {}, number));
        auto* bar = new QProgressBar;
        bar->setTextVisible(false);
        bar->setValue(highest > 0 ? qRound(100 * number(front[design]) / highest) : 0);
        bar->setAttribute(Qt::WA_TransparentForMouseEvents);
        column->addWidget(makeLabel(Words::name(objective, metrics), TextRole::Muted));
        column->addWidget(
            makeLabel(Words::amount(objective, number(front[design]), metrics), TextRole::Figure));
        column->addWidget(bar);
        column->addSpacing(8);
    }
    if (!m_judgement.costs.empty())
        column->addWidget(makeLabel(
            tr("%1 a year").arg(ChoiceWords::yearlyCost(m_judgement.costs[design].yearly, metrics))));
    column->addWidget(
        makeLabel(front[design].proven ? tr("Proven optimal") : tr("Best found"), TextRole::Muted));
    card->setMinimumHeight(column->sizeHint().height());
    connect(card, &QPushButton::clicked, this, [this, design] {
        m_choice.pick(design);
        showRound();
    });
    return card;
}

} // namespace taktline::ui
