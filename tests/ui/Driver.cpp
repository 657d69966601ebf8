#include "tests/ui/Driver.h"

#include "ui/front/FrontPlot.h"

#include <QApplication>
#include <QCheckBox>
#include <QDialog>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProcess>
#include <QTableView>
#include <QTextDocumentFragment>

#include <random>

namespace taktline::ui {
namespace {

void require(bool condition, const QString& complaint) {
    if (!condition)
        throw std::runtime_error(complaint.toStdString());
}

void replaceText(QLineEdit* field, const QString& text) {
    QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
    if (text.isEmpty())
        QTest::keyClick(field, Qt::Key_Delete);
    QTest::keyClicks(field, text);
}

std::function<void(QDialog&)> typing(const QString& text) {
    return [text](QDialog& dialog) {
        auto* field = dialog.findChild<QLineEdit*>();
        // Pasted, because keys would bring up the file dialog's completer.
        field->setText(text);
        QTest::keyClick(field, Qt::Key_Return);
    };
}

} // namespace

Driver::Driver() {
    window.resize(1366, 700);
    window.show();
    require(QTest::qWaitForWindowActive(&window), "The window did not open");
    QObject::connect(&m_dialogWatch, &QTimer::timeout, [this] { answerDialog(); });
    m_dialogWatch.start(10);
}

QString Driver::write(const QString& fileName, const QByteArray& content) const {
    QFile file(pathOf(fileName));
    require(file.open(QIODevice::WriteOnly) && file.write(content) == content.size(),
            "Cannot write " + fileName);
    return file.fileName();
}

void Driver::open(const QString& path) {
    m_replies.push_front(typing(path));
    press(Qt::Key_O, Qt::ControlModifier);
}

void Driver::click(const QString& name) const {
    QCoreApplication::processEvents();
    auto* widget = find<QWidget>(name);
    require(widget->isVisible() && widget->isEnabled(), name + " cannot be clicked");
    const int x = qobject_cast<QCheckBox*>(widget) ? 8 : widget->width() / 2;
    QTest::mouseClick(widget, Qt::LeftButton, {}, {x, widget->height() / 2});
}

void Driver::type(const QString& name, const QString& text) const {
    click(name);
    replaceText(find<QLineEdit>(name), text);
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    window.activateWindow();
    require(QTest::qWaitForWindowActive(&window), "The window is not active");
    QTest::keyClick(window.focusWidget() ? window.focusWidget() : &window, key, modifiers);
}

void Driver::solve() const {
    click("solveButton");
    waitUntil([this] { return !document.isSolving(); });
}

void Driver::waitUntil(const std::function<bool()>& condition) const {
    require(QTest::qWaitFor(condition, 60'000), "Waited in vain on " + window.windowTitle());
    // Layouts and the plot catch up in the event loop.
    QTest::qWait(10);
}

void Driver::clickPoint(double across, double up) const {
    auto* plot = find<FrontPlot>("frontPlot");
    require(plot->isVisible(), "The front is not shown");
    QTest::mouseClick(plot, Qt::LeftButton, {}, plot->pixelOf({across, up}).toPoint());
}

QString Driver::textOf(const QString& labelName) const {
    const auto* label = find<QLabel>(labelName);
    return label->isVisible() ? label->text().replace(QChar::Nbsp, u' ') : QString();
}

QString Driver::textsIn(const QString& name) const {
    QStringList texts;
    for (const QLabel* label : find<QWidget>(name)->findChildren<QLabel*>())
        if (label->isVisible() && !label->text().isEmpty())
            texts << (label->textFormat() == Qt::RichText
                          ? QTextDocumentFragment::fromHtml(label->text()).toPlainText()
                          : label->text());
    return texts.join(u'\n').replace(QChar::Nbsp, u' ');
}

QStringList Driver::rowsOf(const QString& tableName) const {
    const QAbstractItemModel* model = find<QTableView>(tableName)->model();
    QStringList rows;
    for (int row = 0; row < model->rowCount(); ++row) {
        QStringList cells;
        for (int column = 0; column < model->columnCount(); ++column)
            cells << model->index(row, column).data().toString();
        rows << cells.join(u'|').replace(QChar::Nbsp, u' ');
    }
    return rows;
}

QString Driver::outputOf(const QString& program, const QStringList& arguments) {
    QProcess reader;
    reader.start(program, arguments);
    require(reader.waitForFinished(-1), program + " could not be run.");
    return QString::fromUtf8(reader.readAllStandardOutput()).normalized(QString::NormalizationForm_KC);
}

QStringList Driver::pagesOf(const QString& pdf) {
    QStringList pages = outputOf("pdftotext", {"-layout", pdf, "-"}).split(u'\f', Qt::SkipEmptyParts);
    for (QString& page : pages)
        page = page.simplified();
    return pages;
}

void Driver::willReply(int standardButton) {
    m_replies.emplace_back([this, standardButton](QDialog& dialog) {
        const auto& box = dynamic_cast<QMessageBox&>(dialog);
        QCOMPARE(box.textFormat(), Qt::PlainText);
        messages << box.text();
        QTest::mouseClick(box.button(static_cast<QMessageBox::StandardButton>(standardButton)),
                          Qt::LeftButton);
    });
}

void Driver::willType(const QString& text) {
    m_replies.push_back(typing(text));
}

void Driver::saveThrough(const std::function<void()>& step, const QString& path) {
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&] {
        if (auto* files = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            auto* field = files->findChild<QLineEdit*>("fileNameEdit");
            field->setText(path);
            QTest::keyClick(field, Qt::Key_Return);
        }
    });
    watch.start(10);
    step();
}

void Driver::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog)
        return;
    if (m_replies.empty()) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        const QString what = box ? box->text() : dialog->windowTitle();
        dialog->reject();
        QFAIL(qPrintable("An unexpected dialog: " + what));
    }
    const auto reply = std::move(m_replies.front());
    m_replies.pop_front();
    reply(*dialog);
}

QByteArray smallLine() {
    return R"(taktline: 1
name: Desk lamp
units: {time: s, area: m}
tasks:
  - {id: A, name: Base, time: 20, area: 3}
  - {id: B, name: Arm, time: 20, area: 1, after: [A]}
  - {id: C, name: Spring, time: 20, area: 2, after: [B]}
  - {id: D, name: Cord, time: 20, area: 2, after: [C]}
  - {id: E, name: Socket, time: 9.5, area: 1, after: [D]}
  - {id: F, name: Shade, time: 30, area: 3, after: [E]}
studies:
  - {name: Space, minimize: [stations, area], limits: {cycle_time: 60}}
)";
}

QByteArray hardLine() {
    std::mt19937 random(7);
    QString text = "taktline: 1\nstudies: [{minimize: [stations, cycle_time, area]}]\ntasks:\n";
    for (unsigned task = 1; task <= 250; ++task) {
        const auto time = 1000 + random() % 9000;
        const auto area = 1000 + random() % 9000;
        const QString after = task > 30 ? QString::number(1 + random() % (task - 1)) : QString();
        text += QString("  - {id: %1, time: %2, area: %3, after: [%4]}\n")
                    .arg(task)
                    .arg(time)
                    .arg(area)
                    .arg(after);
    }
    return text.toUtf8();
}

} // namespace taktline::ui
