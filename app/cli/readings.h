#pragma once

#include "engine/formats/document.h"

namespace ghostwalk {

/// As openDocument, but where the user must choose, the message names the option.
Document openOnCommandLine(const std::string& pathOrSample, const ReadOptions& options);
/// The document's notices, and the options that they lead to.
std::vector<std::string> noticesOnCommandLine(const Document& document);

std::string writeReading(const Document& document);
std::string writeReadingJson(const Document& document);

} // namespace ghostwalk
