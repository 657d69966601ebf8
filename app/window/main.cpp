#include "ui/document/Document.h"
#include "ui/shell/MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>
#include <QTimer>

#include <csignal>

int main(int argc, char* argv[]) {
#ifdef SIGXFSZ
    // A limit on file sizes must fail a save, not end the program.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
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
    QTimer::singleShot(0, &window, [&] {
        const QString data = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
        if (!window.startRecovery(data + "/recovery") && !files.isEmpty())
            window.openFile(files.first());
    });
    return QApplication::exec();
}
