#include "ui/common/Pictures.h"

#include "core/io/text/Files.h"
#include "ui/common/FileDialogs.h"
#include "ui/common/Messages.h"
#include "ui/common/Text.h"

#include <QAction>
#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QPainter>
#include <QPicture>
#include <QSvgGenerator>
#include <QWidget>

namespace taktline::ui {
namespace {

class PictureFiles {
    Q_DECLARE_TR_FUNCTIONS(Pictures)

public:
    /// At twice the size where it can be, so that it stays sharp on a slide.
    static QImage imageOf(const Picture& picture, const QWidget& widget) {
        constexpr double mostPixels = 30'000;
        const double ratio =
            std::min(2.0, mostPixels / std::max(picture.size.width(), picture.size.height()));
        QImage image(picture.size * ratio, QImage::Format_RGB32);
        image.setDevicePixelRatio(ratio);
        draw(picture, image, widget);
        return image;
    }

    static void save(const Picture& picture, const QString& name, QWidget& widget) {
        const QString path = askSavePath(widget.window(), tr("Save the picture"), name,
                                         {{tr("PNG picture"), "png"}, {tr("SVG drawing"), "svg"}});
        if (path.isEmpty())
            return;
        QBuffer bytes;
        if (path.endsWith(".svg", Qt::CaseInsensitive)) {
            QSvgGenerator drawing;
            drawing.setOutputDevice(&bytes);
            drawing.setResolution(widget.logicalDpiY());
            drawing.setSize(picture.size);
            drawing.setViewBox(QRect({}, picture.size));
            drawing.setTitle(name);
            draw(picture, drawing, widget);
        } else {
            imageOf(picture, widget).save(&bytes, "PNG");
        }
        attempt(widget.window(), tr("The picture could not be saved."),
                [&] { io::ReplacementFile(filePath(path)).commit(bytes.data().toStdString()); });
    }

private:
    static void draw(const Picture& picture, QPaintDevice& device, const QWidget& widget) {
        QPainter painter(&device);
        painter.fillRect(QRect({}, picture.size), Qt::white);
        painter.setFont(widget.font());
        picture.paint(painter);
    }
};

} // namespace

void offerPicture(QWidget* widget, const QString& name, const std::function<Picture()>& picture) {
    QAction* copy =
        widget->addAction(PictureFiles::tr("&Copy picture"), QKeySequence::Copy, widget, [widget, picture] {
            QApplication::clipboard()->setImage(PictureFiles::imageOf(picture(), *widget));
        });
    copy->setObjectName("copyPicture");
    copy->setShortcutContext(Qt::WidgetShortcut);
    widget
        ->addAction(PictureFiles::tr("&Save picture…"), widget,
                    [widget, name, picture] { PictureFiles::save(picture(), name, *widget); })
        ->setObjectName("savePicture");
    widget->setContextMenuPolicy(Qt::ActionsContextMenu);
}

void playBack(QPainter& painter, const QPicture& recording) {
    painter.save();
    const double scale = static_cast<double>(recording.logicalDpiX()) / painter.device()->logicalDpiX();
    painter.scale(scale, scale);
    painter.drawPicture(0, 0, recording);
    painter.restore();
}

} // namespace taktline::ui
