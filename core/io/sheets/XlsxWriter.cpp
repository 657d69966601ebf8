#include "core/io/sheets/LongCells.h"
#include "core/io/sheets/Sheet.h"
#include "core/io/sheets/XlsxCharts.h"
#include "core/io/text/Files.h"
#include "core/io/text/Text.h"
#include "core/system/Platform.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

namespace taktline::io {
namespace {

int placesOf(Decimal number) {
    const std::string text = number.toString();
    return number.isWhole() ? 0 : static_cast<int>(text.size() - text.find('.') - 1);
}

/// Spreadsheets read `_x0041_` as an escape for a character, and XML cannot hold U+FFFE, U+FFFF or most
/// control codes. The library escapes those only in plain cells, and not in formulas or charts.
std::string cellText(std::string_view text) {
    std::string escaped;
    while (!text.empty()) {
        const bool banned = text.starts_with("\xEF\xBF\xBE") || text.starts_with("\xEF\xBF\xBF");
        if (banned)
            escaped += text[2] == '\xBE' ? "_xFFFE_" : "_xFFFF_";
        else if (const auto code = static_cast<unsigned char>(text.front());
                 code < ' ' && code != '\t' && code != '\n')
            escaped += {'_', 'x', '0', '0', code < 16 ? '0' : '1', "0123456789ABCDEF"[code % 16], '_'};
        else if (text.starts_with("_x") && text.size() > 6 && text[6] == '_')
            escaped += "_x005F_";
        else
            escaped += text.front();
        text.remove_prefix(banned ? 3 : 1);
    }
    return escaped;
}

/// The library takes a title that starts with an equals sign for a formula.
std::string titleText(const std::string& title) {
    return (title.starts_with('=') ? " " : "") + cellText(title);
}

/// A formula's value, or the cell itself.
Cell shownIn(const Cell& cell) {
    const auto* formula = std::get_if<Formula>(&cell);
    return formula ? std::visit([](const auto& value) { return Cell(value); }, formula->value) : cell;
}

struct Column {
    int width = 8;
    /// The same for all its numbers, so that they line up.
    int places = 0;
    bool numeric = false;
};

std::vector<Column> columnsOf(const Sheet& sheet) {
    constexpr int filterButton = 3;
    const int widest = sheet.wraps ? 48 : 70;
    std::vector<Column> columns;
    for (const SheetRow& row : sheet.rows) {
        columns.resize(std::max(columns.size(), row.cells.size()));
        for (std::size_t i = 0; i < row.cells.size() && row.style != RowStyle::Title; ++i) {
            Column& column = columns[i];
            const Cell cell = shownIn(row.cells[i]);
            if (const auto* text = std::get_if<std::string>(&cell)) {
                column.width =
                    std::clamp(displayWidth(*text) + (row.style == RowStyle::Header ? filterButton : 0),
                               column.width, widest);
            } else if (const auto* number = std::get_if<Decimal>(&cell)) {
                column.places = std::max(column.places, placesOf(*number));
                column.width = std::max(column.width, displayWidth(std::to_string(number->wholePart())) +
                                                          column.places + 1);
            }
            column.numeric |= std::holds_alternative<Decimal>(cell) || std::holds_alternative<Share>(cell) ||
                              std::holds_alternative<Real>(cell);
        }
    }
    return columns;
}

/// In points, for a sheet that wraps: not every spreadsheet program fits its rows to their text.
double heightOf(const Sheet& sheet, const std::vector<Cell>& cells, const std::vector<Column>& columns) {
    constexpr double pointsPerLine = 15;
    constexpr double tallest = 409;
    double most = 1;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        const auto* text = std::get_if<std::string>(&cells[i]);
        // Words break before the edge.
        const double letters = 0.85 * (i < sheet.widths.size() ? sheet.widths[i] : columns[i].width + 3);
        double lines = 0;
        for (const std::string_view line : split(text ? std::string_view(*text) : std::string_view(), '\n'))
            lines += std::max(1.0, std::ceil(displayWidth(line) / letters));
        most = std::max(most, lines);
    }
    return std::min(tallest, pointsPerLine * most + 3);
}

class WorkbookWriter {
public:
    explicit WorkbookWriter(const std::filesystem::path& path)
        : m_file(path), m_book(workbook_new(toUtf8(m_file.draft()).c_str())) {
        if (!m_book)
            check(LXW_ERROR_MEMORY_MALLOC_FAILED);
    }
    WorkbookWriter(const WorkbookWriter&) = delete;
    WorkbookWriter& operator=(const WorkbookWriter&) = delete;
    ~WorkbookWriter() { lxw_workbook_free(m_book); }

