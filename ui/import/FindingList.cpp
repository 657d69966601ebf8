#include "ui/import/FindingList.h"

#include "ui/common/Icons.h"
#include "ui/common/Text.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>
#include <QTimer>

#include <algorithm>

namespace taktline::ui {

FindingList::FindingList(QWidget* parent)
    : QWidget(parent), m_list(new QListWidget), m_answers(new QWidget),
      m_answerRow(new QHBoxLayout(m_answers)) {
    m_list->setObjectName("importFindings");
    m_list->setAccessibleName(tr("What to check"));
    m_list->setWordWrap(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setFixedHeight(fontMetrics().height() * 7);
    m_answers->setFixedHeight(fontMetrics().height() + 20);
    m_answers->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_answerRow->setContentsMargins({});
    m_answerRow->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_list);
    column->addWidget(m_answers);
    connect(m_list, &QListWidget::currentRowChanged, this, [this](int row) {
        offerAnswers(row);
        if (row >= 0)
            emit chosen(m_findings[row]);
    });
}

void FindingList::setFindings(std::vector<io::Finding> findings, const QString& ownPlace,
                              const QString& fileName) {
    const QSignalBlocker quiet(m_list);
    m_list->clear();
    m_findings = std::move(findings);
    std::ranges::stable_sort(m_findings, std::greater(), &io::Finding::severity);
    for (const io::Finding& finding : m_findings) {
        const bool isError = finding.severity == Severity::Error;
        QString place = qString(finding.place);
        if (place == ownPlace || place.startsWith(ownPlace + ", "))
            place = place.mid(ownPlace.size() + 2);
        else if (place.startsWith(fileName))
            place = place.mid(fileName.size() + 2);
        const QString message = qString(finding.message);
        new QListWidgetItem(
            themedIcon(isError ? "error" : "warning", isError ? &Theme::error : &Theme::attention),
            place.isEmpty() ? message : tr("%1: %2").arg(place.left(1).toUpper() + place.mid(1), message),
            m_list);
    }
    const auto question =
        std::ranges::find_if(m_findings, [](const io::Finding& finding) { return !finding.answers.empty(); });
    const bool isOpen = question != m_findings.end() && question->severity == m_findings.front().severity;
    m_list->setCurrentRow(isOpen ? static_cast<int>(question - m_findings.begin()) : -1);
    offerAnswers(m_list->currentRow());
    m_answers->setVisible(question != m_findings.end());
    setVisible(!m_findings.empty());
}

void FindingList::offerAnswers(int row) {
    qDeleteAll(m_answers->findChildren<QPushButton*>());
    for (int place = 0; row >= 0 && place < std::ssize(m_findings[row].answers); ++place) {
        const io::Answer& answer = m_findings[row].answers[place];
        auto* button = new QPushButton(withoutMnemonic(qString(answer.label)));
        button->setObjectName(QStringLiteral("importAnswer%1").arg(place + 1));
        button->setAutoDefault(false);
        m_answerRow->insertWidget(place, button);
        button->show();
        // Later, because the answer replaces its own button.
        connect(button, &QPushButton::clicked, this,
                [this, answer] { QTimer::singleShot(0, this, [this, answer] { emit answered(answer); }); });
    }
}

} // namespace taktline::ui
