#include "core/io/grid/Package.h"

#include "core/io/text/Text.h"
#include "core/model/Diagnostic.h"

#include <expat.h>
#include <zip.h>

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
                stream.stop();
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

    /// No workbook has one, and entities could multiply the text.
    static void doctype(void* self, const char* /*name*/, const char* /*system*/, const char* /*public*/,
                        int /*subset*/) {
        static_cast<XmlStream*>(self)->stop();
    }

    void stop() { XML_StopParser(m_parser.get(), XML_FALSE); }

    const XmlListener& m_listener;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> m_parser{XML_ParserCreate(nullptr),
                                                                     XML_ParserFree};
    std::exception_ptr m_thrown;
    int m_depth = 0;
};

} // namespace

std::string_view XmlTag::operator[](std::string_view attribute) const {
    for (const char** pair = m_attributes; *pair; pair += 2)
        if (withoutPrefix(*pair) == attribute)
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
}

bool Package::has(const std::string& part) const {
    return zip_name_locate(m_zip.get(), part.c_str(), ZIP_FL_NOCASE) >= 0;
}

void Package::read(const std::string& part, const XmlListener& listener) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen(m_zip.get(), part.c_str(), ZIP_FL_NOCASE), zip_fclose);
    zip_stat_t stated{};
    if (!file || zip_stat(m_zip.get(), part.c_str(), ZIP_FL_NOCASE, &stated) != 0)
        failAsDamaged(printable(part) + " is missing");
    const auto checkSize = [&](std::uint64_t more) {
        if (more > mostUnpackedBytes - m_unpacked)
            throw InputError("The workbook unpacks to more than " + std::to_string(mostUnpackedBytes >> 20) +
                                 " MiB, which is the limit. Copy the task table into a file of its own.",
                             m_fileName);
    };
    checkSize(stated.size);
    XmlStream stream(listener);
    // Large, because expat reads a tag that spans pieces again with each of them.
    std::string piece(std::min<std::uint64_t>(std::max<std::uint64_t>(stated.size, 1 << 16), 1 << 23), '\0');
    std::uint64_t total = 0;
    for (zip_int64_t size = 1; size > 0;) {
        size = zip_fread(file.get(), piece.data(), piece.size());
        if (size < 0 || (total += size) > stated.size)
            failAsDamaged(printable(part) + " cannot be unpacked");
        m_unpacked += size;
        if (!stream.feed({piece.data(), static_cast<std::size_t>(size)}))
            failAsDamaged(printable(part) + " is not well formed");
    }
}

void Package::failAsDamaged(const std::string& cause) const {
    throw InputError("The workbook is damaged or cut short: " + cause +
                         ". Open it in a spreadsheet program and save it again.",
                     m_fileName);
}

} // namespace taktline::io
