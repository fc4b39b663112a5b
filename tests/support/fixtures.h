#pragma once

#include "engine/base/containers.h"
#include "engine/base/random.h"
#include "engine/base/text.h"
#include "engine/formats/document.h"

#include <gmock/gmock.h>

namespace ghostwalk {

inline void PrintTo(const Rational& value, std::ostream* out) {
    *out << value.str();
}

namespace test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

std::string readFile(const std::filesystem::path& path);
std::filesystem::path sourcePath(const std::string& relative);

Document sample(const std::string& name);
Document parse(const std::string& text, const std::string& fileName = "g");
Run solveText(const std::string& dot, const RunOptions& options = {});
Run solveInstance(const Instance& instance, const RunOptions& options = {});

/// The text of the InputError that `work` throws, or "accepted".
std::string refusal(const std::function<void()>& work);

/// The vertices with these one-letter names.
VertexSet named(const Instance& instance, std::string_view letters);
/// The relaxations of a run, as in "drop:a contract:ae ghost:r-a".
std::string movesOf(const Run& run);

/// With a few costs and bounds changed, and perhaps the root.
Instance perturbed(Instance instance, Random& random);

/// An instance of at most 11 vertices whose run has a relaxation. Plain random ones are nearly always
/// integral at once, so most are samples with some costs and bounds changed; the rest round a random y, often
/// at a low level.
Instance livelyInstance(Random& random);
/// A run of such an instance, or of one near those that reach the proofs' rare cases. By turns it has ghosts
/// or none, and from some point on takes its moves at random or not.
Run livelyRun(Random& random, int trial);

} // namespace test
} // namespace ghostwalk
