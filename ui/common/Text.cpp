#include "ui/common/Text.h"

#include <QLocale>
#include <QRegularExpression>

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

/// Takes out thousands separators where they cannot be meant as a decimal mark.
QString withoutGrouping(QString text) {
    const QLocale locale;
    const QString separator = locale.groupSeparator();
    const bool couldBeMark = separator == u'.' || separator == u',';
    if (couldBeMark && text.count(separator) == 1 && !text.contains(locale.decimalPoint()))
        return text;
    const QRegularExpression grouped(
        QStringLiteral(R"(^[1-9]\d{0,2}(%1\d{3})+(%2\d*)?$)")
            .arg(QRegularExpression::escape(separator), QRegularExpression::escape(locale.decimalPoint())));
    return grouped.match(text).hasMatch() ? text.remove(separator) : text;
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

ParsedDecimal parseNumber(const QString& text) {
    const QLocale locale;
    std::string plain;
    for (const QChar letter : text.contains(locale.groupSeparator()) ? withoutGrouping(text) : text) {
        if (letter.isDigit())
            plain += static_cast<char>('0' + letter.digitValue());
        else if (letter == locale.decimalPoint())
            plain += '.';
        else if (letter == locale.negativeSign())
            plain += '-';
        else if (letter == locale.groupSeparator() || letter.unicode() > 127)
            return {};
        else
            plain += letter.toLatin1();
    }
    return parseDecimal(plain);
}

std::optional<Decimal> readNumber(const QString& text) {
    const ParsedDecimal parsed = parseNumber(text.trimmed());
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

QString paragraphOf(const std::vector<std::string>& sentences) {
    QStringList parts;
    for (const std::string& sentence : sentences)
        parts << qString(sentence);
    return parts.join(u' ');
}

} // namespace taktline::ui
