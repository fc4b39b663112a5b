#include "render/teaching/markdown/lesson_files.h"

#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/formats/document.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QImageReader>
#include <QProcess>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <map>
#include <mutex>

namespace ghostwalk {

namespace {

constexpr int mostPictureBytes = 20'000'000;
constexpr int mostPixels = 50'000'000;
/// Enough for half of a large slide. A picture that has more is scaled down.
constexpr int longestSide = 1600;
constexpr int svgMilliseconds = 4000;

/// A style sheet or the value of an attribute.
bool leadsOutside(const QString& style) {
    static const QRegularExpression outside(R"(@import|(?<![\w-])url\((?!\s*['"]?(#|data:)))",
                                            QRegularExpression::CaseInsensitiveOption);
    return style.contains(outside);
}

/// Those of other namespaces are an editor's own notes, which no viewer acts on.
bool isActive(const QXmlStreamAttribute& attribute, bool inLink) {
    const QString value = attribute.value().toString().trimmed();
    if (attribute.name() == QLatin1String("href")) {
        return inLink ? value.startsWith("javascript:", Qt::CaseInsensitive)
                      : !value.startsWith('#') && !value.startsWith("data:");
    }
    return attribute.namespaceUri().isEmpty() && !attribute.name().startsWith("aria-") &&
           (attribute.name().startsWith("on") || leadsOutside(value));
}

/// The renderer would ignore a script or another file. But the picture would then not be the one that its
/// author saw.
void checkSvg(const QByteArray& bytes) {
    const QString svg = "http://www.w3.org/2000/svg";
    QXmlStreamReader xml(bytes);
    if (!xml.readNextStartElement() || xml.name() != QLatin1String("svg")) {
        throw InputError("is not a PNG, JPEG, GIF or SVG file");
    }
    if (xml.namespaceUri() != svg) {
        throw InputError(
            fmt::format("lacks xmlns=\"{}\", without which no browser shows it", svg.toStdString()));
    }
    for (; !xml.atEnd(); xml.readNext()) {
        const QString name =
            xml.isStartElement() && xml.namespaceUri() == svg ? xml.name().toString() : QString();
        if (name == "script" ||
            (!name.isEmpty() &&
             std::ranges::any_of(xml.attributes(),
                                 [&](const auto& one) { return isActive(one, name == "a"); })) ||
            (name == "style" && leadsOutside(xml.readElementText(QXmlStreamReader::IncludeChildElements)))) {
            throw InputError(
                fmt::format("has a script, or refers to another file, in its line {}", xml.lineNumber()));
        }
    }
    if (xml.hasError()) {
        throw InputError(fmt::format("is broken in its line {}", xml.lineNumber()));
    }
}

/// In a process of its own, which can be stopped. Read from its input, a picture has no folder to load
/// anything from.
QByteArray convertSvg(const QByteArray& bytes, const QStringList& arguments) {
    QProcess renderer;
    renderer.start("rsvg-convert", arguments);
    if (!renderer.waitForStarted()) {
        throw InputError("needs the program rsvg-convert, from librsvg");
    }
    renderer.write(bytes);
    renderer.closeWriteChannel();
    if (!renderer.waitForFinished(svgMilliseconds)) {
        renderer.kill();
        renderer.waitForFinished();
        throw InputError("takes too long to draw");
    }
    if (renderer.exitStatus() != QProcess::NormalExit || renderer.exitCode() != 0) {
        throw InputError("cannot be drawn");
    }
    return renderer.readAllStandardOutput();
}

QSize sizeOfImage(QByteArray bytes) {
    QBuffer buffer(&bytes);
    return QImageReader(&buffer).size();
}

LessonPicture drawnSvg(const QByteArray& bytes) {
    checkSvg(bytes);
    // With any zoom but 1, the width and the height are limits.
    const QString limit = QString::number(longestSide);
    const auto zoomed = [&](const char* zoom) {
        return convertSvg(bytes, {"-z", zoom, "-w", limit, "-h", limit, "-a", "-b", "white"});
    };
    return {zoomed("6"), false, sizeOfImage(zoomed("0.99999")).expandedTo({1, 1})};
}

LessonPicture uprightImage(QByteArray bytes, const char* format) {
    QBuffer source(&bytes);
    QImageReader reader(&source, format);
    const bool isJpeg = reader.format() == "jpeg";
    const QSize stored = reader.size();
    if (static_cast<std::int64_t>(stored.width()) * stored.height() > mostPixels) {
        throw InputError(fmt::format("has {} × {} pixels, and at most {} million are shown", stored.width(),
                                     stored.height(), mostPixels / 1'000'000));
    }
    const bool isLarge = std::max(stored.width(), stored.height()) > longestSide;
    if (isLarge) {
        reader.setScaledSize(stored.scaled(longestSide, longestSide, Qt::KeepAspectRatio).expandedTo({1, 1}));
    }
    reader.setAutoTransform(true);
    const bool isFit = !isLarge && reader.transformation() == QImageIOHandler::TransformationNone &&
                       reader.format() != "gif";
    const QImage image = reader.read();
    // Qt fills a JPEG that lacks its end with grey.
    if (image.isNull() || (isJpeg && bytes.lastIndexOf("\xFF\xD9") < bytes.lastIndexOf("\xFF\xDA"))) {
        throw InputError("is broken, or cut short");
    }
    QBuffer encoded;
    if (!isFit) {
        image.save(&encoded, isJpeg ? "JPEG" : "PNG", isJpeg ? 88 : -1);
    }
    return {isFit ? bytes : encoded.data(), isJpeg, image.size()};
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

std::shared_ptr<const LessonPicture> decodePicture(const QByteArray& bytes, const std::string& name) {
    static std::mutex mutex;
    static std::map<QByteArray, std::weak_ptr<const LessonPicture>> known;
    const std::scoped_lock lock(mutex);
    std::weak_ptr<const LessonPicture>& entry =
        known[QCryptographicHash::hash(bytes, QCryptographicHash::Sha256)];
    if (auto same = entry.lock()) {
        return same;
    }
    try {
        const char* const format =
            bytes.startsWith("\x89PNG") ? "png" : (bytes.startsWith("GIF8") ? "gif" : "jpeg");
        const bool isSvg = std::string_view(format) == "jpeg" && !bytes.startsWith("\xFF\xD8\xFF");
        auto picture =
            std::make_shared<const LessonPicture>(isSvg ? drawnSvg(bytes) : uprightImage(bytes, format));
        entry = picture;
        return picture;
    } catch (const InputError& error) {
        throw InputError(fmt::format("the picture {} {}", name, error.cause()));
    }
}

std::shared_ptr<const LessonPicture> loadPicture(const std::filesystem::path& path) {
    const std::string name = inQuotes(path.filename().string());
    if (std::filesystem::file_size(path) > mostPictureBytes) {
        throw InputError(
            fmt::format("the picture {} is larger than {} MB", name, mostPictureBytes / 1'000'000));
    }
    return decodePicture(QByteArray::fromStdString(loadBytes(path)), name);
}

} // namespace ghostwalk
