#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace taktline::engine {

using Word = std::uint64_t;
using BitSpan = std::span<Word>;
using BitView = std::span<const Word>;

constexpr int wordsFor(int bits) {
    return (bits + 63) / 64;
}
inline bool testBit(BitView bits, int index) {
    return ((bits[index >> 6] >> (index & 63)) & 1) != 0;
}
inline void setBit(BitSpan bits, int index) {
    bits[index >> 6] |= Word{1} << (index & 63);
}
inline void clearBit(BitSpan bits, int index) {
    bits[index >> 6] &= ~(Word{1} << (index & 63));
}

/// The set of all numbers below `count`.
inline std::vector<Word> allBits(int count) {
    std::vector<Word> bits(wordsFor(count));
    for (int index = 0; index < count; ++index)
        setBit(bits, index);
    return bits;
}

inline void uniteBits(BitSpan bits, BitView others) {
    for (std::size_t i = 0; i < bits.size(); ++i)
        bits[i] |= others[i];
}

inline Word hashOf(BitView bits) {
    Word mixed = 0;
    for (const Word word : bits) {
        mixed = (mixed ^ word) * 0x9e3779b97f4a7c15;
        mixed ^= mixed >> 32;
    }
    return mixed * 0xbf58476d1ce4e5b9;
}

template <typename Visit>
void forEachCommonBit(BitView first, BitView second, Visit visit) {
    for (std::size_t i = 0; i < first.size(); ++i)
        for (Word word = first[i] & second[i]; word != 0; word &= word - 1)
            visit(static_cast<int>(i * 64) + std::countr_zero(word));
}

template <typename Visit>
void forEachBit(BitView bits, Visit visit) {
    forEachCommonBit(bits, bits, visit);
}

/// A square or oblong matrix of bits, row after row in one allocation.
class BitRows {
public:
    BitRows() = default;
    BitRows(int rows, int columns) : m_stride(wordsFor(columns)), m_words(rows * m_stride) {}

    bool empty() const { return m_words.empty(); }
    BitSpan operator[](int row) { return {m_words.data() + row * m_stride, m_stride}; }
    BitView operator[](int row) const { return {m_words.data() + row * m_stride, m_stride}; }

private:
    std::size_t m_stride = 0;
    std::vector<Word> m_words;
};

/// A small set that lives in registers.
template <int Words>
struct Mask {
    std::array<Word, Words> words{};

    bool test(int index) const { return (words[wordOf(index)] & bitOf(index)) != 0; }
    void set(int index) { words[wordOf(index)] |= bitOf(index); }
    void clear(int index) { words[wordOf(index)] &= ~bitOf(index); }
    bool any() const {
        Word all = 0;
        for (const Word word : words)
            all |= word;
        return all != 0;
    }
    /// The set must not be empty.
    int lowest() const {
        int i = 0;
        while (i + 1 < Words && words[i] == 0)
            ++i;
        return i * 64 + std::countr_zero(words[i]);
    }
    Mask without(const Mask& other) const {
        Mask result;
        for (int i = 0; i < Words; ++i)
            result.words[i] = words[i] & ~other.words[i];
        return result;
    }
    Mask operator&(const Mask& other) const {
        Mask result;
        for (int i = 0; i < Words; ++i)
            result.words[i] = words[i] & other.words[i];
        return result;
    }
    Mask& operator|=(const Mask& other) {
        for (int i = 0; i < Words; ++i)
            words[i] |= other.words[i];
        return *this;
    }
    template <typename Visit>
    void forEach(Visit visit) const {
        for (int i = 0; i < Words; ++i)
            for (Word word = words[i]; word != 0; word &= word - 1)
                visit(i * 64 + std::countr_zero(word));
    }
    bool operator==(const Mask&) const = default;

private:
    static int wordOf(int index) { return Words == 1 ? 0 : index >> 6; }
    static Word bitOf(int index) { return Word{1} << (index & 63); }
};

} // namespace taktline::engine