    void add(const Sheet& sheet) {
        lxw_worksheet* page = workbook_add_worksheet(m_book, sheet.name.c_str());
        if (!page)
            m_file.fail("a sheet cannot be called " + sheet.name);
        m_wraps = sheet.wraps;
        const std::vector<Column> columns = columnsOf(sheet);
        setWidths(page, sheet, columns);
        for (lxw_row_t row = 0; row < sheet.rows.size(); ++row) {
            const std::vector<Cell>& cells = sheet.rows[row].cells;
            if (sheet.wraps && sheet.rows[row].style != RowStyle::Title)
                check(worksheet_set_row(page, row, heightOf(sheet, cells, columns), nullptr));
            for (std::size_t i = 0; i < cells.size();) {
                const auto* bar = std::get_if<Bar>(&cells[i]);
                if (bar)
                    draw(page, row, static_cast<lxw_col_t>(i), *bar, sheet.rows[row].style);
                else
                    write(page, sheet, row, static_cast<lxw_col_t>(i), columns[i]);
                i += bar ? bar->columns : 1;
            }
        }
        addCharts(page, sheet, columns.size());
        if (sheet.rows.size() > 1)
            worksheet_gridlines(page, LXW_HIDE_ALL_GRIDLINES);
        setUpPrinting(page, sheet, columns);
        if (sheet.isTable) {
            const auto last = std::find_if(sheet.rows.rbegin(), sheet.rows.rend(),
                                           [](const SheetRow& row) { return row.style != RowStyle::Total; });
            worksheet_freeze_panes(page, 1, 0);
            check(worksheet_repeat_rows(page, 0, 0));
            check(worksheet_autofilter(page, 0, 0, static_cast<lxw_row_t>(sheet.rows.rend() - last - 1),
                                       static_cast<lxw_col_t>(columns.size() - 1)));
        }
    }

    void commit() {
        check(workbook_close(std::exchange(m_book, nullptr)));
        m_file.commit();
    }

private:
    void check(lxw_error error) const {
        if (error == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED)
            m_file.fail("a text is longer than the 32767 characters that a cell holds");
        if (error != LXW_NO_ERROR)
            m_file.fail(std::string("the disk may be full (") + lxw_strerror(error) + ')');
    }

    void setWidths(lxw_worksheet* page, const Sheet& sheet, const std::vector<Column>& columns) {
        constexpr double pixelsPerLetter = 7;
        for (lxw_col_t i = 0; i < static_cast<lxw_col_t>(columns.size()); ++i) {
            // A width in letters gets a margin, which would bend a drawing's scale.
            check(i < sheet.widths.size()
                      ? worksheet_set_column_pixels(
                            page, i, i,
                            std::max<std::uint32_t>(1, std::lround(sheet.widths[i] * pixelsPerLetter)),
                            nullptr)
                      : worksheet_set_column(page, i, i, columns[i].width + 3,
                                             std::ranges::count(sheet.textColumns, i) > 0 ? textFormat()
                                                                                          : nullptr));
        }
    }

