#pragma once

#include "core/engine/Graph.h"

#include <algorithm>

namespace taktline::engine {

/// Rows of sums that subsets of some sizes can reach, up to a limit. A large limit is cut into cells of
/// several amounts; a row then holds every true sum and some false ones, so it stays safe to prune by.
class SubsetSums {
public:
    /// Row 0 then holds only the empty sum; the others are undefined until `extend` writes them.
    /// A limit that is too large for exact sums gets up to 2 to the power of `coarseCellsLog` cells.
    void reset(Amount limit, int rows, int coarseCellsLog = mostCellsLog) {
        m_limit = limit;
        const auto bits = static_cast<int>(std::bit_width(static_cast<std::uint64_t>(limit)));
        m_cellBits = bits <= mostCellsLog ? 0 : bits - coarseCellsLog;
        m_stride = wordsFor(static_cast<int>(limit >> m_cellBits) + 1);
        m_words.resize(std::max(m_words.size(), static_cast<std::size_t>(rows) * m_stride));
        std::fill_n(m_words.begin(), m_stride, 0);
        m_words[0] = 1;
    }

    int wordsPerRow() const { return m_stride; }

    /// Row `to` becomes row `from` with `size` taken or not. They may be the same row.
    void extend(int to, int from, Amount size) {
        if (to != from) {
            unite(to, from, from, size);
            return;
        }
        Word* sums = &m_words[static_cast<std::size_t>(to) * m_stride];
        const int shift = static_cast<int>(size >> m_cellBits);
        const bool straddles = (Amount{shift} << m_cellBits) != size;
        const int words = shift >> 6;
        const int bits = shift & 63;
        for (int i = m_stride - 1; i >= words; --i) {
            const Word below = i > words ? sums[i - words - 1] : 0;
            Word moved = (sums[i - words] << bits) | (below >> 1 >> (63 - bits));
            if (straddles)
                moved |= (moved << 1) | ((below >> (63 - bits)) & 1);
            sums[i] |= moved;
        }
    }

    /// Row `to` becomes the sums of row `skipped`, and those of row `taken` with `size` added. It must be
    /// neither.
    void unite(int to, int skipped, int taken, Amount size) {
        const int shift = static_cast<int>(size >> m_cellBits);
        Word* target = &m_words[static_cast<std::size_t>(to) * m_stride];
        std::copy_n(row(skipped), m_stride, target);
        addShifted(target, row(taken), shift);
        if ((Amount{shift} << m_cellBits) != size)
            addShifted(target, row(taken), shift + 1);
    }

    /// Whether the row may hold a sum from `low` to `high`, which must lie within the limit.
    bool reaches(int index, Amount low, Amount high) const {
        const Word* words = row(index);
        const auto first = static_cast<int>(low >> m_cellBits);
        const auto last = static_cast<int>(high >> m_cellBits);
        Word word = words[first >> 6] & (~Word{0} << (first & 63));
        for (int i = first >> 6; i < last >> 6; word = words[++i])
            if (word != 0)
                return true;
        return (word << (63 - (last & 63))) != 0;
    }

    /// No sum of the row within the limit is larger.
    Amount mostReached(int index) const {
        const auto last = static_cast<int>(m_limit >> m_cellBits);
        int i = last >> 6;
        Word word = row(index)[i] & (~Word{0} >> (63 - (last & 63)));
        while (word == 0)
            word = row(index)[--i];
        const Amount cell = Amount{i} * 64 + 63 - std::countl_zero(word);
        return std::min(m_limit, ((cell + 1) << m_cellBits) - 1);
    }

private:
    static constexpr int mostCellsLog = 14;

    const Word* row(int index) const { return &m_words[static_cast<std::size_t>(index) * m_stride]; }

    void addShifted(Word* target, const Word* source, int shift) const {
        const int words = shift >> 6;
        const int bits = shift & 63;
        if (words >= m_stride)
            return;
        target += words;
        target[0] |= source[0] << bits;
        const auto moved = [&](int i) { return (source[i] << bits) | (source[i - 1] >> 1 >> (63 - bits)); };
        const int count = m_stride - words;
        int i = 1;
        // Two words at a time, which compilers turn into vector instructions.
        for (; i + 1 < count; i += 2) {
            const std::array pair{target[i] | moved(i), target[i + 1] | moved(i + 1)};
            target[i] = pair[0];
            target[i + 1] = pair[1];
        }
        if (i < count)
            target[i] |= moved(i);
    }

    Amount m_limit = 0;
    int m_cellBits = 0;
    int m_stride = 0;
    std::vector<Word> m_words;
};

} // namespace taktline::engine
