#pragma once

#include "ui/common/TextTable.h"

#include <QPagedPaintDevice>
#include <QPainter>

#include <functional>

namespace taktline::ui {

/// Sets plain text, tables and figures one below the other on the pages of a PDF or a printer, in screen
/// pixels.
class Pages {
public:
    enum class Style { Title, Heading, Body, Muted };

    static constexpr int pixelsPerInch = 96;

    /// The device must have that resolution. `footer` stands at the foot of each page, beside its number.
    Pages(QPagedPaintDevice& device, QString footer);

    double width() const { return m_body.width(); }
    double height() const { return m_body.height(); }
    QFontMetricsF figureMetrics() const { return QFontMetricsF(fontOf(Style::Muted), &m_device); }

    /// For a figure.
    double roomLeft() const;

    /// Does nothing on a blank page.
    void newPage();
    /// Writes under a line to cut along if it all fits this page, and else on the next.
    void keepTogether(const std::function<void(Pages&)>& write);
    /// Turns the page if this much does not fit. True if it did.
    bool makeRoom(double needed);
    void text(const QString& words, Style style = Style::Body);
    /// An answer beside its topic.
    void point(const QString& topic, const QString& words);
    /// Large values under their captions, in a row.
    void figures(const QList<std::pair<QString, QString>>& captioned);
    /// Long cells wrap, and the headings repeat on each page. Some rows may stand out.
    void table(const TextTable& table, const std::set<int>& marked = {}, Style style = Style::Muted);
    /// `paint` draws from (0, 0).
    void figure(double figureHeight, const std::function<void(QPainter&)>& paint);

private:
    /// One endless page on which nothing shows.
    Pages(QPaintDevice& nowhere, const Pages& like);

    static QFont fontOf(Style style);
    QFontMetricsF tableMetrics() const { return QFontMetricsF(fontOf(m_tableStyle), &m_device); }
    void paintFooter();
    std::vector<double> columnWidths(const TextTable& table) const;
    double rowHeight(const QStringList& cells, const std::vector<double>& widths) const;
    void paintRow(const TextTable& table, const QStringList& cells, const std::vector<double>& widths,
                  const QColor& ink, const QColor& ground);

    QPagedPaintDevice& m_device;
    bool m_isEndless = false;
    Style m_tableStyle = Style::Muted;
    QPainter m_painter;
    QString m_footer;
    QRectF m_body;
    double m_y = 0;
    int m_number = 1;
};

} // namespace taktline::ui
