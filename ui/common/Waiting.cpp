#include "ui/common/Waiting.h"

#include "ui/common/Widgets.h"

#include <QBoxLayout>
#include <QEventLoop>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>

#include <future>

namespace taktline::ui {

void waitFor(QWidget* parent, const QString& notice, const std::function<void()>& work) {
    using namespace std::chrono_literals;
    std::future<void> done = std::async(std::launch::async, work);
    if (done.wait_for(80ms) != std::future_status::ready) {
        QWidget box(parent, Qt::Dialog | Qt::FramelessWindowHint);
        auto* bar = new QProgressBar;
        bar->setRange(0, 0);
        bar->setTextVisible(false);
        auto* column = new QVBoxLayout(&box);
        column->setContentsMargins(28, 22, 28, 22);
        column->addWidget(makeLabel(notice));
        column->addWidget(bar);
        box.show();

        QEventLoop loop;
        QTimer look;
        QObject::connect(&look, &QTimer::timeout, &loop, [&] {
            if (done.wait_for(0s) == std::future_status::ready)
                loop.quit();
        });
        look.start(20ms);
        loop.exec(QEventLoop::ExcludeUserInputEvents);
    }
    done.get();
}

} // namespace taktline::ui