    void setUpPrinting(lxw_worksheet* page, const Sheet& sheet, const std::vector<Column>& columns) const {
        constexpr int lettersOnUprightPage = 110;
        constexpr double marginInches = 0.5;
        int letters = 0;
        for (const Column& column : columns)
            letters += column.width + 3;
        if (!sheet.widths.empty() || !sheet.charts.empty() || letters > lettersOnUprightPage)
            worksheet_set_landscape(page);
        worksheet_fit_to_pages(page, 1, 0);
        worksheet_set_margins(page, marginInches, marginInches, -1, -1);
        check(worksheet_set_footer(page, "&L&F: &A&C&D&R&P / &N"));
        // The list ends with a 0.
        std::vector<lxw_row_t> breaks(sheet.pageBreaks.begin(), sheet.pageBreaks.end());
        breaks.resize(std::min<std::size_t>(breaks.size(), LXW_BREAKS_MAX) + 1);
        breaks.back() = 0;
        if (breaks.size() > 1)
            check(worksheet_set_h_pagebreaks(page, breaks.data()));
    }

    void addCharts(lxw_worksheet* page, const Sheet& sheet, std::size_t columns) {
        constexpr lxw_row_t rowsPerChart = 22;
        lxw_row_t row = sheet.isTable ? 1 : 2;
        for (Chart chart : sheet.charts) {
            for (std::string* title : {&chart.title, &chart.acrossTitle, &chart.upTitle})
                *title = titleText(*title);
            lxw_chart_options size{.x_offset = 24, .x_scale = 1.7, .y_scale = 1.4};
            lxw_chart* drawn = makeChart(m_book, chart);
            check(drawn ? worksheet_insert_chart_opt(page, row, static_cast<lxw_col_t>(columns), drawn, &size)
                        : LXW_ERROR_MEMORY_MALLOC_FAILED);
            row += rowsPerChart;
        }
    }

    /// For a bar that a formula draws with letters.
    lxw_format* gaugeFormat() {
        if (!m_gaugeFormat) {
            m_gaugeFormat = workbook_add_format(m_book);
            format_set_font_color(m_gaugeFormat, 0x2F78C4);
            format_set_align(m_gaugeFormat, LXW_ALIGN_VERTICAL_TOP);
            format_set_bottom(m_gaugeFormat, LXW_BORDER_THIN);
            format_set_bottom_color(m_gaugeFormat, 0xD9DEE5);
        }
        return m_gaugeFormat;
    }

    lxw_format* textFormat() {
        lxw_format* result = workbook_add_format(m_book);
        format_set_num_format(result, "@");
        return result;
    }

    void draw(lxw_worksheet* page, lxw_row_t row, lxw_col_t first, const Bar& bar, RowStyle style) {
        lxw_format* look = bar.filled ? barFormat() : format(style, false, "@");
        if (bar.filled)
            check(worksheet_set_row(page, row, 26, nullptr));
        const std::string text = cellText(bar.text);
        check(bar.columns > 1
                  ? worksheet_merge_range(page, row, first, row,
                                          static_cast<lxw_col_t>(first + bar.columns - 1), text.c_str(), look)
                  : worksheet_write_string(page, row, first, text.c_str(), look));
    }

    lxw_format* barFormat() {
        if (m_barFormat)
            return m_barFormat;
        m_barFormat = workbook_add_format(m_book);
        format_set_num_format(m_barFormat, "@");
        format_set_align(m_barFormat, LXW_ALIGN_CENTER);
        format_set_align(m_barFormat, LXW_ALIGN_VERTICAL_CENTER);
        format_set_text_wrap(m_barFormat);
        format_set_font_size(m_barFormat, 9);
        format_set_bg_color(m_barFormat, 0xA9CDF0);
        format_set_border(m_barFormat, LXW_BORDER_MEDIUM);
        format_set_border_color(m_barFormat, LXW_COLOR_WHITE);
        return m_barFormat;
    }

