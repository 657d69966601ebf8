#include "core/io/grid/CompoundFile.h"
#include "core/io/grid/NumberFormats.h"
#include "core/io/grid/Workbooks.h"
#include "core/io/text/Encoding.h"

#include <bit>

namespace taktline::io {
namespace {

/// The records of Excel 97 to 2003 that matter here.
enum class RecordType : std::uint16_t {
    Formula = 0x06,
    End = 0x0A,
    Password = 0x2F,
    Continue = 0x3C,
    Recalculate = 0x5E,
    Columns = 0x7D,
    Sheet = 0x85,
    PackedNumbers = 0xBD,
    RichLabel = 0xD6,
    Style = 0xE0,
    MergedCells = 0xE5,
    SharedStrings = 0xFC,
    SharedLabel = 0xFD,
    Number = 0x203,
    Label = 0x204,
    TruthOrError = 0x205,
    FormulaText = 0x207,
    Row = 0x208,
    PackedNumber = 0x27E,
    Format = 0x41E,
    Begin = 0x809
};

/// Goes through a stream record by record, and through each record across its continuations.
class Records {
public:
    explicit Records(std::string_view stream) : m_stream(stream) {}

    std::size_t offset() const { return m_next; }
    std::size_t size() const { return m_stream.size(); }

    RecordType next() {
        const auto type = static_cast<RecordType>(numberAt<std::uint16_t>(m_stream, m_next));
        m_rest = bytesAt(m_stream, m_next + 4, numberAt<std::uint16_t>(m_stream, m_next + 2));
        m_next += 4 + m_rest.size();
        return type;
    }

    std::size_t left() const { return m_rest.size(); }

    template <typename Number>
    Number take() {
        continueIfEmpty();
        const auto number = numberAt<Number>(m_rest, 0);
        m_rest.remove_prefix(sizeof(Number));
        return number;
    }

    int word() { return take<std::uint16_t>(); }

    std::string text(int letters) {
        auto flags = take<std::uint8_t>();
        const std::size_t runs = (flags & 8) != 0 ? word() : 0;
        const std::size_t phonetics = (flags & 4) != 0 ? take<std::uint32_t>() : 0;
        std::string result;
        char32_t high = 0;
        for (; letters > 0; --letters) {
            // Each continuation says anew how wide its letters are.
            if (m_rest.empty())
                flags = take<std::uint8_t>();
            const char32_t unit = (flags & 1) != 0 ? word() : take<std::uint8_t>();
            if (unit >= 0xDC00 && unit <= 0xDFFF)
                appendUtf8(result, high != 0 ? 0x10000 + ((high - 0xD800) << 10) + unit - 0xDC00 : 0xFFFD);
            else if (unit != 0 && (unit < 0xD800 || unit > 0xDBFF))
                appendUtf8(result, unit);
            high = unit >= 0xD800 && unit <= 0xDBFF ? unit : 0;
        }
        skip(runs * 4 + phonetics);
        return result;
    }

    void skip(std::size_t count) {
        while (count > 0) {
            continueIfEmpty();
            const std::size_t here = std::min(count, m_rest.size());
            m_rest.remove_prefix(here);
            count -= here;
        }
    }

private:
    void continueIfEmpty() {
        if (m_rest.empty() && next() != RecordType::Continue)
            throw DamagedBytes();
    }

    std::string_view m_stream;
    std::size_t m_next = 0;
    std::string_view m_rest;
};

double unpacked(std::uint32_t packed) {
    const double number = (packed & 2) != 0 ? static_cast<std::int32_t>(packed) >> 2
                                            : std::bit_cast<double>(std::uint64_t{packed & ~3U} << 32);
    return (packed & 1) != 0 ? number / 100 : number;
}

GridCell truthOrError(std::uint64_t value, bool isError) {
    return isError ? GridCell{"an error value", GridCell::Kind::Error}
                   : GridCell{value != 0 ? "TRUE" : "FALSE"};
}

constexpr auto oldFormatMessage =
    "This workbook is of Excel 95 or earlier, which Taktline does not read. Save it as .xlsx.";

class XlsReader {
public:
    XlsReader(std::string_view stream, GridBuilder& grid) : m_records(stream), m_grid(grid) {}

    void read() {
        if (m_records.next() != RecordType::Begin)
            throw DamagedBytes();
        if (constexpr int excel95 = 0x500; m_records.word() == excel95)
            m_grid.fail(oldFormatMessage);
        for (RecordType type = m_records.next(); type != RecordType::End; type = m_records.next())
            readGlobal(type);
        for (auto& [offset, sheet] : m_sheets) {
            while (m_records.offset() < offset)
                m_records.next();
            if (m_records.offset() != offset)
                throw DamagedBytes();
            m_grid.beginSheet(std::move(sheet.name), sheet.hidden);
            readSheet();
        }
    }

private:
    void readGlobal(RecordType type) {
        if (type == RecordType::Password) {
            m_grid.fail(passwordMessage);
        } else if (type == RecordType::Sheet) {
            const auto offset = m_records.take<std::uint32_t>();
            const bool hidden = (m_records.take<std::uint8_t>() & 3) != 0;
            if (m_records.take<std::uint8_t>() == 0)
                m_sheets[offset] = {m_records.text(m_records.take<std::uint8_t>()), hidden, {}};
        } else if (type == RecordType::Format) {
            const int format = m_records.word();
            m_formats.define(format, m_records.text(m_records.word()));
        } else if (type == RecordType::Style) {
            m_records.skip(2);
            m_formats.addStyle(m_records.word());
        } else if (type == RecordType::SharedStrings) {
            m_records.skip(4);
            for (auto count = m_records.take<std::uint32_t>(); count > 0; --count)
                m_grid.count(1, m_strings.emplace_back(m_records.text(m_records.word())).size());
        }
    }

