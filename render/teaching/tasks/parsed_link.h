#pragma once

#include "engine/formats/fields.h"
#include "engine/run/run.h"

#include <map>

namespace ghostwalk {

/// "kind:subject?name=value&name=value", as a lesson writes its links and its tasks.
class ParsedLink {
public:
    explicit ParsedLink(const std::string& link);

    /// Throws InputError for any other setting.
    void allowOnly(const std::vector<std::string>& names) const;
    [[nodiscard]] std::optional<Field> get(const std::string& name) const;

    std::string kind;
    std::string subject;

private:
    std::map<std::string, std::string> settings_;
};

/// From a list with commas. Throws InputError.
VertexSet verticesNamed(const std::string& list, const Run& run);

} // namespace ghostwalk
