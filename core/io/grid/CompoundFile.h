#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>

namespace taktline::io {

/// A binary file ends too soon or contradicts itself.
class DamagedBytes : public std::runtime_error {
public:
    DamagedBytes() : std::runtime_error("damaged") {}
};

/// Throws `DamagedBytes` unless they are all there.
inline std::string_view bytesAt(std::string_view bytes, std::uint64_t offset, std::uint64_t count) {
    if (offset > bytes.size() || count > bytes.size() - offset)
        throw DamagedBytes();
    return bytes.substr(offset, count);
}

/// Little-endian.
template <typename Number>
Number numberAt(std::string_view bytes, std::uint64_t offset) {
    std::uint64_t number = 0;
    const std::string_view own = bytesAt(bytes, offset, sizeof(Number));
    for (auto byte = own.rbegin(); byte != own.rend(); ++byte)
        number = number << 8 | static_cast<unsigned char>(*byte);
    return static_cast<Number>(number);
}

/// A stream of the container in which Office kept its files until 2007. Throws `DamagedBytes`.
std::optional<std::string> compoundStream(std::string_view file, std::string_view name);

} // namespace taktline::io