    /// A chart on the sheet has a beginning and an end of its own, and cells that are not the sheet's.
    void readSheet() {
        int depth = 0;
        do {
            const RecordType type = m_records.next();
            depth += type == RecordType::Begin ? 1 : type == RecordType::End ? -1 : 0;
            if (depth == 1)
                readCells(type);
            if (++m_recordCount % 50'000 == 0)
                m_grid.report(m_records.offset(), m_records.size());
        } while (depth > 0);
    }

    void readCells(RecordType type) {
        switch (type) {
        case RecordType::Number:
            setNumber(takeAddress(), [&] { return std::bit_cast<double>(m_records.take<std::uint64_t>()); });
            break;
        case RecordType::PackedNumber:
        case RecordType::PackedNumbers:
            for (takeAddress(); m_records.left() >= 6; ++m_at.column)
                setNumber(m_at, [&] { return unpacked(m_records.take<std::uint32_t>()); });
            break;
        case RecordType::SharedLabel:
            takeAddress();
            m_records.skip(2);
            if (const auto index = m_records.take<std::uint32_t>(); index < m_strings.size())
                set({m_strings[index]});
            else
                throw DamagedBytes();
            break;
        case RecordType::Label:
        case RecordType::RichLabel:
            takeAddress();
            m_records.skip(2);
            set({m_records.text(m_records.word())});
            break;
        case RecordType::FormulaText:
            setResult({m_records.text(m_records.word())});
            break;
        case RecordType::Recalculate:
            m_grid.noteRecalculation();
            break;
        case RecordType::Row:
        case RecordType::Columns:
            readVisibility(type);
            break;
        case RecordType::TruthOrError: {
            takeAddress();
            m_records.skip(2);
            const int value = m_records.word();
            set(truthOrError(value & 0xFF, value > 0xFF));
            break;
        }
        case RecordType::Formula:
            readFormula();
            break;
        case RecordType::MergedCells:
            for (int count = m_records.word(); count > 0; --count) {
                const int first = m_records.word() + 1;
                const int last = m_records.word() + 1;
                const int left = m_records.word();
                m_grid.merge({first, left}, {last, m_records.word()});
            }
            break;
        default:
            break;
        }
    }

    void readVisibility(RecordType type) {
        const int first = m_records.word();
        const int last = m_records.word();
        m_records.skip(type == RecordType::Row ? 8 : 4);
        if (const int flags = m_records.word(); type == RecordType::Row && (flags & 0x20) != 0)
            m_grid.hideRows(first + 1, first + 1);
        else if (type == RecordType::Columns && (flags & 1) != 0)
            m_grid.hideColumns(first, last);
    }

    /// A result that is text follows in a record of its own.
    void readFormula() {
        takeAddress();
        const int style = m_records.word();
        const auto value = m_records.take<std::uint64_t>();
        if (value >> 48 != 0xFFFF)
            setResult(formattedCell(std::bit_cast<double>(value), m_formats.formatOf(style)));
        else if (const std::uint64_t kind = value & 0xFF; kind == 1 || kind == 2)
            setResult(truthOrError(value >> 16 & 0xFF, kind == 2));
        else if (kind == 3)
            setResult({});
    }

    void setResult(GridCell cell) {
        m_grid.noteFormula(m_at, cell);
        set(std::move(cell));
    }

    Spot takeAddress() {
        m_at.row = m_records.word() + 1;
        m_at.column = m_records.word();
        return m_at;
    }

    template <typename Take>
    void setNumber(Spot at, Take take) {
        const NumberFormat format = m_formats.formatOf(m_records.word());
        m_grid.set(at.row, at.column, formattedCell(take(), format));
    }

    void set(GridCell cell) { m_grid.set(m_at.row, m_at.column, std::move(cell)); }

    Records m_records;
    GridBuilder& m_grid;
    /// By where they start in the stream.
    std::map<std::size_t, GridSheet> m_sheets;
    std::vector<std::string> m_strings;
    NumberFormats m_formats;
    Spot m_at{0, 0};
    std::size_t m_recordCount = 0;
};

} // namespace

void readXls(std::string_view bytes, GridBuilder& grid) {
    try {
        if (const std::optional<std::string> stream = compoundStream(bytes, "Workbook"))
            XlsReader(*stream, grid).read();
        else if (compoundStream(bytes, "EncryptedPackage"))
            grid.fail(passwordMessage);
        else if (compoundStream(bytes, "Book"))
            grid.fail(oldFormatMessage);
        else if (compoundStream(bytes, "WordDocument") || compoundStream(bytes, "PowerPoint Document"))
            grid.fail(documentMessage);
        else
            grid.fail(
                "This file is of another program than a spreadsheet. Export its table as .xlsx or .csv.");
    } catch (const DamagedBytes&) {
        grid.fail(
            "The workbook is damaged or cut short. Open it in a spreadsheet program and save it again.");
    }
}

} // namespace taktline::io
