#include "core/io/sheets/XlsxCharts.h"

namespace taktline::io {
namespace {

constexpr lxw_color_t limitColour = 0xD55E00;

lxw_chart_series* addSeries(lxw_chart* drawn, const Chart& chart, int column, int firstRow, int lastRow) {
    lxw_chart_series* series = chart_add_series(drawn, nullptr, nullptr);
    const auto across = static_cast<lxw_col_t>(chart.acrossColumn);
    const auto up = static_cast<lxw_col_t>(column);
    chart_series_set_categories(series, chart.source.c_str(), firstRow, across, lastRow, across);
    chart_series_set_values(series, chart.source.c_str(), firstRow, up, lastRow, up);
    chart_series_set_name_range(series, chart.source.c_str(), 0, up);
    return series;
}

void drawAsPoints(lxw_chart_series* series, lxw_color_t colour, std::uint8_t size) {
    lxw_chart_fill fill{.color = colour};
    lxw_chart_line outline{.color = colour};
    lxw_chart_line none{.none = LXW_TRUE};
    chart_series_set_line(series, &none);
    chart_series_set_marker_type(series, LXW_CHART_MARKER_CIRCLE);
    chart_series_set_marker_size(series, size);
    chart_series_set_marker_fill(series, &fill);
    chart_series_set_marker_line(series, &outline);
}

/// The library cannot combine columns with a line, so the limit is the trend of a series that is not seen.
void addLimit(lxw_chart* drawn, const Chart& chart) {
    lxw_chart_series* series = addSeries(drawn, chart, *chart.limitColumn, 1, chart.rows);
    lxw_chart_fill none{.none = LXW_TRUE};
    lxw_chart_line line{.color = limitColour, .width = 2, .dash_type = LXW_CHART_LINE_DASH_DASH};
    chart_series_set_fill(series, &none);
    chart_series_set_trendline(series, LXW_CHART_TRENDLINE_TYPE_LINEAR, 0);
    chart_series_set_trendline_forecast(series, 0.5, 0.5);
    chart_series_set_trendline_line(series, &line);
    chart_series_set_trendline_name(series, "Takt");
    std::int16_t unseen[] = {static_cast<std::int16_t>(chart.series.size()), -1};
    chart_legend_delete_series(drawn, unseen);
}

void dress(lxw_chart* drawn, const Chart& chart) {
    lxw_chart_font titleFont{.size = 12, .bold = LXW_TRUE, .color = 0x1F3A5F};
    lxw_chart_font axisFont{.size = 10, .bold = LXW_EXPLICIT_FALSE};
    lxw_chart_line gridLine{.color = 0xD9DEE5};
    chart_title_set_name(drawn, chart.title.c_str());
    chart_title_set_name_font(drawn, &titleFont);
    chart_axis_set_name(drawn->x_axis, chart.acrossTitle.c_str());
    chart_axis_set_name(drawn->y_axis, chart.upTitle.c_str());
    for (lxw_chart_axis* axis : {drawn->x_axis, drawn->y_axis}) {
        chart_axis_set_name_font(axis, &axisFont);
        chart_axis_set_num_format(axis, "General");
    }
    chart_axis_major_gridlines_set_line(drawn->y_axis, &gridLine);
    chart_legend_set_position(drawn, LXW_CHART_LEGEND_BOTTOM);
    if (chart.kind == Chart::Kind::Points)
        return;
    chart_axis_set_min(drawn->y_axis, 0);
    chart_set_series_gap(drawn, 40);
    if (chart.series.size() == 1)
        chart_set_series_overlap(drawn, 100);
}

} // namespace

lxw_chart* makeChart(lxw_workbook* book, const Chart& chart) {
    lxw_chart* drawn =
        workbook_add_chart(book, chart.kind == Chart::Kind::Points    ? LXW_CHART_SCATTER
                                 : chart.kind == Chart::Kind::Columns ? LXW_CHART_COLUMN
                                                                      : LXW_CHART_COLUMN_STACKED);
    if (!drawn)
        return nullptr;
    for (const Chart::Series& each : chart.series) {
        lxw_chart_series* series = addSeries(drawn, chart, each.column, 1, chart.rows);
        lxw_chart_fill fill{.color = each.colour};
        if (chart.kind == Chart::Kind::Points)
            drawAsPoints(series, each.colour, 7);
        else
            chart_series_set_fill(series, &fill);
    }
    if (chart.markedRow) {
        lxw_chart_series* marked = chart_add_series(drawn, nullptr, nullptr);
        const auto across = static_cast<lxw_col_t>(chart.acrossColumn);
        const auto up = static_cast<lxw_col_t>(chart.series.front().column);
        chart_series_set_categories(marked, chart.source.c_str(), *chart.markedRow, across, *chart.markedRow,
                                    across);
        chart_series_set_values(marked, chart.source.c_str(), *chart.markedRow, up, *chart.markedRow, up);
        chart_series_set_name(marked, "Chosen");
        drawAsPoints(marked, limitColour, 11);
    }
    if (chart.limitColumn)
        addLimit(drawn, chart);
    dress(drawn, chart);
    return drawn;
}

} // namespace taktline::io
