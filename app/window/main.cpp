#include "ui/document/Document.h"
#include "ui/shell/MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

int main(int argc, char* argv[]) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Taktline");
    QApplication::setApplicationName("Taktline");
    QApplication::setApplicationVersion(TAKTLINE_VERSION);

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("main", "Balances assembly lines."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", QApplication::translate("main", "The line to open."), "[FILE]");
    parser.process(application);
    const QStringList files = parser.positionalArguments();
    if (files.size() > 1)
        parser.showHelp(2);

    taktline::ui::Document document;
    taktline::ui::MainWindow window(document);
    window.show();
    if (!files.isEmpty())
        QTimer::singleShot(0, &window, [&] { window.openFile(files.first()); });
    return QApplication::exec();
}
