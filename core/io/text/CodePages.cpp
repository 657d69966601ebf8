#include "core/io/text/CodePages.h"

#include <iconv.h>
#include <uchardet/uchardet.h>

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>

namespace taktline::io {
namespace {

/// As Windows would have written it. Empty for a rare Latin code page, which short texts suggest by chance.
std::string detected(std::string_view bytes) {
    static const std::map<std::string, std::string, std::less<>> onWindows{{"ISO-8859-2", "WINDOWS-1250"},
                                                                           {"ISO-8859-7", "WINDOWS-1253"},
                                                                           {"ISO-8859-9", "WINDOWS-1254"},
                                                                           {"SHIFT_JIS", "CP932"},
                                                                           {"UHC", "CP949"},
                                                                           {"EUC-KR", "CP949"}};
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), bytes.data(), std::min<std::size_t>(bytes.size(), 1 << 16));
    uchardet_data_end(detector.get());
    std::string name = uchardet_get_charset(detector.get());
    if (const auto found = onWindows.find(name); found != onWindows.end())
        return found->second;
    const bool rare = name.starts_with("ISO-8859") || name.starts_with("IBM") || name.starts_with("MAC") ||
                      name == "WINDOWS-1257" || name == "WINDOWS-1258" || name == "VISCII";
    return rare ? "" : name;
}

} // namespace

std::optional<std::string> decodedFrom(const std::string& encoding, std::string_view bytes) {
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    const std::unique_ptr<void, int (*)(iconv_t)> closer(converter, iconv_close);
    std::string source(bytes);
    std::string text(source.size() * 3 + 4, '\0');
    char* from = source.data();
    char* to = text.data();
    std::size_t unread = source.size();
    std::size_t room = text.size();
    iconv(converter, &from, &unread, &to, &room);
    iconv(converter, nullptr, nullptr, &to, &room);
    text.resize(text.size() - room);
    return unread == 0 ? std::optional(std::move(text)) : std::nullopt;
}

std::vector<std::string> likelyCodePages(std::string_view bytes) {
    std::vector<std::string> pages{"WINDOWS-1252", "WINDOWS-1254", "WINDOWS-1250", "GB18030",  "CP932",
                                   "CP949",        "BIG5",         "CP850",        "MACINTOSH"};
    if (const std::string guess = detected(bytes); !guess.empty()) {
        std::erase(pages, guess);
        pages.insert(pages.begin(), guess);
    }
    return pages;
}

} // namespace taktline::io
