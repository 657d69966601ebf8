#include "core/io/grid/Package.h"

#include "core/io/grid/Workbooks.h"
#include "core/io/text/Text.h"
#include "core/model/Diagnostic.h"

#include <expat.h>
#include <zip.h>

#include <algorithm>
#include <charconv>

namespace taktline::io {
namespace {

std::string_view withoutPrefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// Passes expat's events on. An exception cannot cross its C code, so it waits here.
class XmlStream {
public:
    explicit XmlStream(const XmlListener& listener) : m_listener(listener) {
        if (!m_parser)
            throw std::bad_alloc();
        XML_SetUserData(m_parser.get(), this);
        XML_SetElementHandler(m_parser.get(), open, close);
        XML_SetCharacterDataHandler(m_parser.get(), text);
        XML_SetStartDoctypeDeclHandler(m_parser.get(), doctype);
    }

    /// False if the XML is broken. An empty piece ends it.
    bool feed(std::string_view piece) {
        const XML_Status status =
            XML_Parse(m_parser.get(), piece.data(), static_cast<int>(piece.size()), piece.empty());
        if (m_thrown)
            std::rethrow_exception(m_thrown);
        return status == XML_STATUS_OK;
    }

    /// What is sound XML, but is not read; null if there is no such thing.
    const char* refusal() const {
        return XML_GetErrorCode(m_parser.get()) == XML_ERROR_UNKNOWN_ENCODING
                   ? "The workbook's text is in an encoding other than Unicode."
                   : m_refusal;
    }

private:
    template <typename Step>
    static void guarded(void* self, Step step) {
        auto& stream = *static_cast<XmlStream*>(self);
        try {
            if (!stream.m_thrown)
                step(stream);
        } catch (...) {
            stream.m_thrown = std::current_exception();
            stream.stop();
        }
    }

    static void open(void* self, const char* name, const char** attributes) {
        constexpr int deepest = 100;
        guarded(self, [&](XmlStream& stream) {
            if (++stream.m_depth > deepest)
                stream.refuse("The workbook nests its content more deeply than Taktline reads.");
            stream.m_listener.open({withoutPrefix(name), attributes});
        });
    }

    static void close(void* self, const char* name) {
        guarded(self, [&](XmlStream& stream) {
            --stream.m_depth;
            stream.m_listener.close(withoutPrefix(name));
        });
    }

    static void text(void* self, const char* start, int length) {
        guarded(self, [&](XmlStream& stream) {
            stream.m_listener.text({start, static_cast<std::size_t>(length)});
        });
    }

    /// Entities could multiply the text.
    static void doctype(void* self, const char* /*name*/, const char* /*system*/, const char* /*public*/,
                        int hasSubset) {
        if (hasSubset != 0)
            static_cast<XmlStream*>(self)->refuse("The workbook defines XML entities, which are not read.");
    }

    void refuse(const char* reason) {
        m_refusal = reason;
        stop();
    }

    void stop() { XML_StopParser(m_parser.get(), XML_FALSE); }

    const XmlListener& m_listener;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> m_parser{XML_ParserCreate(nullptr),
                                                                     XML_ParserFree};
    std::exception_ptr m_thrown;
    const char* m_refusal = nullptr;
    int m_depth = 0;
};

} // namespace

std::string_view XmlTag::operator[](std::string_view attribute) const {
    for (const char** pair = m_attributes; *pair; pair += 2)
        if (withoutPrefix(*pair) == attribute)
            return pair[1];
    return {};
}

std::string_view XmlTag::qualified(std::string_view attribute) const {
    for (const char** pair = m_attributes; *pair; pair += 2)
        if (*pair == attribute)
            return pair[1];
    return {};
}

int XmlTag::number(std::string_view attribute, int ifMissing) const {
    const std::string_view text = (*this)[attribute];
    std::from_chars(text.data(), text.data() + text.size(), ifMissing);
    return ifMissing;
}

Package::Package(std::string_view bytes, std::string fileName)
    : m_fileName(std::move(fileName)), m_zip(nullptr, zip_discard) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    m_zip.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!m_zip) {
        zip_source_free(source);
        failAsDamaged("its list of parts is missing");
    }
    for (zip_int64_t index = 0; index < zip_get_num_entries(m_zip.get(), 0); ++index)
        if (zip_stat_t stated{}; zip_stat_index(m_zip.get(), index, 0, &stated) == 0 &&
                                 std::string_view(stated.name).ends_with(".xml"))
            m_allXmlBytes += std::min<std::uint64_t>(stated.size, mostUnpackedBytes);
}

/// Some programs part the folders as Windows does, or start the names with a slash.
std::int64_t Package::indexOf(const std::string& part) const {
    std::string windows = part;
    std::ranges::replace(windows, '/', '\\');
    for (const std::string& name : {part, windows, '/' + part})
        if (const zip_int64_t index = zip_name_locate(m_zip.get(), name.c_str(), ZIP_FL_NOCASE); index >= 0)
            return index;
    return -1;
}

bool Package::has(const std::string& part) const {
    return !part.empty() && indexOf(part) >= 0;
}

void Package::read(const std::string& part, const XmlListener& listener) {
    const std::int64_t index = indexOf(part);
    zip_stat_t stated{};
    if (index < 0 || zip_stat_index(m_zip.get(), index, 0, &stated) != 0)
        failAsDamaged(printable(part) + " is missing");
    if (stated.encryption_method != ZIP_EM_NONE)
        throw InputError(passwordMessage, m_fileName);
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(m_zip.get(), index, 0),
                                                                 zip_fclose);
    if (!file && zip_error_code_zip(zip_get_error(m_zip.get())) == ZIP_ER_COMPNOTSUPP)
        failToRead("The workbook is packed in a way that Taktline cannot unpack.");
    if (!file)
        failAsDamaged(printable(part) + " cannot be unpacked");
    const auto checkSize = [&](std::uint64_t more) {
        if (more > mostUnpackedBytes - m_unpacked)
            throw InputError("The workbook unpacks to more than " + std::to_string(mostUnpackedBytes >> 20) +
                                 " MiB, which is the limit. Copy the task table into a file of its own.",
                             m_fileName);
    };
    checkSize(stated.size);
    XmlStream stream(listener);
    // Large, because expat reads a tag that spans pieces again with each of them.
    std::string piece(std::min<std::uint64_t>(std::max<std::uint64_t>(stated.size, 1 << 16), 1 << 22), '\0');
    std::uint64_t total = 0;
    for (zip_int64_t size = 1; size > 0;) {
        size = zip_fread(file.get(), piece.data(), piece.size());
        if (size < 0 || (total += size) > stated.size)
            failAsDamaged(printable(part) + " cannot be unpacked");
        m_unpacked += size;
        if (!stream.feed({piece.data(), static_cast<std::size_t>(size)})) {
            if (stream.refusal() != nullptr)
                failToRead(stream.refusal());
            failAsDamaged(printable(part) + " is not well formed");
        }
        if (m_report)
            m_report(m_unpacked, m_allXmlBytes);
    }
}

void Package::failToRead(const std::string& cause) const {
    throw InputError(cause + " Open it in a spreadsheet program and save it again.", m_fileName);
}

void Package::failAsDamaged(const std::string& cause) const {
    throw InputError("The workbook is damaged or cut short: " + cause +
                         ". Open it in a spreadsheet program and save it again.",
                     m_fileName);
}

} // namespace taktline::io
