#include "ui/graph/NodeEditor.h"

#include "ui/common/Text.h"
#include "ui/common/Widgets.h"
#include "ui/document/Document.h"
#include "ui/graph/GraphCommands.h"

#include <QApplication>
#include <QGraphicsDropShadowEffect>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

namespace taktline::ui {
namespace {

QLineEdit* makeField(const QString& objectName, const QString& accessibleName) {
    auto* field = new QLineEdit;
    field->setObjectName(objectName);
    field->setAccessibleName(accessibleName);
    field->setProperty("field", true);
    return field;
}

std::optional<Decimal> amountIn(const QLineEdit* field) {
    const std::optional<Decimal> amount =
        field->text().trimmed().isEmpty() ? Decimal() : readNumber(field->text());
    return amount >= Decimal() ? amount : std::nullopt;
}

} // namespace

NodeEditor::NodeEditor(GraphState& state, GraphCommands& commands, QWidget* parent)
    : QFrame(parent), m_state(state), m_commands(commands), m_name(makeField("nodeName", tr("Name"))),
      m_time(makeField("nodeTime", tr("Time"))), m_area(makeField("nodeArea", tr("Floor space"))),
      m_timeLabel(makeLabel({}, TextRole::Muted)), m_areaLabel(makeLabel({}, TextRole::Muted)) {
    setProperty("card", true);
    auto* shadow = new QGraphicsDropShadowEffect(this);
    shadow->setBlurRadius(16);
    shadow->setOffset(0, 2);
    shadow->setColor(QColor(0, 0, 0, 110));
    setGraphicsEffect(shadow);
    setAttribute(Qt::WA_NoMousePropagation);
    setCursor(Qt::ArrowCursor);
    setFocusProxy(m_name);
    setFocusPolicy(Qt::ClickFocus);
    setFixedWidth(fontMetrics().averageCharWidth() * 36);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 8, 8, 8);
    grid->setVerticalSpacing(3);
    grid->addWidget(m_name, 0, 0, 1, 2);
    grid->addWidget(m_timeLabel, 1, 0);
    grid->addWidget(m_areaLabel, 1, 1);
    grid->addWidget(m_time, 2, 0);
    grid->addWidget(m_area, 2, 1);
    hide();

    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*earlier*/, QWidget* now) {
        if (m_task && now && !isAncestorOf(now) && !QApplication::activePopupWidget())
            commit();
    });
    connect(&state.document(), &Document::projectChanged, this, &NodeEditor::dismiss);
}

void NodeEditor::open(TaskIndex task, bool isNew) {
    const Line& line = m_state.line();
    const Task& item = line.tasks[task];
    m_isNew = isNew;
    m_name->setPlaceholderText(tr("Name of task %1").arg(qString(item.id)));
    m_name->setText(qString(item.name));
    m_time->setText(isNew ? QString() : editableText(item.time));
    m_area->setText(item.area == Decimal() ? QString() : editableText(item.area));
    m_time->setEnabled(item.times.empty());
    m_time->setToolTip(
        item.times.empty() ? QString() : tr("Weighted by demand. Change the products' times in the table."));
    m_timeLabel->setText(headingWithUnit(tr("Time"), qString(line.units.time)));
    m_areaLabel->setText(headingWithUnit(tr("Floor space"), qString(line.units.area)));
    for (QLineEdit* field : {m_time, m_area})
        setStyleFlag(field, "invalid", false);
    adjustSize();
    show();
    m_name->setFocus();
    m_name->selectAll();
    m_task = task;
}

void NodeEditor::cover(const QRectF& node) {
    const QPoint corner = node.center().toPoint() - rect().center();
    move(std::max(0, std::min(corner.x(), parentWidget()->width() - width())),
         std::max(0, std::min(corner.y(), parentWidget()->height() - height())));
}

bool NodeEditor::event(QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return QFrame::event(event);
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key != Qt::Key_Escape && key != Qt::Key_Return && key != Qt::Key_Enter)
        return QFrame::event(event);
    event->accept();
    if (event->type() == QEvent::KeyPress && key == Qt::Key_Escape)
        dismiss();
    else if (event->type() == QEvent::KeyPress)
        enter();
    return true;
}

QString NodeEditor::complaintAbout(const QLineEdit* field) const {
    if (!field->isModified() || amountIn(field))
        return {};
    return tr("%1 cannot be “%2”. Type a number of 0 or more, such as %3.")
        .arg(field->accessibleName(), field->text(), editableText(Decimal::fromTicks(125'000)));
}

void NodeEditor::enter() {
    if (m_name->hasFocus() && m_time->text().isEmpty()) {
        m_time->setFocus();
        return;
    }
    for (QLineEdit* field : {m_time, m_area}) {
        const QString complaint = complaintAbout(field);
        setStyleFlag(field, "invalid", !complaint.isEmpty());
        if (!complaint.isEmpty()) {
            field->setFocus();
            field->selectAll();
            emit m_commands.refused(complaint);
            return;
        }
    }
    commit();
}

void NodeEditor::commit() {
    if (!m_task)
        return;
    const TaskIndex task = *m_task;
    Task values = m_state.line().tasks[task];
    if (m_name->isModified())
        values.name = m_name->text().trimmed().toStdString();
    values.time = amountIn(m_time).value_or(values.time);
    values.area = amountIn(m_area).value_or(values.area);
    dismiss();
    m_commands.describe(task, values, m_isNew);
    for (const QLineEdit* field : {m_area, m_time})
        if (const QString complaint = complaintAbout(field); !complaint.isEmpty())
            emit m_commands.refused(complaint);
}

void NodeEditor::dismiss() {
    if (!std::exchange(m_task, std::nullopt))
        return;
    if (isAncestorOf(window()->focusWidget()))
        parentWidget()->setFocus();
    hide();
}

} // namespace taktline::ui
