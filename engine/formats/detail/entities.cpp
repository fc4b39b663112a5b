#include "engine/formats/detail/entities.h"

#include "engine/formats/decoding.h"

#include <charconv>
#include <map>

namespace ghostwalk {

namespace {

std::optional<std::string> entity(std::string_view name) {
    static const std::map<std::string_view, std::uint32_t> named{
        {"amp", '&'},     {"quot", '"'},     {"lt", '<'},       {"gt", '>'},      {"apos", '\''},
        {"euro", 0x20AC}, {"ndash", 0x2013}, {"mdash", 0x2014}, {"OElig", 0x152}, {"oelig", 0x153}};
    // Latin-1, from U+00A0 on.
    constexpr std::array<std::string_view, 96> latin{
        "nbsp",   "iexcl",  "cent",   "pound",  "curren", "yen",    "brvbar", "sect",   "uml",    "copy",
        "ordf",   "laquo",  "not",    "shy",    "reg",    "macr",   "deg",    "plusmn", "sup2",   "sup3",
        "acute",  "micro",  "para",   "middot", "cedil",  "sup1",   "ordm",   "raquo",  "frac14", "frac12",
        "frac34", "iquest", "Agrave", "Aacute", "Acirc",  "Atilde", "Auml",   "Aring",  "AElig",  "Ccedil",
        "Egrave", "Eacute", "Ecirc",  "Euml",   "Igrave", "Iacute", "Icirc",  "Iuml",   "ETH",    "Ntilde",
        "Ograve", "Oacute", "Ocirc",  "Otilde", "Ouml",   "times",  "Oslash", "Ugrave", "Uacute", "Ucirc",
        "Uuml",   "Yacute", "THORN",  "szlig",  "agrave", "aacute", "acirc",  "atilde", "auml",   "aring",
        "aelig",  "ccedil", "egrave", "eacute", "ecirc",  "euml",   "igrave", "iacute", "icirc",  "iuml",
        "eth",    "ntilde", "ograve", "oacute", "ocirc",  "otilde", "ouml",   "divide", "oslash", "ugrave",
        "uacute", "ucirc",  "uuml",   "yacute", "thorn",  "yuml"};
    if (const auto found = named.find(name); found != named.end()) {
        return encodeUtf8(found->second);
    }
    if (const auto* const found = std::ranges::find(latin, name); found != latin.end()) {
        return encodeUtf8(0xA0 + static_cast<std::uint32_t>(found - latin.begin()));
    }
    if (!name.starts_with('#')) {
        return std::nullopt;
    }
    const bool hexadecimal = name.starts_with("#x");
    name.remove_prefix(hexadecimal ? 2 : 1);
    std::uint32_t code = 0;
    const auto [end, error] =
        std::from_chars(name.data(), name.data() + name.size(), code, hexadecimal ? 16 : 10);
    return error == std::errc{} && end == name.data() + name.size() ? encodeUtf8(code) : std::nullopt;
}

} // namespace

std::string withoutEntities(std::string_view text) {
    constexpr std::size_t longestEntity = 10;
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto length =
            text[at] == '&' ? text.substr(at, longestEntity).find(';') : std::string_view::npos;
        if (const auto meant =
                length == std::string_view::npos ? std::nullopt : entity(text.substr(at + 1, length - 1))) {
            plain += *meant;
            at += length;
        } else {
            plain += text[at];
        }
    }
    return plain;
}

} // namespace ghostwalk
