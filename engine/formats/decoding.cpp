#include "engine/formats/decoding.h"

#include "engine/base/detail/unicode.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <bit>
#include <map>

namespace ghostwalk {

namespace {

using namespace std::string_view_literals;

/// Nothing if the encoding is unknown or the bytes are not in it.
std::optional<std::string> recode(std::string& bytes, const std::string& from) {
    iconv_t opened = iconv_open("UTF-8", from.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, iconv_close);
    std::string text;
    char* input = bytes.data();
    std::size_t inputLeft = bytes.size();
    while (inputLeft > 0) {
        std::array<char, 4096> buffer{};
        char* output = buffer.data();
        std::size_t room = buffer.size();
        if (iconv(opened, &input, &inputLeft, &output, &room) == static_cast<std::size_t>(-1) &&
            errno != E2BIG) {
            return std::nullopt;
        }
        text.append(buffer.data(), output);
    }
    return text;
}

/// The length of the UTF-8 character at the start of the bytes, or 0 if there is none.
std::size_t utf8Length(std::string_view bytes) {
    const auto byte = [&](std::size_t at) -> unsigned {
        return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0;
    };
    const auto length = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(bytes.front())));
    if (length < 2 || length > 4) {
        return length == 0 ? 1 : 0;
    }
    unsigned code = byte(0) & (0x7FU >> length);
    for (std::size_t at = 1; at < length; ++at) {
        if (!continuesCharacter(static_cast<char>(byte(at)))) {
            return 0;
        }
        code = (code << 6U) | (byte(at) & 0x3FU);
    }
    constexpr std::array<unsigned, 5> least{0, 0, 0x80, 0x800, 0x10000};
    return code >= least.at(length) && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF) ? length : 0;
}

std::size_t firstStrayByte(std::string_view bytes) {
    std::size_t at = 0;
    for (std::size_t length = 1; at < bytes.size() && length > 0; at += length) {
        length = static_cast<unsigned char>(bytes[at]) < 0x80 ? 1 : utf8Length(bytes.substr(at));
    }
    return at;
}

/// Byte by byte, so that one stray byte in a UTF-8 file does not garble all its other names.
std::string withStrayBytesAsWindows1252(std::string_view bytes) {
    std::map<char, std::string> known;
    std::string text;
    for (std::size_t good = firstStrayByte(bytes); good < bytes.size(); good = firstStrayByte(bytes)) {
        std::string& character = known[bytes[good]];
        if (std::string stray(1, bytes[good]); character.empty()) {
            character = recode(stray, "WINDOWS-1252").value_or("\uFFFD");
        }
        (text += bytes.substr(0, good)) += character;
        bytes.remove_prefix(good + 1);
    }
    return text += bytes;
}

/// From a byte-order mark, or else from the zero bytes that ASCII characters leave in UTF-16.
std::optional<std::string> wideEncoding(std::string_view bytes) {
    for (const auto& [mark, name] :
         {std::pair("\xFF\xFE\0\0"sv, "UTF-32LE"), std::pair("\0\0\xFE\xFF"sv, "UTF-32BE"),
          std::pair("\xFF\xFE"sv, "UTF-16LE"), std::pair("\xFE\xFF"sv, "UTF-16BE")}) {
        if (bytes.starts_with(mark)) {
            return name;
        }
    }
    const std::string_view head = bytes.substr(0, 1024);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < head.size(); ++at) {
        zeros.at(at % 2) += head[at] == '\0' ? 1 : 0;
    }
    const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
    if (more > head.size() / 8 && fewer < more / 4 + 1) {
        return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
    }
    return std::nullopt;
}

std::optional<std::string> declaredEncoding(std::string_view bytes) {
    const std::string_view declaration =
        bytes.starts_with("<?xml") ? bytes.substr(0, bytes.find("?>")) : ""sv;
    const auto start = declaration.find_first_of("\"'", declaration.find("encoding"));
    if (start == std::string_view::npos) {
        return std::nullopt;
    }
    const std::string name =
        lowered(declaration.substr(start + 1, declaration.find_first_of("\"'/", start + 1) - start - 1));
    return name.empty() || name.starts_with("utf") ? std::nullopt : std::optional(name);
}

void refuseKnownBinaries(std::string_view bytes) {
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw InputError("this is a workbook or an archive; save the sheet as CSV, or unpack it");
    }
    if (bytes.starts_with("\x1F\x8B")) {
        throw InputError("the file is compressed; unpack it with gunzip");
    }
}

std::string toUtf8(std::string bytes, std::vector<std::string>& notices) {
    if (const auto wide = wideEncoding(bytes)) {
        if (auto text = recode(bytes, *wide)) {
            return std::move(*text);
        }
        throw InputError(
            fmt::format("the file starts as {} but does not go on so; is it cut short, or not text?", *wide));
    }
    if (firstStrayByte(bytes) == bytes.size()) {
        return bytes;
    }
    if (const auto declared = declaredEncoding(bytes)) {
        if (auto text = recode(bytes, *declared)) {
            return std::move(*text);
        }
    }
    notices.emplace_back("The file is not all UTF-8, and the rest is read as Windows-1252. If names look "
                         "wrong, save it as UTF-8.");
    return withStrayBytesAsWindows1252(bytes);
}

void unifyLineEnds(std::string& text) {
    if (text.find('\r') == std::string::npos) {
        return;
    }
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = std::string_view(text).substr(at);
        if (!rest.starts_with("\r\n") && !rest.starts_with("\r\r\n")) {
            text[kept++] = rest.front() == '\r' ? '\n' : rest.front();
        }
    }
    text.resize(kept);
}

} // namespace

std::string decodeText(std::string bytes, std::vector<std::string>& notices) {
    refuseKnownBinaries(bytes);
    std::string text = toUtf8(std::move(bytes), notices);
    std::size_t start = 0;
    while (std::string_view(text).substr(start).starts_with("\xEF\xBB\xBF")) {
        start += 3;
    }
    text.erase(0, start);
    // DOS programs end a file with Ctrl-Z, and a crash can pad it with zeros.
    text.erase(text.find_last_not_of("\x1A\0"sv) + 1);
    if (const auto zero = text.find('\0'); zero != std::string::npos) {
        throw InputError("there is a zero byte, so this is not a text file",
                         1 + static_cast<int>(std::count(text.begin(), text.begin() + zero, '\n')));
    }
    unifyLineEnds(text);
    return text;
}

std::optional<std::string> encodeUtf8(std::uint32_t code) {
    std::string bytes;
    for (unsigned shift = 0; shift < 32; shift += 8) {
        bytes += static_cast<char>((code >> shift) & 0xFFU);
    }
    constexpr std::uint32_t lastCharacter = 0x10FFFF;
    return code == 0 || code > lastCharacter ? std::nullopt : recode(bytes, "UTF-32LE");
}

} // namespace ghostwalk
