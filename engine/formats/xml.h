#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace ghostwalk {

struct XmlElement {
    /// Without its namespace prefix.
    std::string name;
    std::map<std::string, std::string, std::less<>> attributes;
    int line = 0;
    /// The text directly inside it; complete once the element has closed.
    std::string text;

    /// Empty if the attribute is absent.
    [[nodiscard]] std::string attribute(std::string_view key) const {
        const auto found = attributes.find(key);
        return found == attributes.end() ? std::string() : found->second;
    }
};

using XmlHandler = std::function<void(const XmlElement&)>;

/// The one wrapper of Expat. Streams UTF-8 XML to the handlers, which may throw. Throws InputError for
/// malformed XML, and for entity declarations, which could read files or blow up.
void parseXml(std::string_view text, const XmlHandler& onOpen, const XmlHandler& onClose);

} // namespace ghostwalk
