#pragma once

#include "ui/common/TextTable.h"

#include <QPainter>
#include <QPdfWriter>

#include <functional>

namespace taktline::ui {

/// Sets plain text, tables and figures one below the other on the pages of a PDF, in screen pixels.
class Pages {
public:
    enum class Style { Title, Heading, Body, Muted };

    /// `footer` stands at the foot of each page, beside its number.
    Pages(QIODevice& device, const QString& title, QString footer);

    double width() const { return m_body.width(); }
    double height() const { return m_body.height(); }
    QFontMetricsF figureMetrics() const { return QFontMetricsF(fontOf(Style::Muted), &m_writer); }

    void newPage();
    /// Turns the page if this much does not fit. True if it did.
    bool makeRoom(double needed);
    void text(const QString& words, Style style = Style::Body);
    /// Large values under their captions, in a row.
    void figures(const QList<std::pair<QString, QString>>& captioned);
    /// Long cells wrap, and the headings repeat on each page. One row may stand out.
    void table(const TextTable& table, std::optional<int> marked = {});
    /// `paint` draws from (0, 0).
    void figure(double figureHeight, const std::function<void(QPainter&)>& paint);

private:
    static QFont fontOf(Style style);
    void paintFooter();
    std::vector<double> columnWidths(const TextTable& table) const;
    double rowHeight(const QStringList& cells, const std::vector<double>& widths) const;
    void paintRow(const TextTable& table, const QStringList& cells, const std::vector<double>& widths,
                  const QColor& ink, const QColor& ground);

    QPdfWriter m_writer;
    QPainter m_painter;
    QString m_footer;
    QRectF m_body;
    double m_y = 0;
    int m_number = 1;
};

} // namespace taktline::ui
