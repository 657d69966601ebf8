#pragma once

#include "core/io/WriteError.h"

#include <xlsxwriter.h>

#ifdef TAKTLINE_XLSX_LIBRARY
#include <dlfcn.h>

#include <string>
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is the name being declared.
#define TAKTLINE_XLSX_FUNCTION(name) decltype(&::name) name = reinterpret_cast<decltype(&::name)>(find(#name))
#else
#define TAKTLINE_XLSX_FUNCTION(name) decltype(&::name) name = &::name
#endif

namespace taktline::io {

/// The functions of libxlsxwriter. On Linux it is loaded on first use, because it brings in libcrypto, which
/// would double the time that the command line takes to start. Throws `WriteError` if it is missing.
struct XlsxLibrary {
    TAKTLINE_XLSX_FUNCTION(format_set_align);
    TAKTLINE_XLSX_FUNCTION(format_set_bg_color);
    TAKTLINE_XLSX_FUNCTION(format_set_bold);
    TAKTLINE_XLSX_FUNCTION(format_set_border);
    TAKTLINE_XLSX_FUNCTION(format_set_border_color);
    TAKTLINE_XLSX_FUNCTION(format_set_bottom);
    TAKTLINE_XLSX_FUNCTION(format_set_bottom_color);
    TAKTLINE_XLSX_FUNCTION(format_set_font_color);
    TAKTLINE_XLSX_FUNCTION(format_set_font_size);
    TAKTLINE_XLSX_FUNCTION(format_set_indent);
    TAKTLINE_XLSX_FUNCTION(format_set_num_format);
    TAKTLINE_XLSX_FUNCTION(format_set_text_wrap);
    TAKTLINE_XLSX_FUNCTION(lxw_strerror);
    TAKTLINE_XLSX_FUNCTION(lxw_workbook_free);
    TAKTLINE_XLSX_FUNCTION(workbook_add_format);
    TAKTLINE_XLSX_FUNCTION(workbook_add_worksheet);
    TAKTLINE_XLSX_FUNCTION(workbook_close);
    TAKTLINE_XLSX_FUNCTION(workbook_new);
    TAKTLINE_XLSX_FUNCTION(worksheet_autofilter);
    TAKTLINE_XLSX_FUNCTION(worksheet_fit_to_pages);
    TAKTLINE_XLSX_FUNCTION(worksheet_freeze_panes);
    TAKTLINE_XLSX_FUNCTION(worksheet_gridlines);
    TAKTLINE_XLSX_FUNCTION(worksheet_merge_range);
    TAKTLINE_XLSX_FUNCTION(worksheet_repeat_rows);
    TAKTLINE_XLSX_FUNCTION(worksheet_set_column);
    TAKTLINE_XLSX_FUNCTION(worksheet_set_column_pixels);
    TAKTLINE_XLSX_FUNCTION(worksheet_set_landscape);
    TAKTLINE_XLSX_FUNCTION(worksheet_set_row);
    TAKTLINE_XLSX_FUNCTION(worksheet_write_number);
    TAKTLINE_XLSX_FUNCTION(worksheet_write_string);

#ifdef TAKTLINE_XLSX_LIBRARY
private:
    static void* find(const char* name) {
        void* library = dlopen(TAKTLINE_XLSX_LIBRARY, RTLD_LAZY);
        void* function = library ? dlsym(library, name) : nullptr;
        if (!function)
            throw WriteError(std::string("A workbook cannot be written without libxlsxwriter: ") + dlerror());
        return function;
    }
#endif
};

} // namespace taktline::io
