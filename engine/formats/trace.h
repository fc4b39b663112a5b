#pragma once

#include "engine/formats/document.h"

namespace ghostwalk {

struct TraceOptions {
    /// Add the positive duals to every solve.
    bool certificates = false;
    SavedView view{};
};

/// A finished run as JSON: the trace of docs/formats.md. The document is the one that the run came from.
std::string writeTrace(const Run& run, const Document& document, const TraceOptions& options = {});

/// Returns a trace's instance, and fills in the document's `saved` and `tsplibText`. Nothing is checked
/// against the algorithm until the run is replayed.
Instance readTrace(std::string_view text, Document& document);
Instance readTrace(std::string_view text, Document& document, const Monitor& monitor);

/// Throws InputError if a replayed run does not come out as its trace said.
void checkClaims(const SavedRun& saved, const Run& replayed);

} // namespace ghostwalk
