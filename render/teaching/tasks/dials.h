#pragma once

#include "engine/base/containers.h"
#include "render/teaching/tasks/brief.h"

/// What the tasks with sliders share.
namespace ghostwalk::goal {

/// The values of a slider's stops.
struct Range {
    Rational from;
    Rational step;
    int count = 0;

    [[nodiscard]] Rational at(int stop) const { return from + step * stop; }
    [[nodiscard]] input::Sliders::Slider slider(std::string name) const {
        return {std::move(name), mapped(indices(count), [&](int stop) { return at(stop).str(); })};
    }
};

/// A sheet with one line of arithmetic at its foot.
Illustration withLine(Board board, double height, const Prose& line);
/// Two dropped vertices u and v, which together are the set S.
Board twoCorners(const Prose& bundle, const Prose& fromU, const Prose& fromV, const Prose& aroundS);

} // namespace ghostwalk::goal
