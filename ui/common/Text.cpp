#include "ui/common/Text.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace taktline::ui {
namespace {

QString exactText(Decimal value, const QLocale& locale) {
    const std::string plain = value.toString();
    const std::size_t point = plain.find('.');
    QString text = locale.toString(static_cast<qlonglong>(std::abs(value.wholePart())));
    if (point != std::string::npos) {
        text += locale.decimalPoint();
        for (const char digit : plain.substr(point + 1))
            text += locale.toString(digit - '0');
    }
    return value < Decimal() ? locale.negativeSign() + text : text;
}

} // namespace

std::filesystem::path filePath(const QString& path) {
    return {path.toStdU16String()};
}

QString numberText(Decimal value) {
    return exactText(value, QLocale());
}

QString numberText(double value, int places) {
    const double scale = std::pow(10.0, places);
    const std::optional<Decimal> rounded = Decimal::fromDouble(std::round(value * scale) / scale);
    return rounded ? numberText(*rounded) : QLocale().toString(value, 'f', 0);
}

QString percentText(double share) {
    return withUnit(numberText(100 * share, 0), "%");
}

QString withUnit(const QString& number, const QString& unit) {
    return unit.isEmpty() ? number : number + QChar(QChar::Nbsp) + unit;
}

QString headingWithUnit(const QString& heading, const QString& unit) {
    return unit.isEmpty() ? heading : QStringLiteral("%1 (%2)").arg(heading, unit);
}

QString editableText(Decimal value) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return exactText(value, locale);
}

std::optional<Decimal> readNumber(const QString& text) {
    const QLocale locale;
    std::string plain;
    for (const QChar letter : text.trimmed()) {
        if (letter.isDigit())
            plain += static_cast<char>('0' + letter.digitValue());
        else if (letter == locale.decimalPoint() || (letter == u'.' && letter != locale.groupSeparator()))
            plain += '.';
        else if (letter == u'-' || letter == locale.negativeSign())
            plain += '-';
        else
            return std::nullopt;
    }
    const ParsedDecimal parsed = parseDecimal(plain);
    return parsed.reading == DecimalReading::Exact ? std::optional(parsed.value) : std::nullopt;
}

QString plainToolTip(const QString& text) {
    constexpr int longestUnwrapped = 80;
    if (text.isEmpty())
        return {};
    const bool wraps = std::ranges::any_of(
        text.split(u'\n'), [](const QString& line) { return line.size() > longestUnwrapped; });
    return QStringLiteral("<p style='white-space:%1'>%2</p>")
        .arg(wraps ? "pre-wrap" : "pre", text.toHtmlEscaped().replace(u'\n', "<br>"));
}

QString withoutMnemonic(QString text) {
    return text.replace(u'&', "&&");
}

} // namespace taktline::ui
