#include "ui/shell/Manual.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QFile>
#include <QPushButton>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace taktline::ui {
namespace {

const QUrl firstPage("qrc:/docs/user-guide.md");

class ManualBrowser : public QTextBrowser {
protected:
    QVariant loadResource(int type, const QUrl& name) override {
        constexpr int widest = 820;
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage image(":/docs/images/" + name.fileName());
        if (image.width() > widest) {
            image = image.scaledToWidth(qRound(widest * devicePixelRatioF()), Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatioF());
        }
        return image;
    }

    void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override {
        if (!QFile::exists(":/docs/" + name.fileName()))
            return;
        QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
        addAir();
    }

private:
    /// Qt sets Markdown without room around headings or within tables.
    void addAir() {
        document()->setDocumentMargin(20);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            QTextBlockFormat format = block.blockFormat();
            if (format.headingLevel() < 2)
                continue;
            format.setTopMargin(22);
            format.setBottomMargin(6);
            QTextCursor(block).setBlockFormat(format);
        }
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(5);
                format.setBorder(0);
                format.setTopMargin(8);
                format.setBottomMargin(12);
                table->setFormat(format);
            }
        }
    }
};

} // namespace

void showManual(QWidget* parent) {
    auto* browser = parent->findChild<QTextBrowser*>("manual");
    if (!browser) {
        auto* window = new QWidget(parent, Qt::Window);
        window->setWindowTitle(QCoreApplication::translate("Manual", "Taktline user guide"));
        window->resize(900, 700);
        browser = new ManualBrowser;
        browser->setObjectName("manual");
        auto* back = new QPushButton(QCoreApplication::translate("Manual", "Back"));
        back->setEnabled(false);
        QObject::connect(back, &QPushButton::clicked, browser, &QTextBrowser::backward);
        QObject::connect(browser, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
        auto* column = new QVBoxLayout(window);
        column->addWidget(back, 0, Qt::AlignLeft);
        column->addWidget(browser);
        browser->setSource(firstPage);
    }
    browser->window()->show();
    browser->window()->raise();
    browser->window()->activateWindow();
}

} // namespace taktline::ui
