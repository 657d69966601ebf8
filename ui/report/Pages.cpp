#include "ui/report/Pages.h"

#include "ui/common/Theme.h"

#include <QPicture>

#include <numeric>

namespace taktline::ui {
namespace {

constexpr double footerHeight = 28;
constexpr double gap = 8;
constexpr double cellMargin = 6;
constexpr int wrapped = Qt::TextWordWrap | Qt::AlignVCenter;

} // namespace

Pages::Pages(QPagedPaintDevice& device, QString footer)
    : m_device(device), m_painter(&device), m_footer(std::move(footer)),
      m_body(0, 0, device.width(), device.height() - footerHeight) {
    paintFooter();
}

Pages::Pages(QPaintDevice& nowhere, const Pages& like)
    : m_device(like.m_device), m_isEndless(true), m_painter(&nowhere), m_body(like.m_body) {}

double Pages::roomLeft() const {
    return height() - m_y - gap;
}

void Pages::keepTogether(const std::function<void(Pages&)>& write) {
    constexpr double roomToCut = 32;
    QPicture nowhere;
    Pages trial(nowhere, *this);
    write(trial);
    if (!makeRoom(roomToCut + trial.m_y) && m_y > 0) {
        m_painter.setPen(QPen(Theme::light().mutedText, 0.5, Qt::DashLine));
        m_painter.drawLine(QLineF(0, m_y + roomToCut / 2, width(), m_y + roomToCut / 2));
        m_y += roomToCut;
    }
    write(*this);
}

void Pages::point(const QString& topic, const QString& words) {
    constexpr double indent = 130;
    const QFont font = fontOf(Style::Body);
    const double needed =
        QFontMetricsF(font, &m_device)
            .boundingRect(m_body.adjusted(indent, 0, -cellMargin, 0), Qt::TextWordWrap, words)
            .height() +
        2 * gap;
    m_y += gap / 2;
    makeRoom(needed);
    const QRectF box(0, m_y, width(), needed);
    m_painter.fillRect(box, Theme::light().accentWash);
    m_painter.setPen(Theme::light().text);
    m_painter.setFont(font);
    m_painter.drawText(box.adjusted(indent, 0, -cellMargin, 0), wrapped, words);
    QFont strong = font;
    strong.setBold(true);
    m_painter.setFont(strong);
    m_painter.drawText(QRectF(gap, m_y, indent - 2 * gap, needed), wrapped, topic);
    m_y += needed;
}

QFont Pages::fontOf(Style style) {
    constexpr std::array sizes{24, 16, 12, 11};
    QFont font;
    font.setPixelSize(sizes[static_cast<std::size_t>(style)]);
    font.setBold(style == Style::Title || style == Style::Heading);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

void Pages::paintFooter() {
    const QRectF footer(0, height(), width(), footerHeight);
    m_painter.setFont(fontOf(Style::Muted));
    m_painter.setPen(Theme::light().mutedText);
    m_painter.drawText(footer, Qt::AlignBottom,
                       figureMetrics().elidedText(m_footer, Qt::ElideMiddle, width() - 60));
    m_painter.drawText(footer, Qt::AlignBottom | Qt::AlignRight, QString::number(m_number));
}

void Pages::newPage() {
    if (m_y == 0)
        return;
    m_device.newPage();
    m_y = 0;
    ++m_number;
    paintFooter();
}

bool Pages::makeRoom(double needed) {
    const bool full = !m_isEndless && m_y > 0 && m_y + needed > height();
    if (full)
        newPage();
    return full;
}

void Pages::text(const QString& words, Style style) {
    constexpr double roomUnderHeading = 90;
    const double needed =
        QFontMetricsF(fontOf(style), &m_device).boundingRect(m_body, Qt::TextWordWrap, words).height();
    if (style == Style::Heading && m_y > 0)
        m_y += gap;
    makeRoom(needed + (style == Style::Heading ? roomUnderHeading : 0));
    m_painter.setFont(fontOf(style));
    m_painter.setPen(style == Style::Muted ? Theme::light().mutedText : Theme::light().text);
    m_painter.drawText(QRectF(0, m_y, width(), needed), Qt::TextWordWrap | Qt::TextDontClip, words);
    m_y += needed + gap / 2;
}

void Pages::figures(const QList<std::pair<QString, QString>>& captioned) {
    constexpr double rowHeight = 46;
    const QFontMetricsF large(fontOf(Style::Heading), &m_device);
    double x = 0;
    m_y += gap / 2;
    makeRoom(rowHeight);
    for (const auto& [caption, value] : captioned) {
        const double needed =
            std::max(figureMetrics().horizontalAdvance(caption), large.horizontalAdvance(value));
        if (x > 0 && x + needed > width()) {
            x = 0;
            m_y += rowHeight;
        }
        m_painter.setFont(fontOf(Style::Muted));
        m_painter.setPen(Theme::light().mutedText);
        m_painter.drawText(QPointF(x, m_y + 12), caption);
        m_painter.setFont(fontOf(Style::Heading));
        m_painter.setPen(Theme::light().text);
        m_painter.drawText(QPointF(x, m_y + 32), value);
        x += needed + 3 * gap;
    }
    m_y += rowHeight;
}

std::vector<double> Pages::columnWidths(const TextTable& table) const {
    std::vector<double> widths(table.headings.size());
    for (const QStringList& row : table.rows + QList<QStringList>{table.headings})
        for (int column = 0; column < row.size(); ++column)
            widths[column] = std::max(
                widths[column],
                std::min(tableMetrics().size(0, row[column]).width() + 2 * cellMargin + 2, width() / 3));
    // Only the widest columns give way, so that numbers and headings keep their room.
    for (double most = width() / 3;
         most > width() / 12 && std::accumulate(widths.begin(), widths.end(), 0.0) > width(); most *= 0.95)
        std::ranges::transform(widths, widths.begin(), [most](double each) { return std::min(each, most); });
    const double total = std::accumulate(widths.begin(), widths.end(), 0.0);
    // Figures that were pushed to the far edge would be hard to match with the first column.
    const bool spreads = total > width() || table.wideColumn == 0;
    for (double& each : widths)
        each *= spreads ? width() / total : 1;
    if (!spreads)
        widths[table.wideColumn] += width() - total;
    return widths;
}

double Pages::rowHeight(const QStringList& cells, const std::vector<double>& widths) const {
    double tallest = 0;
    for (int column = 0; column < cells.size(); ++column)
        tallest = std::max(tallest, tableMetrics()
                                        .boundingRect(QRectF(0, 0, widths[column] - 2 * cellMargin, height()),
                                                      wrapped, cells[column])
                                        .height());
    return std::min(tallest + 7, height() / 2);
}

void Pages::paintRow(const TextTable& table, const QStringList& cells, const std::vector<double>& widths,
                     const QColor& ink, const QColor& ground) {
    const double tall = rowHeight(cells, widths);
    // White would wipe out the rule above in some viewers.
    if (ground != Theme::light().surface)
        m_painter.fillRect(QRectF(0, m_y, width(), tall), ground);
    m_painter.fillRect(QRectF(0, m_y + tall - 0.5, width(), 0.5), Theme::light().border);
    m_painter.setFont(fontOf(m_tableStyle));
    m_painter.setPen(ink);
    double x = 0;
    for (int column = 0; column < cells.size(); x += widths[column++])
        m_painter.drawText(QRectF(x + cellMargin, m_y, widths[column] - 2 * cellMargin, tall),
                           wrapped | (table.numberColumns.contains(column) ? Qt::AlignRight : Qt::AlignLeft),
                           cells[column]);
    m_y += tall;
}

void Pages::table(const TextTable& table, const std::set<int>& marked, Style style) {
    m_tableStyle = style;
    const Theme& theme = Theme::light();
    const std::vector<double> widths = columnWidths(table);
    for (int row = 0; row < table.rows.size(); ++row) {
        if (makeRoom(rowHeight(table.rows[row], widths) +
                     (row == 0 ? rowHeight(table.headings, widths) : 0)) ||
            row == 0)
            paintRow(table, table.headings, widths, theme.mutedText, theme.window);
        paintRow(table, table.rows[row], widths, theme.text,
                 marked.contains(row) ? (style == Style::Muted ? theme.accentWash : theme.attentionWash)
                                      : theme.surface);
    }
    m_y += gap;
}

void Pages::figure(double figureHeight, const std::function<void(QPainter&)>& paint) {
    makeRoom(figureHeight);
    m_painter.save();
    m_painter.translate(0, m_y + gap / 2);
    m_painter.setFont(fontOf(Style::Muted));
    if (!m_isEndless)
        paint(m_painter);
    m_painter.restore();
    m_y += figureHeight + 1.5 * gap;
}

} // namespace taktline::ui
