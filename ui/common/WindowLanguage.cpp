#include "ui/common/WindowLanguage.h"

#include "ui/common/Text.h"

#include <QCoreApplication>
#include <QLocale>

namespace taktline::ui {
namespace {

class WindowLanguage : public present::Language {
public:
    std::string translated(const char* pattern) const override {
        return QCoreApplication::translate("Language", pattern).toStdString();
    }
    std::string number(Decimal value) const override { return numberText(value).toStdString(); }
    std::string percent(present::Share share) const override {
        return ui::withUnit(numberText(share.value * 100, share.places), QLocale().percent()).toStdString();
    }
    std::string withUnit(const std::string& amount, const std::string& unit) const override {
        return ui::withUnit(qString(amount), qString(unit)).toStdString();
    }
    std::string name(const Metric& metric) const override { return say(metric, &Metric::Words::name); }
};

} // namespace

const present::Language& windowLanguage() {
    static const WindowLanguage language;
    return language;
}

} // namespace taktline::ui
