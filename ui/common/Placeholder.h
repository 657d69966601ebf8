#pragma once

#include "core/model/Statement.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QPushButton;

namespace taktline::ui {

/// Stands where there is nothing to show yet, and says what to do next.
class Placeholder : public QWidget {
    Q_OBJECT

public:
    explicit Placeholder(const QString& iconName);

    /// The button shows only if it has a text.
    void setMessage(const QString& headline, const QString& details, const QString& buttonText = {});
    /// Each task that the details mention is a link, under the id that it has in this line.
    void setMessage(const QString& headline, const Statement& details, const CheckedLine& line,
                    const QString& buttonText = {});

    /// Puts a further button beside that one, which shows while its action is enabled.
    void offer(QAction* action);

signals:
    void taskClicked(int task);
    void buttonClicked();

private:
    QLabel* m_headline;
    QLabel* m_details;
    QPushButton* m_button;
    QBoxLayout* m_buttons;
};

} // namespace taktline::ui
