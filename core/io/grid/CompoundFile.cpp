#include "core/io/grid/CompoundFile.h"

#include "core/io/text/Text.h"

namespace taktline::io {
namespace {

using Sector = std::uint32_t;

constexpr Sector firstSpecialSector = 0xFFFFFFFA;

/// Sectors, and the table that chains them into streams.
struct Store {
    std::string_view sectors;
    std::uint64_t sectorSize;
    std::string table;

    /// The last one may be short.
    std::string_view sector(Sector number) const {
        bytesAt(sectors, number * sectorSize, 1);
        return sectors.substr(number * sectorSize, sectorSize);
    }

    std::string chain(Sector first) const {
        std::string bytes;
        for (Sector at = first; at < firstSpecialSector;
             at = numberAt<Sector>(table, std::uint64_t{at} * 4)) {
            bytes += sector(at);
            if (bytes.size() > sectors.size())
                throw DamagedBytes();
        }
        return bytes;
    }
};

Store mainStore(std::string_view file) {
    const auto shift = numberAt<std::uint16_t>(file, 30);
    if (shift != 9 && shift != 12)
        throw DamagedBytes();
    const std::uint64_t size = std::uint64_t{1} << shift;
    Store store{file.substr(bytesAt(file, 0, size).size()), size, {}};
    std::string tableSectors(bytesAt(file, 76, 436));
    for (auto next = numberAt<Sector>(file, 68); next < firstSpecialSector;) {
        tableSectors += bytesAt(store.sector(next), 0, size - 4);
        next = numberAt<Sector>(store.sector(next), size - 4);
        if (tableSectors.size() > file.size())
            throw DamagedBytes();
    }
    for (std::size_t i = 0; i < tableSectors.size() && store.table.size() < file.size(); i += 4)
        if (const auto number = numberAt<Sector>(tableSectors, i); number < firstSpecialSector)
            store.table += store.sector(number);
    return store;
}

/// In lower case; only ASCII names matter.
std::string nameOf(std::string_view entry) {
    std::string name;
    for (std::size_t i = 0; i < 64 && entry[i] != 0; i += 2)
        name += entry[i];
    return lowerCase(name);
}

} // namespace

std::optional<std::string> compoundStream(std::string_view file, std::string_view name) {
    constexpr std::size_t entrySize = 128;
    const Store store = mainStore(file);
    const std::string directory = store.chain(numberAt<Sector>(file, 48));
    const std::string_view root = bytesAt(directory, 0, entrySize);
    // Only the root's own children count: an embedded workbook has streams of the same names.
    std::vector<std::uint32_t> waiting{numberAt<std::uint32_t>(root, 76)};
    for (std::size_t visits = 0; !waiting.empty() && visits < directory.size(); ++visits) {
        const std::uint32_t index = waiting.back();
        waiting.pop_back();
        if (index >= firstSpecialSector)
            continue;
        const std::string_view entry = bytesAt(directory, std::uint64_t{index} * entrySize, entrySize);
        waiting.insert(waiting.end(),
                       {numberAt<std::uint32_t>(entry, 68), numberAt<std::uint32_t>(entry, 72)});
        if (nameOf(entry) != lowerCase(name))
            continue;
        const auto first = numberAt<Sector>(entry, 116);
        const auto size = numberAt<std::uint32_t>(entry, 120);
        if (size >= numberAt<std::uint32_t>(file, 56))
            return std::string(bytesAt(store.chain(first), 0, size));
        const std::string smallSectors = store.chain(numberAt<Sector>(root, 116));
        const Store small{smallSectors, 64, store.chain(numberAt<Sector>(file, 60))};
        return std::string(bytesAt(small.chain(first), 0, size));
    }
    return std::nullopt;
}

} // namespace taktline::io
