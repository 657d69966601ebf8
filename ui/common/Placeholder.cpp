#include "ui/common/Placeholder.h"

#include "ui/common/Icons.h"
#include "ui/common/Text.h"
#include "ui/common/Widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace taktline::ui {
namespace {

class Emblem : public QWidget {
public:
    explicit Emblem(QIcon icon) : m_icon(std::move(icon)) { setFixedSize(56, 56); }

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        m_icon.paint(&painter, rect());
    }

private:
    QIcon m_icon;
};

} // namespace

Placeholder::Placeholder(const QString& iconName)
    : m_headline(makeParagraph({}, TextRole::Heading)), m_details(makeParagraph({}, TextRole::Muted)),
      m_button(new QPushButton), m_buttons(new QHBoxLayout) {
    m_headline->setAlignment(Qt::AlignCenter);
    m_details->setAlignment(Qt::AlignCenter);
    m_details->setTextInteractionFlags(Qt::TextBrowserInteraction);
    m_details->setObjectName("placeholderDetails");
    connect(m_details, &QLabel::linkActivated, this,
            [this](const QString& link) { emit taskClicked(link.toInt()); });
    m_button->setProperty("primary", true);
    m_button->setObjectName(iconName + "NextStep");
    connect(m_button, &QPushButton::clicked, this, &Placeholder::buttonClicked);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(96, 16, 96, 16);
    column->setSpacing(12);
    column->addStretch(2);
    column->addWidget(new Emblem(themedIcon(iconName, &Theme::accent)), 0, Qt::AlignHCenter);
    column->addWidget(m_headline);
    column->addWidget(m_details);
    m_buttons->addStretch();
    m_buttons->addWidget(m_button);
    m_buttons->addStretch();
    column->addLayout(m_buttons);
    column->addStretch(3);
}

void Placeholder::offer(QAction* action) {
    QPushButton* button = makeButton(action, ButtonRole::Primary);
    m_buttons->insertWidget(m_buttons->count() - 1, button);
    button->setVisible(action->isEnabled());
    connect(action, &QAction::enabledChanged, button, &QWidget::setVisible);
}

void Placeholder::setMessage(const QString& headline, const QString& details, const QString& buttonText) {
    m_headline->setText(headline);
    m_details->setTextFormat(Qt::PlainText);
    m_details->setText(details);
    m_button->setText(buttonText);
    m_button->setVisible(!buttonText.isEmpty());
}

void Placeholder::setMessage(const QString& headline, const Statement& details, const CheckedLine& line,
                             const QString& buttonText) {
    const std::string_view text = details.text;
    QString markup;
    int done = 0;
    for (const Mention& mention : details.mentions) {
        markup += qString(text.substr(done, mention.offset - done)).toHtmlEscaped();
        markup += QStringLiteral("<a href='%1' style='color:%2'>%3</a>")
                      .arg(QString::number(mention.task), Theme::current().accent.name(),
                           qString(line.task(mention.task).id).toHtmlEscaped());
        done = mention.offset + mention.length;
    }
    setMessage(headline, QString(), buttonText);
    m_details->setTextFormat(Qt::RichText);
    m_details->setText(markup + qString(text.substr(done)).toHtmlEscaped());
}

} // namespace taktline::ui
