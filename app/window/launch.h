#pragma once

#include "app/session/request.h"

namespace ghostwalk {

struct LaunchOptions {
    /// A path or a sample's name; empty for the first sample.
    std::string file;
    ReadOptions reading;
    /// Its `pickStep` is about the detour, if one is asked for.
    Request request;
    std::optional<Why> why;
    std::vector<std::string> probed;
};

/// Opens the window and runs until it closes. Throws InputError if there is no display.
int launchWindow(const LaunchOptions& options);

} // namespace ghostwalk
