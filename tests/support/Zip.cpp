#include "tests/support/Zip.h"

#include <zip.h>

namespace taktline::test {

std::string zipOf(const std::map<std::string, std::string>& parts, bool compressed) {
    zip_source_t* buffer = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(buffer);
    zip_t* archive = zip_open_from_source(buffer, ZIP_TRUNCATE, nullptr);
    for (const auto& [name, content] : parts) {
        const zip_int64_t index = zip_file_add(
            archive, name.c_str(), zip_source_buffer(archive, content.data(), content.size(), 0), 0);
        zip_set_file_compression(archive, index, compressed ? ZIP_CM_DEFLATE : ZIP_CM_STORE,
                                 compressed ? 1 : 0);
    }
    zip_close(archive);
    zip_stat_t status{};
    zip_source_stat(buffer, &status);
    std::string bytes(status.size, '\0');
    zip_source_open(buffer);
    zip_source_read(buffer, bytes.data(), bytes.size());
    zip_source_close(buffer);
    zip_source_free(buffer);
    return bytes;
}

std::string xlsxOf(const std::string& rows) {
    return zipOf(
        {{"xl/workbook.xml", R"(<workbook><sheets><sheet name="Sheet1" r:id="a"/></sheets></workbook>)"},
         {"xl/_rels/workbook.xml.rels",
          R"(<Relationships><Relationship Id="a" Type="/worksheet" Target="a.xml"/>)"
          R"(<Relationship Id="b" Type="/styles" Target="b.xml"/></Relationships>)"},
         {"xl/b.xml",
          R"(<styleSheet><cellXfs><xf/><xf numFmtId="16"/><xf numFmtId="20"/></cellXfs></styleSheet>)"},
         {"xl/a.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>"}});
}

std::string odsOf(const std::string& rows) {
    return zipOf(
        {{"content.xml", R"(<spreadsheet><table name="Sheet1">)" + rows + "</table></spreadsheet>"}});
}

} // namespace taktline::test
