#include "render/teaching/course/lesson_files.h"

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/formats/document.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace ghostwalk {

namespace {

bool leadsOutside(const QString& style) {
    static const QRegularExpression outside(R"(@import|url\s*\((?!\s*['"]?(#|data:(font|application)/)))",
                                            QRegularExpression::CaseInsensitiveOption);
    return outside.match(style).hasMatch();
}

bool isActive(const QXmlStreamAttribute& attribute) {
    static const QRegularExpression inside("^(#|data:image/(png|jpeg);)");
    const QString value = attribute.value().toString().trimmed();
    return attribute.name().startsWith("on") ||
           (attribute.name() == QLatin1String("href") && !inside.match(value).hasMatch()) ||
           leadsOutside(value);
}

/// A browser would ignore these parts of an image, but Qt would read the files that they name.
void checkSvg(const QByteArray& bytes, const std::string& name) {
    QXmlStreamReader xml(bytes);
    bool isSvg = false;
    while (!xml.atEnd()) {
        xml.readNext();
        isSvg |= xml.isStartElement() && xml.name() == QLatin1String("svg");
        const bool hasScript = xml.isStartElement() && xml.name() == QLatin1String("script");
        const bool isLink = xml.isStartElement() && xml.name() == QLatin1String("a");
        if (hasScript || (!isLink && std::ranges::any_of(xml.attributes(), isActive)) ||
            xml.isProcessingInstruction() || (xml.isCharacters() && leadsOutside(xml.text().toString()))) {
            throw InputError(
                fmt::format("the picture {} has a script, or refers to another file, in its line {}", name,
                            xml.lineNumber()));
        }
    }
    if (!isSvg || xml.hasError()) {
        throw InputError(fmt::format("the picture {} is not a PNG, JPEG or SVG file", name));
    }
}

} // namespace

/// Links are followed first, so that none leads out of the folder.
std::filesystem::path fileWithin(const std::filesystem::path& folder, const std::string& name,
                                 std::string_view what) {
    std::error_code failed;
    const auto base = std::filesystem::weakly_canonical(folder, failed);
    auto path = failed ? base : std::filesystem::weakly_canonical(base / name, failed);
    // That stops following links at a part that is missing, as in "nosuch/../link.dot".
    if (!failed && std::filesystem::exists(path, failed)) {
        path = std::filesystem::canonical(path, failed);
    }
    if (!failed && std::mismatch(base.begin(), base.end(), path.begin(), path.end()).first != base.end()) {
        throw InputError(fmt::format("the {} {} lies outside this file’s folder", what, inQuotes(name)));
    }
    if (failed || !std::filesystem::is_regular_file(path, failed)) {
        throw InputError(fmt::format("there is no file {} beside this one", inQuotes(name)));
    }
    return path;
}

std::string embeddedPicture(const std::filesystem::path& path) {
    constexpr std::uintmax_t largest = 5'000'000;
    const std::string name = inQuotes(path.filename().string());
    if (std::filesystem::file_size(path) > largest) {
        throw InputError(fmt::format("the picture {} is larger than 5 MB", name));
    }
    const QByteArray bytes = QByteArray::fromStdString(loadBytes(path));
    std::string type = bytes.startsWith("\x89PNG") ? "png" : "jpeg";
    if (type == "jpeg" && !bytes.startsWith("\xFF\xD8\xFF")) {
        checkSvg(bytes, name);
        type = "svg+xml";
    }
    return fmt::format("data:image/{};base64,{}", type, bytes.toBase64().toStdString());
}

} // namespace ghostwalk
