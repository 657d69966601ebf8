#include "ui/graph/DeleteTasks.h"

#include "ui/common/Words.h"
#include "ui/document/Document.h"

#include <QApplication>
#include <QMessageBox>
#include <QPushButton>

namespace taktline::ui {
namespace {

class DeletePrompt {
    Q_DECLARE_TR_FUNCTIONS(DeletePrompt)

public:
    static QString title(std::size_t count) { return count == 1 ? tr("Delete task") : tr("Delete tasks"); }

    static std::optional<OrderThrough> ask(const Line& line, const std::set<TaskIndex>& tasks,
                                           QWidget* parent) {
        QMessageBox box(QMessageBox::Question, title(tasks.size()), {},
                        QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, parent);
        box.setTextFormat(Qt::PlainText);
        box.setText(tasks.size() == 1
                        ? tr("Delete %1?\n\nShould the tasks before it still come before the tasks after it?")
                              .arg(Words::task(line.tasks[*tasks.begin()]))
                        : tr("Delete %L1 tasks?\n\nShould the tasks before them still come before the tasks "
                             "after them?")
                              .arg(tasks.size()));
        box.button(QMessageBox::Yes)->setText(tr("Delete and &keep the order"));
        box.button(QMessageBox::No)->setText(tr("Delete and &drop the links"));
        box.setDefaultButton(QMessageBox::Yes);
        const int reply = box.exec();
        if (reply == QMessageBox::Yes)
            return OrderThrough::Keep;
        return reply == QMessageBox::No ? std::optional(OrderThrough::Drop) : std::nullopt;
    }
};

bool carryOrder(const Line& line, const std::set<TaskIndex>& tasks) {
    Project kept{.line = line};
    Project dropped = kept;
    removeTasks(kept, tasks, OrderThrough::Keep);
    removeTasks(dropped, tasks, OrderThrough::Drop);
    return kept != dropped;
}

} // namespace

QString taskDeletionStep(std::size_t count) {
    return count == 1 ? DeletePrompt::tr("deletion of task") : DeletePrompt::tr("deletion of tasks");
}

std::optional<OrderThrough> askOrderThrough(const Line& line, const std::set<TaskIndex>& tasks,
                                            QWidget* parent) {
    return carryOrder(line, tasks) ? DeletePrompt::ask(line, tasks, parent) : OrderThrough::Drop;
}

void deleteTasks(Document& document, const std::set<TaskIndex>& tasks, QWidget* parent) {
    if (tasks.empty())
        return;
    if (const std::optional<OrderThrough> order = askOrderThrough(document.line(), tasks, parent))
        document.edit(taskDeletionStep(tasks.size()),
                      [&](Project& project) { removeTasks(project, tasks, *order); });
}

} // namespace taktline::ui
