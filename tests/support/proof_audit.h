#pragma once

#include "engine/formats/dot_writer.h"
#include "engine/proofs/iteration.h"
#include "tests/support/fixtures.h"
#include "tests/support/oracle.h"

#include <map>

namespace ghostwalk::test {

/// How often a property test reached each case of a proof.
class Tally {
public:
    void count(const std::string& name, bool reached = true) { counts_[name] += reached ? 1 : 0; }

    /// Also puts the counts into the test's report.
    void expectAtLeast(const std::map<std::string, int>& least) {
        for (const auto& [name, wanted] : least) {
            testing::Test::RecordProperty(name, counts_[name]);
            EXPECT_GE(counts_[name], wanted) << name;
        }
    }

private:
    std::map<std::string, int> counts_;
};

inline Oracle oracleAfter(const Rounding& rounding, int stepCount) {
    Oracle oracle(*rounding.input);
    for (int at = 0; at < stepCount; ++at) {
        EXPECT_EQ(oracle.apply(rounding.steps[at]), "");
    }
    return oracle;
}

inline void forLivelyRuns(std::uint64_t seed, int trials, const std::function<void(const Run&)>& audit) {
    Random random(seed);
    for (int trial = 0; trial < trials && !testing::Test::HasFailure(); ++trial) {
        const Run run = livelyRun(random, trial);
        SCOPED_TRACE(fmt::format("trial {}\n{}", trial, writeDot(*run.instance)));
        audit(run);
    }
}

/// Each iteration, with the oracle in the same state.
inline void forIterations(const Rounding& rounding,
                          const std::function<void(const Iteration&, const Oracle&)>& audit) {
    Oracle oracle(*rounding.input);
    int applied = 0;
    findIteration(rounding, [&](const Iteration& now) {
        for (; applied < now.stepCount; ++applied) {
            EXPECT_EQ(oracle.apply(rounding.steps[applied]), "");
        }
        SCOPED_TRACE(fmt::format("iteration {}", now.number));
        audit(now, oracle);
        return testing::Test::HasFailure();
    });
}

inline bool cross(Mask first, Mask second) {
    return (first & second) != 0 && (first & ~second) != 0 && (second & ~first) != 0;
}

} // namespace ghostwalk::test
