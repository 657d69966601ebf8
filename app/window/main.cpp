#include "core/system/Platform.h"
#include "ui/document/Document.h"
#include "ui/report/Report.h"
#include "ui/shell/MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QStandardPaths>
#include <QTimer>

namespace {

int writeReport(const QString& project, const QString& path, taktline::io::PersonalData personalData,
                const taktline::ui::ReportLayout& layout) {
    try {
        taktline::ui::reportProjectFile(project, path, personalData, layout);
        return 0;
    } catch (const std::exception& failure) {
        std::fprintf(stderr, "error: %s\n", failure.what());
        return dynamic_cast<const taktline::InputError*>(&failure) ? 2 : 1;
    }
}

int refuse(const QString& reason) {
    std::fprintf(stderr, "error: %s\n", qUtf8Printable(reason));
    return 2;
}

} // namespace

int main(int argc, char* argv[]) {
    taktline::platform::surviveFileSizeLimit();
    const bool reporting = std::any_of(argv + 1, argv + argc, [](const char* word) {
        return std::string_view(word).starts_with("--report");
    });
    if (reporting)
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Taktline");
    QApplication::setApplicationName("Taktline");
    QApplication::setDesktopFileName("taktline");
    QApplication::setApplicationVersion(TAKTLINE_VERSION);

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("main", "Balances assembly lines."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", QApplication::translate("main", "The line to open."), "[FILE]");
    const QCommandLineOption report(
        "report",
        QApplication::translate("main", "Write the saved result of FILE as a PDF, without a window."),
        "OUT.pdf");
    const QCommandLineOption nameless(
        "no-personal-data", QApplication::translate("main", "Leave names and paces out of that PDF."));
    const QCommandLineOption paper("paper", QApplication::translate("main", "Its paper: a4 or letter."),
                                   "SIZE");
    const QCommandLineOption revision(
        "revision", QApplication::translate("main", "The revision on its work instructions."), "TEXT");
    parser.addOptions({report, nameless, paper, revision});
    parser.process(application);
    const QStringList files = parser.positionalArguments();
    if (files.size() > 1)
        return refuse(QApplication::translate("main", "Give only one FILE."));
    if (reporting && files.isEmpty())
        return refuse(
            QApplication::translate("main", "Give the FILE to report: taktline --report OUT.pdf FILE."));
    for (const QCommandLineOption& option : {nameless, paper, revision})
        if (!reporting && parser.isSet(option))
            return refuse(QApplication::translate("main", "--%1 applies only with --report.")
                              .arg(option.names().constFirst()));
    if (parser.isSet(paper) && parser.value(paper) != "a4" && parser.value(paper) != "letter")
        return refuse(QApplication::translate("main", "--paper: Expected a4 or letter, but found \"%1\".")
                          .arg(parser.value(paper)));
    using taktline::ui::Paper;
    taktline::ui::ReportLayout layout{.revision = parser.value(revision)};
    if (parser.isSet(paper))
        layout.paper = parser.value(paper) == "letter" ? Paper::Letter : Paper::A4;
    if (reporting)
        return writeReport(files.first(), parser.value(report),
                           parser.isSet(nameless) ? taktline::io::PersonalData::LeftOut
                                                  : taktline::io::PersonalData::Included,
                           layout);

    taktline::ui::Document document;
    taktline::ui::MainWindow window(document);
    window.show();
    QTimer::singleShot(0, &window, [&] {
        const QString data = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
        window.start(data + "/recovery", files.value(0));
    });
    return QApplication::exec();
}
