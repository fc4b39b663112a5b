#pragma once

#include "render/teaching/tasks/task.h"

namespace ghostwalk {

/// A question with answers to pick from.
class ChoiceTask final : public Task {
public:
    struct Option {
        std::string text;
        bool right = false;
        /// Why it is right or wrong, as HTML.
        std::string reply{};
    };

    explicit ChoiceTask(std::vector<Option> options) : options_(std::move(options)) {}

    /// The lesson has the words.
    [[nodiscard]] std::string prompt(Medium /*medium*/) const override { return {}; }
    [[nodiscard]] Verdict judge(const Answer& answer) const override {
        const Option& picked = options_.at(std::ranges::find(answer.counts, 1) - answer.counts.begin());
        return {picked.right ? Verdict::Kind::Right : Verdict::Kind::Wrong,
                picked.right ? "Right." : "Not quite.",
                {},
                picked.reply};
    }
    [[nodiscard]] Answer picking(int option) const {
        Answer answer{.counts = std::vector<int>(options_.size())};
        answer.counts.at(option) = 1;
        return answer;
    }

private:
    std::vector<Option> options_;
};

} // namespace ghostwalk
