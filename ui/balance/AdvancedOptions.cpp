#include "ui/balance/AdvancedOptions.h"

#include "ui/balance/MethodOptions.h"
#include "ui/common/Icons.h"
#include "ui/document/Document.h"

#include <QFormLayout>
#include <QSpinBox>
#include <QThread>
#include <QToolButton>

namespace taktline::ui {

AdvancedOptions::AdvancedOptions(Document& document) {
    auto* toggle = new QToolButton;
    toggle->setObjectName("advancedButton");
    toggle->setProperty("quiet", true);
    toggle->setText(tr("Advanced"));
    toggle->setIcon(themedIcon("expand"));
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QWidget* form = makeForm(document);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(toggle);
    column->addWidget(form);
    form->hide();
    connect(toggle, &QToolButton::clicked, this, [toggle, form] {
        form->setVisible(form->isHidden());
        toggle->setIcon(themedIcon(form->isHidden() ? "expand" : "collapse"));
    });
}

QWidget* AdvancedOptions::makeForm(Document& document) {
    auto* form = new QWidget;
    auto* rows = new QFormLayout(form);
    rows->setContentsMargins({});
    const auto addField = [&](const QString& label, const QString& tip, int least, int most, int value,
                              void (*store)(RunOptions&, int)) {
        auto* field = new QSpinBox;
        field->setRange(least, most);
        field->setValue(value);
        field->setToolTip(tip);
        rows->addRow(label, field);
        connect(field, &QSpinBox::valueChanged, &document, [&document, store](int number) {
            RunOptions options = document.runOptions();
            store(options, number);
            document.setRunOptions(options);
        });
        return field;
    };

    const RunOptions& initial = document.runOptions();
    QSpinBox* timeLimit =
        addField(tr("Time limit"), tr("A run ends sooner once its answer is proven."), 1, 86'400,
                 static_cast<int>(initial.timeLimit.count()),
                 [](RunOptions& options, int seconds) { options.timeLimit = std::chrono::seconds(seconds); });
    timeLimit->setObjectName("timeLimit");
    timeLimit->setSuffix(tr(" s"));
    // A message may have raised it for this run.
    connect(&document, &Document::solvingChanged, timeLimit, [&document, timeLimit] {
        const QSignalBlocker quiet(timeLimit);
        timeLimit->setValue(static_cast<int>(document.runOptions().timeLimit.count()));
    });
    addField(tr("Threads"), tr("How many processor cores the search may use."), 0,
             QThread::idealThreadCount(), initial.threads,
             [](RunOptions& options, int threads) { options.threads = threads; })
        ->setSpecialValueText(tr("All cores"));
    addField(tr("Seed"), tr("Another seed makes the search try other designs first."), 0, 999'999'999,
             static_cast<int>(initial.seed), [](RunOptions& options, int seed) { options.seed = seed; });
    rows->addRow(new MethodOptions(document));
    return form;
}

} // namespace taktline::ui