    void write(lxw_worksheet* page, const Sheet& sheet, lxw_row_t row, lxw_col_t index,
               const Column& column) {
        const auto* formula = std::get_if<Formula>(&sheet.rows[row].cells[index]);
        const Cell cell = shownIn(sheet.rows[row].cells[index]);
        const auto look = [&](const std::string& numbers) {
            return format(sheet.rows[row].style, sheet.isTable && column.numeric, numbers);
        };
        const auto writeNumber = [&](double value, const std::string& numbers) {
            check(formula ? worksheet_write_formula_num(page, row, index, formula->expression.c_str(),
                                                        look(numbers), value)
                          : worksheet_write_number(page, row, index, value, look(numbers)));
        };
        if (const auto* number = std::get_if<Decimal>(&cell)) {
            const int places = sheet.isTable ? column.places : placesOf(*number);
            writeNumber(number->toDouble(), places > 0 ? "0." + std::string(places, '0') : "0");
        } else if (const auto* share = std::get_if<Share>(&cell)) {
            writeNumber(share->value, "0.0%");
        } else if (const auto* real = std::get_if<Real>(&cell)) {
            writeNumber(real->value, "0.000000");
        } else if (const auto* text = std::get_if<std::string>(&cell)) {
            check(formula ? worksheet_write_formula_str(page, row, index, formula->expression.c_str(),
                                                        formula->isGauge ? gaugeFormat() : look("General"),
                                                        cellText(*text).c_str())
                          : worksheet_write_string(page, row, index, cellText(*text).c_str(), look("@")));
        } else {
            check(worksheet_write_blank(page, row, index, look("General")));
        }
    }

    lxw_format* format(RowStyle style, bool right, const std::string& numbers) {
        constexpr lxw_color_t ink = 0x1F3A5F;
        lxw_format*& result = m_formats[{style, right, m_wraps, numbers}];
        if (result)
            return result;
        result = workbook_add_format(m_book);
        // LibreOffice drops the right indent from runs of numbers, so their format holds the margin.
        const bool padded = right && numbers.starts_with('0');
        format_set_num_format(result, (padded ? numbers + "_W_i_i" : numbers).c_str());
        format_set_align(result, right ? LXW_ALIGN_RIGHT : LXW_ALIGN_LEFT);
        format_set_indent(result, padded ? 0 : right ? 2 : 1);
        if (style != RowStyle::Plain && style != RowStyle::Shaded)
            format_set_bold(result);
        if (style == RowStyle::Title) {
            format_set_font_size(result, 16);
            format_set_font_color(result, ink);
            return result;
        }
        if (m_wraps) {
            format_set_text_wrap(result);
            format_set_align(result, LXW_ALIGN_VERTICAL_TOP);
        }
        format_set_bottom(result, LXW_BORDER_THIN);
        format_set_bottom_color(result, 0xD9DEE5);
        if (style == RowStyle::Header)
            format_set_font_color(result, LXW_COLOR_WHITE);
        if (style != RowStyle::Plain)
            format_set_bg_color(result, style == RowStyle::Header ? ink : 0xEAF0F7);
        return result;
    }

    /// libxlsxwriter prints numbers by the C locale.
    platform::DecimalPointScope m_decimalPoint;
    ReplacementFile m_file;
    lxw_workbook* m_book;
    lxw_format* m_barFormat = nullptr;
    lxw_format* m_gaugeFormat = nullptr;
    /// Of the sheet that is being written.
    bool m_wraps = false;
    std::map<std::tuple<RowStyle, bool, bool, std::string>, lxw_format*> m_formats;
};

} // namespace

void writeWorkbook(std::span<const Sheet> sheets, const std::filesystem::path& path) {
    WorkbookWriter writer(path);
    for (const Sheet& sheet : sheets)
        writer.add(withLongCellsContinued(sheet));
    writer.commit();
}

} // namespace taktline::io
