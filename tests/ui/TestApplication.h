#pragma once

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

namespace taktline::test {

/// An application without a screen, in English, whose settings end with it.
class TestApplication {
public:
    TestApplication(int& argc, char** argv) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        m_application = std::make_unique<QApplication>(argc, argv);
        QApplication::setOrganizationName("Taktline");
        QApplication::setQuitOnLastWindowClosed(false);
        QLocale::setDefault(QLocale::English);
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_settings.path());
    }

private:
    QTemporaryDir m_settings;
    std::unique_ptr<QApplication> m_application;
};

} // namespace taktline::test
