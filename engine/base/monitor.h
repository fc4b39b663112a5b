#pragma once

#include <functional>
#include <stdexcept>
#include <stop_token>
#include <string>

namespace ghostwalk {

struct Cancelled : std::runtime_error {
    Cancelled() : std::runtime_error("cancelled") {}
};

/// Lets the caller of a long computation watch and cancel it. The default does neither.
struct Monitor {
    std::stop_token stop;
    std::function<void(const std::string&)> onProgress;

    /// Throws Cancelled once a stop has been requested.
    void check() const {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
    }
    void report(const std::string& activity) const {
        check();
        if (onProgress) {
            onProgress(activity);
        }
    }
    /// For inner computations, whose progress would only be noise.
    [[nodiscard]] Monitor silent() const { return {stop, {}}; }
};

} // namespace ghostwalk
