#pragma once

#include "engine/formats/document.h"

namespace ghostwalk {

/// A file of resources/ or samples/, compiled into the program.
std::string readResource(const std::string& name);

struct Sample {
    /// What opens it on the command line.
    std::string name;
    /// Its heading in the gallery.
    std::string shelf;
};

/// In the gallery's order. A sample's title and what it teaches are its own label and comment.
const std::vector<Sample>& samples();
/// Also true of the course's own graphs, such as "course/hub", which the gallery leaves out.
bool isSample(const std::string& name);
constexpr const char* firstSample = "first-ghost";

/// A file if there is one at that path, else the sample of that name. Throws InputError.
std::string bytesOf(const std::string& pathOrSample);
Document openDocument(const std::string& pathOrSample, const ReadOptions& options = {});
Document openSample(const std::string& name, const ReadOptions& options = {});

} // namespace ghostwalk
