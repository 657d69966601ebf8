#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>

struct zip;

namespace taktline::io {

inline constexpr std::size_t mostUnpackedBytes = std::size_t{128} << 20;

/// An opening XML tag. All names are without their namespace.
class XmlTag {
public:
    XmlTag(std::string_view tagName, const char** attributes) : name(tagName), m_attributes(attributes) {}

    /// The first attribute of this name; empty if there is none.
    std::string_view operator[](std::string_view attribute) const;
    /// The same by the name with its prefix.
    std::string_view qualified(std::string_view attribute) const;
    bool isTrue(std::string_view attribute) const {
        return (*this)[attribute] == "1" || (*this)[attribute] == "true";
    }
    int number(std::string_view attribute, int ifMissing) const;

    std::string_view name;

private:
    const char** m_attributes;
};

struct XmlListener {
    std::function<void(const XmlTag&)> open;
    std::function<void(std::string_view name)> close = [](std::string_view) {};
    std::function<void(std::string_view text)> text = [](std::string_view) {};
};

/// A zip file of XML parts, as `.xlsx` and `.ods` are. Parts are streamed, never held whole.
/// Everything throws `InputError`.
class Package {
public:
    /// The bytes must outlive the package.
    Package(std::string_view bytes, std::string fileName);

    bool has(const std::string& part) const;
    void read(const std::string& part, const XmlListener& listener);
    /// Is told how many bytes are unpacked, and of how many.
    void reportTo(std::function<void(std::size_t, std::size_t)> report) { m_report = std::move(report); }

private:
    /// -1 if there is none.
    std::int64_t indexOf(const std::string& part) const;
    [[noreturn]] void failToRead(const std::string& cause) const;
    [[noreturn]] void failAsDamaged(const std::string& cause) const;

    std::string m_fileName;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    std::size_t m_unpacked = 0;
    std::size_t m_allXmlBytes = 0;
    std::function<void(std::size_t, std::size_t)> m_report;
};

} // namespace taktline::io
