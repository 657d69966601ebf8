#include "ui/compare/ComparePage.h"

#include "ui/common/Widgets.h"
#include "ui/compare/MethodsView.h"
#include "ui/compare/ShortlistView.h"

#include <QBoxLayout>
#include <QDir>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabBar>

namespace taktline::ui {

ComparePage::ComparePage(Document& document) : Page(PageId::Compare, tr("Compare"), "compare") {
    auto* designs = new ShortlistView(document);
    auto* methods = new MethodsView(document);
    auto* tabs = new QTabBar;
    tabs->setObjectName("compareTabs");
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    tabs->addTab(tr("Designs"));
    tabs->addTab(tr("Methods"));
    auto* views = new QStackedWidget;
    views->addWidget(designs);
    views->addWidget(methods);
    auto* top = new QHBoxLayout;
    top->setContentsMargins(10, 4, 10, 0);
    top->addWidget(tabs, 1);
    QPushButton* simulate = makeButton(designs->simulateAction());
    top->addWidget(simulate);
    connect(tabs, &QTabBar::currentChanged, simulate,
            [simulate](int tab) { simulate->setVisible(tab == 0); });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(top);
    column->addWidget(views, 1);
    connect(tabs, &QTabBar::currentChanged, views, &QStackedWidget::setCurrentIndex);
    connect(designs, &ShortlistView::balanceWanted, this, [this] { emit pageWanted(PageId::Balance); });
    connect(methods, &MethodsView::exported, this, [this](const QString& path) {
        emit announced(tr("Exported to %1").arg(QDir::toNativeSeparators(path)));
    });
}

} // namespace taktline::ui
