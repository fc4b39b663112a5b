#pragma once

#include "render/teaching/tasks/task.h"

namespace ghostwalk {

// The questions whose words and answers a lesson's author gives.

struct WrittenOption {
    /// Both as HTML.
    std::string text;
    bool right = false;
    std::string reply{};
};

/// If several are right, all of them must be ticked.
Task choiceAmong(const std::vector<WrittenOption>& options);
/// `reply` follows the right number.
Task numberThatIs(const Rational& answer, const std::string& reply);

} // namespace ghostwalk
