#include "ui/common/Placeholder.h"

#include "ui/common/Icons.h"
#include "ui/common/Widgets.h"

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
      m_button(new QPushButton) {
    m_headline->setAlignment(Qt::AlignCenter);
    m_details->setAlignment(Qt::AlignCenter);
    m_details->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_button->setProperty("primary", true);
    connect(m_button, &QPushButton::clicked, this, &Placeholder::buttonClicked);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(96, 16, 96, 16);
    column->setSpacing(12);
    column->addStretch(2);
    column->addWidget(new Emblem(themedIcon(iconName, &Theme::accent)), 0, Qt::AlignHCenter);
    column->addWidget(m_headline);
    column->addWidget(m_details);
    column->addWidget(m_button, 0, Qt::AlignHCenter);
    column->addStretch(3);
}

void Placeholder::setMessage(const QString& headline, const QString& details, const QString& buttonText) {
    m_headline->setText(headline);
    m_details->setText(details);
    m_button->setText(buttonText);
    m_button->setVisible(!buttonText.isEmpty());
}

} // namespace taktline::ui
