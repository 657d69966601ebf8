#include "ui/common/Messages.h"

#include "ui/common/Waiting.h"

#include <QApplication>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>

namespace taktline::ui {

void showError(QWidget* parent, const QString& headline, const QString& details) {
    offerStep(parent, headline, details, {});
}

bool offerStep(QWidget* parent, const QString& headline, const QString& details, const QString& step) {
    // The informative text of a message box is always searched for markup, so all goes into the main text.
    QMessageBox box(QMessageBox::Warning, QApplication::applicationName(), {}, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(headline + "\n\n" + details);
    box.setTextInteractionFlags(Qt::TextSelectableByMouse);
    QPushButton* next = step.isEmpty() ? nullptr : box.addButton(step, QMessageBox::ActionRole);
    if (next) {
        next->setObjectName("nextStep");
        box.setDefaultButton(next);
        box.setEscapeButton(QMessageBox::Ok);
    }
    box.exec();
    return next != nullptr && box.clickedButton() == next;
}

bool attempt(QWidget* parent, const QString& headline, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Cancelled&) {
        return false;
    } catch (const std::exception& failure) {
        showError(parent, headline, QString::fromUtf8(failure.what()));
        return false;
    }
}

QString askForName(QWidget* parent, const QString& title, QString prompt, QString name,
                   const std::function<bool(const QString&)>& isTaken) {
    while (true) {
        name = QInputDialog::getText(parent, title, prompt, QLineEdit::Normal, name).trimmed();
        if (name.isEmpty() || !isTaken(name))
            return name;
        prompt = QApplication::translate("Messages", "That name is taken. Choose a different one:");
    }
}

} // namespace taktline::ui
