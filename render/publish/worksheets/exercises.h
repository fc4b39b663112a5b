#pragma once

#include "render/teaching/tasks/task.h"

namespace ghostwalk {

/// A task as paper shows it: a question on a picture, and its answer on another.
struct Exercise {
    struct Side {
        Illustration picture;
        std::vector<Prose> paragraphs;
    };

    std::string title;
    Side question;
    Side answer;
};

/// The answer has the engine's verdict on one solution, and lists the others.
Exercise onPaper(std::string title, const Task& task, const Prose& reminder);

/// One student's exercises. Each has a graph of its own, since one picture of a run gives another away.
using Worksheet = std::vector<Exercise>;

/// No two roundings are on the same graph. Equal seeds give equal sheets, and a larger count only adds to
/// them.
std::vector<Worksheet> makeWorksheets(std::uint64_t seed, int count, const Monitor& monitor = {});

} // namespace ghostwalk
