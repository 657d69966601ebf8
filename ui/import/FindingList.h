#pragma once

#include "core/io/table/Findings.h"

#include <QWidget>

class QBoxLayout;
class QListWidget;

namespace taktline::ui {

/// What there is to check in an import, errors first, with a button for each answer to the chosen one.
class FindingList : public QWidget {
    Q_OBJECT

public:
    explicit FindingList(QWidget* parent);

    /// `ownPlace` is left out where a place starts with it, and else `fileName`. The first question is
    /// chosen.
    void setFindings(std::vector<io::Finding> findings, const QString& ownPlace, const QString& fileName);

signals:
    void chosen(const taktline::io::Finding& finding);
    void answered(const taktline::io::Answer& answer);

private:
    void offerAnswers(int row);

    std::vector<io::Finding> m_findings;
    QListWidget* m_list;
    QWidget* m_answers;
    QBoxLayout* m_answerRow;
};

} // namespace taktline::ui
