#include "engine/formats/decoding.h"

#include "engine/base/input_error.h"
#include "engine/base/text.h"

#include <iconv.h>

#include <algorithm>
#include <array>

namespace ghostwalk {

namespace {

using namespace std::string_view_literals;

/// Nothing if the encoding is unknown or the bytes are not in it.
std::optional<std::string> recode(std::string& bytes, const std::string& from, const char* to = "UTF-8") {
    iconv_t opened = iconv_open(to, from.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, iconv_close);
    std::string text;
    char* input = bytes.data();
    std::size_t inputLeft = bytes.size();
    while (inputLeft > 0) {
        std::array<char, 1U << 16U>
            buffer; // NOLINT(cppcoreguidelines-pro-type-member-init): filled by iconv.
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

bool isAscii(std::string_view bytes) {
    return std::ranges::all_of(bytes, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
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
    // Going to UTF-16 is the strictest check that iconv offers.
    if (isAscii(bytes) || recode(bytes, "UTF-8", "UTF-16LE")) {
        return bytes;
    }
    if (const auto declared = declaredEncoding(bytes)) {
        if (auto text = recode(bytes, *declared)) {
            return std::move(*text);
        }
    }
    notices.emplace_back("The file is not UTF-8, so it is read as Windows-1252.");
    auto text = recode(bytes, "WINDOWS-1252");
    // Five bytes have no character in Windows-1252; Latin-1 has one for each.
    return text ? std::move(*text) : recode(bytes, "ISO-8859-1").value();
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
    if (text.find('\0') != std::string::npos) {
        throw InputError("this is not a text file");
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
