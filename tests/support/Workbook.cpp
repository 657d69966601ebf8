#include "tests/support/Workbook.h"

#include <QXmlStreamReader>

#include <zip.h>

#include <functional>
#include <memory>
#include <stdexcept>

namespace taktline::test {
namespace {

/// Calls `visit` at the start of each element of a part of the workbook.
void readPart(zip_t* archive, const QString& name, const std::function<void(QXmlStreamReader&)>& visit) {
    const std::string part = "xl/" + name.toStdString();
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen(archive, part.c_str(), 0),
                                                                 zip_fclose);
    zip_stat_t status;
    if (!file || zip_stat(archive, part.c_str(), 0, &status) != 0)
        throw std::runtime_error("The workbook lacks " + part);
    QByteArray bytes(static_cast<qsizetype>(status.size), '\0');
    zip_fread(file.get(), bytes.data(), status.size);
    QXmlStreamReader xml(bytes);
    while (!xml.atEnd())
        if (xml.readNext() == QXmlStreamReader::StartElement)
            visit(xml);
    if (xml.hasError())
        throw std::runtime_error(part + ": " + xml.errorString().toStdString());
}

WorkbookCell readCell(QXmlStreamReader& xml, const QStringList& strings) {
    const bool shared = xml.attributes().value("t") == u"s";
    WorkbookCell cell;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"f")
            cell.kind = WorkbookCell::Kind::Formula;
        else if (cell.kind == WorkbookCell::Kind::Empty)
            cell.kind = shared ? WorkbookCell::Kind::Text : WorkbookCell::Kind::Number;
        cell.text = xml.readElementText();
    }
    if (shared)
        cell.text = strings.value(cell.text.toInt());
    return cell;
}

WorkbookSheet readSheet(zip_t* archive, const QString& part, const QStringList& strings) {
    WorkbookSheet sheet;
    readPart(archive, part, [&](QXmlStreamReader& xml) {
        if (xml.name() != u"c")
            return;
        qsizetype row = 0;
        qsizetype column = 0;
        for (const QChar letter : xml.attributes().value("r").toString()) {
            if (letter.isDigit())
                row = row * 10 + letter.digitValue();
            else
                column = column * 26 + letter.unicode() - 'A' + 1;
        }
        sheet.rows.resize(row);
        sheet.rows.last().resize(column);
        sheet.rows.last().last() = readCell(xml, strings);
    });
    return sheet;
}

} // namespace

QStringList WorkbookSheet::texts(qsizetype row) const {
    QStringList result;
    for (const WorkbookCell& each : rows.value(row))
        result << each.text;
    return result;
}

WorkbookCell WorkbookSheet::beside(const QString& label) const {
    for (const QList<WorkbookCell>& row : rows)
        if (row.value(0).text == label)
            return row.value(1);
    return {};
}

QMap<QString, WorkbookSheet> readWorkbook(const std::filesystem::path& path) {
    const std::unique_ptr<zip_t, void (*)(zip_t*)> archive(
        zip_open(path.string().c_str(), ZIP_RDONLY, nullptr), zip_discard);
    if (!archive)
        throw std::runtime_error(path.string() + " is not a workbook");
    QStringList strings;
    readPart(archive.get(), "sharedStrings.xml", [&](QXmlStreamReader& xml) {
        if (xml.name() == u"si")
            strings << xml.readElementText(QXmlStreamReader::IncludeChildElements);
    });
    QMap<QString, QString> parts;
    readPart(archive.get(), "_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
        parts[xml.attributes().value("Id").toString()] = xml.attributes().value("Target").toString();
    });
    QMap<QString, WorkbookSheet> sheets;
    readPart(archive.get(), "workbook.xml", [&](QXmlStreamReader& xml) {
        if (xml.name() == u"sheet")
            sheets[xml.attributes().value("name").toString()] =
                readSheet(archive.get(), parts.value(xml.attributes().value("r:id").toString()), strings);
    });
    return sheets;
}

} // namespace taktline::test
