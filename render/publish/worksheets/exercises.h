#pragma once

#include "render/publish/staging.h"

namespace ghostwalk {

/// A question on a picture, and its answer on another.
struct Exercise {
    struct Side {
        Scene scene;
        std::vector<std::string> paragraphs;
    };

    std::string title;
    Side question;
    Side answer;
    StagedStory run{};
};

/// One student's exercises. Each has a graph of its own, since one picture of a run gives another away.
using Worksheet = std::vector<Exercise>;

/// No two exercises are on the same graph. Equal seeds give equal sheets, and a larger count only adds to
/// them.
std::vector<Worksheet> makeWorksheets(std::uint64_t seed, int count, const Monitor& monitor = {});

} // namespace ghostwalk
