#pragma once

#include "engine/formats/reading.h"

namespace ghostwalk {

class Glance;
enum class Likeness;

/// All that is known of a format. The help, the file dialog and the messages are made from these rows.
struct FormatRow {
    Format format;
    /// Its name for --as.
    std::string_view keyword;
    /// As in "Read as …".
    std::string_view name;
    std::vector<std::string_view> extensions;
    Likeness (*recognise)(const Glance&);
    /// Null for a saved run, which is more than a graph.
    Reading (*read)(std::string_view text, const ReadOptions&);
    /// Whether a notice says that a file was read so. The formats that everyone knows by sight go without.
    bool announced = true;
};

/// Formats with a mark of their own come first.
const std::vector<FormatRow>& formatTable();
const FormatRow& rowOf(Format format);
/// Throws InputError, listing the keywords, if there is no such format.
Format parseFormat(std::string_view keyword);
/// "dot, tsplib, …"
std::string formatKeywords();

} // namespace ghostwalk
