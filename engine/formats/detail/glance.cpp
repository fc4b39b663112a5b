#include "engine/formats/detail/glance.h"

#include "engine/base/text.h"
#include "engine/formats/detail/scanner.h"
#include "engine/formats/table_shape.h"

namespace ghostwalk {

std::string_view afterComments(std::string_view text) {
    while (true) {
        text = text.substr(std::min(text.find_first_not_of(" \t\n\f\v"), text.size()));
        const std::string_view end = text.starts_with("/*") ? "*/" : "\n";
        if (!text.starts_with('#') && !text.starts_with("//") && !text.starts_with("/*")) {
            return text;
        }
        const auto found = text.find(end, 1);
        text = found == std::string_view::npos ? "" : text.substr(found + end.size());
    }
}

Glance::Glance(std::string_view text, const Monitor& monitor)
    : text_(text), monitor_(monitor), head_(lowered(afterComments(text).substr(0, 1U << 14U))) {}

const Glance::AsTable& Glance::asTable() const {
    if (!table_) {
        const char separator = chooseSeparator(text_);
        Rows rows = sampleRows(text_, separator);
        const bool namesEnds = findNamedHeader(rows, separator).has_value();
        std::erase_if(rows, isRemark);
        table_ = {std::move(rows), countRows(text_), namesEnds};
    }
    return *table_;
}

bool Glance::fits(Reading (*read)(std::string_view, const ReadOptions&)) const {
    try {
        read(text_, {{}, monitor_});
        return true;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace ghostwalk
