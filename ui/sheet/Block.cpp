#include "ui/sheet/Block.h"

#include "core/io/grid/Delimited.h"
#include "core/io/table/Heading.h"

#include <QMimeData>
#include <QRegularExpression>

namespace taktline::ui {
namespace {

/// The cells without the guard against formulas, for pasting within Taktline.
constexpr auto exactFormat = "application/x-taktline-cells";

bool endsCell(const QString& text, qsizetype at) {
    return at >= text.size() || text[at] == u'\t' || text[at] == u'\n';
}

/// Leaves `at` on the separator after the cell.
QString takeCell(const QString& text, qsizetype& at) {
    const qsizetype start = at;
    if (text[start] == u'"') {
        qsizetype close = text.indexOf(u'"', start + 1);
        while (close >= 0 && close + 1 < text.size() && text[close + 1] == u'"')
            close = text.indexOf(u'"', close + 2);
        // Otherwise the quote is part of the text: Excel quotes only where it must.
        if (close >= 0 && endsCell(text, close + 1)) {
            at = close + 1;
            return text.mid(start + 1, close - start - 1).replace("\"\"", "\"");
        }
    }
    while (!endsCell(text, at))
        ++at;
    return text.mid(start, at - start);
}

QString quoted(QString cell) {
    const bool needed =
        cell.startsWith(u'"') || cell.contains(u'\t') || cell.contains(u'\n') || cell.contains(u'\r');
    return needed ? u'"' + cell.replace(u'"', "\"\"") + u'"' : cell;
}

QString htmlCell(const QString& cell, bool isText) {
    // The first attribute marks text for Excel, the second for LibreOffice.
    const QString start = isText ? R"(<td style='mso-number-format:"\@"' sdnum="1033;0;@">)" : "<td>";
    return start + cell.toHtmlEscaped().replace(u'\n', "<br style='mso-data-placement:same-cell'>") + "</td>";
}

QString withoutSigns(QString heading) {
    static const QRegularExpression signs(R"([:_()\[\]])");
    return heading.replace(signs, " ").simplified();
}

} // namespace

Block parseBlock(const QString& text) {
    QString lines = QString(text).replace("\r\n", "\n").replace(u'\r', u'\n');
    if (!lines.isEmpty() && !lines.endsWith(u'\n'))
        lines += u'\n';
    Block block;
    QStringList row;
    for (qsizetype at = 0; at < lines.size(); ++at) {
        row << takeCell(lines, at);
        if (lines[at] == u'\n')
            block.push_back(std::exchange(row, {}));
    }
    return block;
}

Block blockFrom(const QMimeData& data) {
    return parseBlock(data.hasFormat(exactFormat) ? QString::fromUtf8(data.data(exactFormat)) : data.text());
}

QMimeData* mimeDataOf(const Block& block, const std::vector<CellKind>& kinds) {
    QString exact;
    QString guarded;
    QString html = "<meta charset='utf-8'><table>";
    for (const QStringList& row : block) {
        html += "<tr>";
        for (qsizetype column = 0; column < row.size(); ++column) {
            const QString& cell = row[column];
            const bool isText = kinds[column] != CellKind::Number;
            const QChar end = column + 1 < row.size() ? u'\t' : u'\n';
            exact += quoted(cell) + end;
            guarded +=
                quoted(isText && io::needsFormulaGuard(cell.toStdString()) ? u'\'' + cell : cell) + end;
            html += htmlCell(cell, isText);
        }
        html += "</tr>";
    }
    auto* data = new QMimeData;
    data->setData(exactFormat, exact.toUtf8());
    data->setText(guarded);
    data->setHtml(html + "</table>");
    return data;
}

std::vector<Heading> readHeadings(const QStringList& row, const std::vector<Column>& columns) {
    static const QRegularExpression bracketed(R"(\s*[(\[]([^()\[\]]*)[)\]]$)");
    std::vector<Heading> headings(row.size());
    QStringList names;
    std::vector<io::Heading> read;
    for (qsizetype cell = 0; cell < row.size(); ++cell) {
        QString name = row[cell].simplified();
        read.push_back(io::readHeading(name.toStdString()));
        if (!read[cell].share)
            headings[cell].unit = bracketed.match(name).captured(1).trimmed();
        names << name.remove(bracketed).replace(u'_', u' ');
    }
    const auto claim = [&](int column, auto fits) {
        for (qsizetype cell = 0; cell < row.size(); ++cell) {
            if (headings[cell].column < 0 && fits(cell)) {
                headings[cell].column = column;
                return true;
            }
        }
        return false;
    };
    // Titles go first, or "Time: M" would be the task's time in minutes and not that of a product M.
    std::vector<bool> titled;
    for (int column = 0; column < std::ssize(columns); ++column) {
        const QString title = withoutSigns(columns[column].title);
        titled.push_back(columns[column].words.empty() && claim(column, [&](qsizetype cell) {
                             if (withoutSigns(row[cell]) != title)
                                 return withoutSigns(names[cell]) == title;
                             headings[cell].unit.clear();
                             return true;
                         }));
    }
    for (qsizetype cell = 0; cell < row.size(); ++cell)
        if (headings[cell].column < 0 && read[cell].hasTimeUnit &&
            (headings[cell].unit.isEmpty() || !read[cell].factor.empty()))
            headings[cell].unit = QString::fromStdString(read[cell].factor + ' ' + read[cell].unit).trimmed();
    // A column prefers its earlier words, so with "ID" and "Task" the second is the name.
    int found = 0;
    for (int column = 0; column < std::ssize(columns); ++column) {
        const auto claimBy = [&](io::Word word) {
            return claim(column, [&](qsizetype cell) { return read[cell].is(word); });
        };
        const auto hasTitle = [&](qsizetype cell) {
            return names[cell].compare(columns[column].title, Qt::CaseInsensitive) == 0;
        };
        if (titled[column] || std::ranges::any_of(columns[column].words, claimBy) || claim(column, hasTitle))
            ++found;
    }
    const bool hasNumber = std::ranges::any_of(
        row, [](const QString& cell) { return !cell.isEmpty() && cell.front().isDigit(); });
    return !hasNumber && found >= std::min<qsizetype>(2, row.size()) ? headings : std::vector<Heading>();
}

} // namespace taktline::ui
