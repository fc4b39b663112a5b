#include "render/teaching/tasks/parsed_link.h"

#include "engine/base/containers.h"
#include "render/teaching/topics/detours.h"

#include <QUrl>

namespace ghostwalk {

ParsedLink::ParsedLink(const std::string& link) {
    const QString text = qs(link);
    const auto decoded = [](const QString& part) {
        return QUrl::fromPercentEncoding(part.toUtf8()).toStdString();
    };
    kind = text.contains(':') ? text.section(':', 0, 0).toLower().toStdString() : "";
    subject = decoded(text.section(':', 1).section('?', 0, 0));
    for (const QString& pair : text.section('?', 1).split('&', Qt::SkipEmptyParts)) {
        settings_[pair.section('=', 0, 0).trimmed().toLower().toStdString()] =
            decoded(pair.section('=', 1).trimmed());
    }
}

void ParsedLink::allowOnly(const std::vector<std::string>& names) const {
    for (const auto& [name, value] : settings_) {
        if (!includes(names, name)) {
            throw InputError(fmt::format("a link to “{}:” has no setting {}; it takes {}", kind,
                                         inQuotes(name), listed(names, 12)));
        }
    }
}

std::optional<Field> ParsedLink::get(const std::string& name) const {
    const auto found = settings_.find(name);
    return found == settings_.end() ? std::nullopt : std::optional(Field{name, found->second});
}

VertexSet verticesNamed(const std::string& list, const Run& run) {
    return probedVertices(run, mapped(qs(list).split(',', Qt::SkipEmptyParts),
                                      [](const QString& name) { return name.trimmed().toStdString(); }));
}

} // namespace ghostwalk
