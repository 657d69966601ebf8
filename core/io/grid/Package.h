#pragma once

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

private:
    [[noreturn]] void failAsDamaged(const std::string& cause) const;

    std::string m_fileName;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    std::size_t m_unpacked = 0;
};

} // namespace taktline::io
