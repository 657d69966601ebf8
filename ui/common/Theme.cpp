#include "ui/common/Theme.h"

#include <QApplication>
#include <QFile>
#include <QPalette>
#include <QToolTip>

#include <algorithm>
#include <array>

namespace taktline::ui {
namespace {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

QPalette paletteOf(const Theme& theme) {
    const bool dark = &theme == &Theme::dark();
    QPalette palette(dark ? theme.border : theme.surface, theme.window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, theme.mutedText);
    }
    palette.setColor(QPalette::Base, theme.surface);
    palette.setColor(QPalette::AlternateBase, theme.window);
    palette.setColor(QPalette::ToolTipBase, theme.surface);
    palette.setColor(QPalette::PlaceholderText, theme.mutedText);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

QString styleSheetOf(const Theme& theme) {
    QFile file(":/style.qss");
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const std::initializer_list<std::pair<const char*, QColor>> colours{
        {"window", theme.window},       {"surface", theme.surface},
        {"border", theme.border},       {"grid", theme.grid},
        {"text", theme.text},           {"mutedText", theme.mutedText},
        {"accent", theme.accent},       {"accentHover", theme.accent.lighter(112)},
        {"onAccent", theme.onAccent},   {"accentWash", theme.accentWash},
        {"attention", theme.attention}, {"attentionWash", theme.attentionWash},
        {"error", theme.error}};
    for (const auto& [name, colour] : colours)
        sheet.replace(QStringLiteral("$(%1)").arg(name), colour.name());
    return sheet;
}

} // namespace

const Theme& Theme::light() {
    static const Theme theme{.window = 0xf3f5f8,
                             .surface = 0xffffff,
                             .border = 0xd3d9e1,
                             .grid = 0xe9edf2,
                             .text = 0x1b2430,
                             .mutedText = 0x5d6978,
                             .accent = 0x0b69c1,
                             .onAccent = 0xffffff,
                             .accentWash = 0xe3effb,
                             .segment = 0xa9cdf0,
                             .otherSegment = 0xcbe1f7,
                             .attention = 0xb85400,
                             .attentionWash = 0xfdeeda,
                             .error = 0xbe2332};
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme{.window = 0x171b21,
                             .surface = 0x21262e,
                             .border = 0x3b4451,
                             .grid = 0x2d343e,
                             .text = 0xe6eaf0,
                             .mutedText = 0x9ba7b6,
                             .accent = 0x5aadf5,
                             .onAccent = 0x0b1724,
                             .accentWash = 0x243a52,
                             .segment = 0x2f6296,
                             .otherSegment = 0x294e75,
                             .attention = 0xf5a94b,
                             .attentionWash = 0x45341c,
                             .error = 0xff8791};
    return theme;
}

const Theme& Theme::current() {
    return isDark(QApplication::palette()) ? dark() : light();
}

QColor Theme::series(int index) {
    constexpr std::array<QRgb, 14> colours{0x009e73, 0xe69f00, 0xcc79a7, 0x56b4e9, 0xd55e00,
                                           0x0072b2, 0x999999, 0x8e5bd0, 0x999933, 0xd6336c,
                                           0xa9744f, 0x17becf, 0x7ac943, 0xd94fd9};
    const QColor colour = colours[index % colours.size()];
    return index / std::ssize(colours) % 2 == 0 ? colour : colour.darker(140);
}

QColor Theme::ofPace(double pace) const {
    return translucent(pace < 0.995 ? attention : accent,
                       qRound(std::min(120.0, 30 + 220 * std::abs(pace - 1))));
}

QColor Theme::shade(double share) {
    static const std::array<QColor, 4> stops{0x7455c9, 0x2a86c4, 0x35b08b, 0xdcbc1e};
    const double place = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t low = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    const auto mixed = [&](float (QColor::*channel)() const) {
        return std::lerp((stops[low].*channel)(), (stops[low + 1].*channel)(),
                         static_cast<float>(place - low));
    };
    return QColor::fromRgbF(mixed(&QColor::redF), mixed(&QColor::greenF), mixed(&QColor::blueF));
}

void applyAppearance(Appearance appearance) {
    // Qt 6.4 tells the system's choice only through the palette that the application starts with.
    static const bool systemIsDark = isDark(QApplication::palette());
    // The platforms' own styles ignore a dark palette.
    [[maybe_unused]] static const QStyle* const style = QApplication::setStyle("Fusion");

    const bool dark = appearance == Appearance::System ? systemIsDark : appearance == Appearance::Dark;
    const Theme& theme = dark ? Theme::dark() : Theme::light();
    QApplication::setPalette(paletteOf(theme));
    QToolTip::setPalette(paletteOf(theme));
    qApp->setStyleSheet(styleSheetOf(theme));
}

} // namespace taktline::ui
