#pragma once

#include <QList>
#include <QString>

class QAction;
class QFont;
class QFrame;
class QLabel;
class QPushButton;
class QTableView;
class QToolButton;
class QWidget;

namespace taktline::ui {

/// How a label looks; `resources/style.qss` has the details.
enum class TextRole { Body, Muted, Strong, Heading, Title, Figure, Note, Warning, Error };

/// A label that never takes its text for markup. Make every label with this.
QLabel* makeLabel(const QString& text = {}, TextRole role = TextRole::Body);
/// The same, wrapping its lines.
QLabel* makeParagraph(const QString& text = {}, TextRole role = TextRole::Body);
/// Sets the text of a label that takes up room only while it has something to say.
void setOrHide(QLabel* label, const QString& text);

/// A raised surface that holds one part of a page.
QFrame* makeCard();
QFrame* inCard(QWidget* content);

enum class ButtonRole { Ordinary, Primary };
/// A button that triggers the action and follows its text, icon and state.
QPushButton* makeButton(QAction* action, ButtonRole role = ButtonRole::Ordinary);

/// Three dots that open a menu of the actions.
QToolButton* makeMenuButton(const QString& toolTip, const QList<QAction*>& actions);

/// A sortable table that selects one row at a time and starts in the model's own order.
QTableView* makeTable();

/// Sets a property that the style sheet selects on, and restyles the widget.
void setStyleFlag(QWidget* widget, const char* name, bool on);

/// The widget's font, a little smaller, for the text in a chart.
QFont chartFontOf(const QWidget& widget);

} // namespace taktline::ui
