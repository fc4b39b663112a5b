#include "render/teaching/content/resources.h"

#include "engine/base/text.h"
#include "engine/formats/fields.h"

#include <QFile>

#include <mutex>

// Qt's macro works only outside a namespace. The call keeps the linker from dropping the resources.
static void linkResources() {
    Q_INIT_RESOURCE(resources);
}

namespace ghostwalk {

std::string readResource(const std::string& name) {
    static std::once_flag linked;
    std::call_once(linked, linkResources);
    QFile file(":/" + QString::fromStdString(name));
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::logic_error("no resource is called " + name);
    }
    return file.readAll().toStdString();
}

const std::vector<Sample>& samples() {
    static const std::vector<Sample> all = [] {
        std::vector<Sample> listed;
        const std::string index = readResource("samples/index.txt");
        std::string shelf;
        Lines lines(index);
        while (const auto line = lines.next()) {
            if (line->starts_with('#')) {
                shelf = trimmed(line->substr(1));
            } else {
                listed.push_back({std::string(*line), shelf});
            }
        }
        return listed;
    }();
    return all;
}

bool isSample(const std::string& name) {
    return std::ranges::any_of(samples(), [&](const Sample& sample) { return sample.name == name; }) ||
           (name.starts_with("course/") && name.find('.') == std::string::npos &&
            QFile::exists(QString::fromStdString(":/samples/" + name + ".dot")));
}

Document openSample(const std::string& name, const ReadOptions& options) {
    return readDocument(readResource("samples/" + name + ".dot"), name, options);
}

std::string bytesOf(const std::string& pathOrSample) {
    std::error_code unknown;
    const auto status = std::filesystem::status(pathOrSample, unknown);
    // A folder of exported frames is likely to bear its sample's name.
    if (isSample(pathOrSample) && (!exists(status) || is_directory(status))) {
        return readResource("samples/" + pathOrSample + ".dot");
    }
    if (status.type() == std::filesystem::file_type::not_found &&
        pathOrSample.find_first_of("./") == std::string::npos) {
        throw InputError("there is no such file or sample; “ghostwalk samples” lists the samples", 0,
                         pathOrSample);
    }
    return loadBytes(pathOrSample);
}

Document openDocument(const std::string& pathOrSample, const ReadOptions& options) {
    return readDocument(bytesOf(pathOrSample), pathOrSample, options);
}

} // namespace ghostwalk
