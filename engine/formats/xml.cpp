#include "engine/formats/xml.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/graph_builder.h"

#include <expat.h>

namespace ghostwalk {

namespace {

struct XmlStream {
    XML_Parser parser;
    const XmlHandler& onOpen;
    const XmlHandler& onClose;
    int linesSkipped = 0;
    std::vector<XmlElement> open{};
    std::exception_ptr failure{};

    [[nodiscard]] int line() const {
#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION >= 209
        return linesSkipped + static_cast<int>(XML_GetCurrentLineNumber64(parser));
#else
        return linesSkipped + static_cast<int>(XML_GetCurrentLineNumber(parser));
#endif
    }
};

/// No exception may pass through Expat, so it is kept until the parser has stopped.
template <class Work>
void withoutThrowing(void* context, Work work) {
    auto& stream = *static_cast<XmlStream*>(context);
    try {
        if (!stream.failure) {
            work(stream);
        }
    } catch (...) {
        stream.failure = std::current_exception();
        XML_StopParser(stream.parser, XML_FALSE);
    }
}

void openElement(void* context, const char* name, const char** attributes) {
    withoutThrowing(context, [&](XmlStream& stream) {
        GraphBuilder::requireNesting(sizeOf(stream.open) + 1, stream.line());
        const std::string_view full = name;
        XmlElement element{std::string(full.substr(full.find(':') + 1)), {}, stream.line(), {}};
        for (; *attributes != nullptr; attributes += 2) {
            element.attributes.emplace(attributes[0], attributes[1]);
        }
        stream.onOpen(stream.open.emplace_back(std::move(element)));
    });
}

void closeElement(void* context, const char* /*name*/) {
    withoutThrowing(context, [](XmlStream& stream) {
        stream.onClose(stream.open.back());
        stream.open.pop_back();
    });
}

void addText(void* context, const char* text, int length) {
    withoutThrowing(context, [&](XmlStream& stream) { stream.open.back().text.append(text, length); });
}

void refuseEntity(void* context, const char* /*name*/, int /*isParameter*/, const char* /*value*/,
                  int /*length*/, const char* /*base*/, const char* /*systemId*/, const char* /*publicId*/,
                  const char* /*notation*/) {
    withoutThrowing(context, [](XmlStream& stream) {
        throw InputError("XML entity declarations are not accepted", stream.line());
    });
}

} // namespace

void parseXml(std::string_view text, const XmlHandler& onOpen, const XmlHandler& onClose) {
    const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(XML_ParserCreate("UTF-8"),
                                                                              XML_ParserFree);
    // XML forbids blank lines above its declaration, but editors add them.
    const auto start = std::min(text.find_first_not_of(" \t\n"), text.size());
    XmlStream stream{parser.get(), onOpen, onClose,
                     static_cast<int>(std::count(text.begin(), text.begin() + start, '\n'))};
    text.remove_prefix(start);
    XML_SetUserData(parser.get(), &stream);
    XML_SetElementHandler(parser.get(), openElement, closeElement);
    XML_SetCharacterDataHandler(parser.get(), addText);
    XML_SetEntityDeclHandler(parser.get(), refuseEntity);
    const XML_Status status = XML_Parse(parser.get(), text.data(), sizeOf(text), XML_TRUE);
    if (stream.failure) {
        std::rethrow_exception(stream.failure);
    }
    if (status != XML_STATUS_OK) {
        const XML_Error code = XML_GetErrorCode(parser.get());
        const bool cutShort = code == XML_ERROR_NO_ELEMENTS || code == XML_ERROR_UNCLOSED_TOKEN;
        throw InputError(cutShort ? "the XML ends too early; is the file cut short?"
                                  : fmt::format("the XML is malformed: {}", XML_ErrorString(code)),
                         stream.line());
    }
}

} // namespace ghostwalk
