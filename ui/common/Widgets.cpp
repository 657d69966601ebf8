#include "ui/common/Widgets.h"

#include "ui/common/Icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QStyle>
#include <QTableView>
#include <QToolButton>

#include <array>

namespace taktline::ui {

QLabel* makeLabel(const QString& text, TextRole role) {
    struct Look {
        const char* name;
        double size;
        bool bold;
    };
    constexpr auto looks = std::to_array<Look>({{"body", 1, false},
                                                {"muted", 1, false},
                                                {"strong", 1, true},
                                                {"heading", 1.15, true},
                                                {"title", 2, true},
                                                {"figure", 1.35, true},
                                                {"note", 1, false},
                                                {"warning", 1, false},
                                                {"error", 1, false}});
    const Look& look = looks[static_cast<std::size_t>(role)];
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setProperty("role", look.name);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * look.size);
    font.setBold(look.bold);
    label->setFont(font);
    return label;
}

QLabel* makeParagraph(const QString& text, TextRole role) {
    QLabel* label = makeLabel(text, role);
    label->setWordWrap(true);
    // One long word must not widen the window.
    label->setMinimumWidth(1);
    return label;
}

void setOrHide(QLabel* label, const QString& text) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QFrame* makeCard() {
    auto* card = new QFrame;
    card->setProperty("card", true);
    return card;
}

QFrame* inCard(QWidget* content) {
    QFrame* card = makeCard();
    (new QVBoxLayout(card))->addWidget(content);
    card->layout()->setContentsMargins(8, 4, 8, 6);
    return card;
}

QPushButton* makeButton(QAction* action, ButtonRole role) {
    auto* button = new QPushButton;
    button->setObjectName(action->objectName() + "Button");
    button->setProperty("primary", role == ButtonRole::Primary);
    const auto follow = [button, action] {
        // The icon text has lost the ellipsis that tells of a dialog.
        button->setText(action->text().remove(u'&'));
        button->setIcon(action->icon());
        button->setEnabled(action->isEnabled());
        // Without one of its own, an action's tip repeats its text.
        button->setToolTip(action->toolTip() != action->iconText()
                               ? action->toolTip()
                               : action->shortcut().toString(QKeySequence::NativeText));
    };
    follow();
    action->setIconVisibleInMenu(false);
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

QToolButton* makeMenuButton(const QString& toolTip, const QList<QAction*>& actions) {
    auto* button = new QToolButton;
    button->setProperty("quiet", true);
    button->setIcon(themedIcon("more"));
    button->setToolTip(toolTip);
    button->setAccessibleName(toolTip);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(new QMenu(button));
    button->menu()->addActions(actions);
    return button;
}

QTableView* makeTable() {
    auto* table = new QTableView;
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 12);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    table->horizontalHeader()->setSortIndicatorClearable(true);
    table->setSortingEnabled(true);
    return table;
}

void setStyleFlag(QWidget* widget, const char* name, bool on) {
    if (widget->property(name).toBool() == on)
        return;
    widget->setProperty(name, on);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
}

QFont chartFontOf(const QWidget& widget) {
    QFont small = widget.font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    return small;
}

} // namespace taktline::ui
