#include "render/teaching/tasks/bound_task.h"

#include "engine/base/containers.h"
#include "render/teaching/runs/common/state_scene.h"
#include "render/teaching/runs/rounding/probe_words.h"

namespace ghostwalk {

BoundTask::BoundTask(std::shared_ptr<const Run> run, VertexSet cut)
    : run_(std::move(run)), last_(run_->rounding.value(), sizeOf(run_->rounding.value().steps)),
      cut_(std::move(cut)) {}

std::string BoundTask::prompt(Medium /*medium*/) const {
    const auto named = [&](const VertexSet& set) { return setName(set, last_.input().names); };
    return fmt::format(
        "This is the result z of another run at K = {}. On the way it contracted {}. Take the cut around {}.",
        last_.level(), listed(mapped(last_.contractions(), named), 12), named(cut_));
}

Verdict BoundTask::judge(const Answer& answer) const {
    const bool right = answer.number == Rational(last_.level() - boundOnCut(last_, cut_).loss);
    return {right ? Verdict::Kind::Right : Verdict::Kind::Wrong,
            "The cut around " + setName(cut_, last_.input().names), narrateResultProbe(last_, cut_).text};
}

std::optional<Exercise> BoundTask::onPaper() const {
    StateScene asked(*run_, last_, {.original = true, .result = true, .outlined = true});
    StateScene answered = asked;
    answered.showCut(cut_, Tone::Probe);
    const Verdict key = judge({});
    return Exercise{
        "Bound this cut",
        {asked.finish(),
         {prompt(Medium::Paper),
          "Which contracted sets does it cross? Does the proof promise K − 4, K − 8 or K − 9 edges for it? "
          "How many does z have?"}},
        {answered.finish(), {key.heading + ": " + key.text.plain}}};
}

} // namespace ghostwalk
