#pragma once

#include "core/model/Decimal.h"

#include <QString>

#include <filesystem>

namespace taktline::ui {

inline QString qString(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

std::filesystem::path filePath(const QString& path);

/// Exact, in the user's locale.
QString numberText(Decimal value);
/// In the user's locale, with at most `places` places and no trailing zeros.
QString numberText(double value, int places = Decimal::places);
/// "42 %" for 0.42.
QString percentText(double share);

/// "80 s", or "80" without a unit.
QString withUnit(const QString& number, const QString& unit);
/// "Time (s)", or "Time" without a unit.
QString headingWithUnit(const QString& heading, const QString& unit);

/// As `numberText` but without group separators, so that `readNumber` takes it back.
QString editableText(Decimal value);
/// Reads what the user typed or pasted. A group separator is refused where it may be meant as a decimal mark,
/// as in "1,500".
ParsedDecimal parseNumber(const QString& text);
/// The same, for a field that takes only an exact number.
std::optional<Decimal> readNumber(const QString& text);

/// A tooltip that shows the text as it is, even if it looks like markup.
QString plainToolTip(const QString& text);
/// For buttons, tabs and menus, where a single & would become a shortcut.
QString withoutMnemonic(QString text);

/// Sentences, one after the other.
QString paragraphOf(const std::vector<std::string>& sentences);

} // namespace taktline::ui
