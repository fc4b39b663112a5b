#include "tests/support/fixtures.h"

#include <regex>

namespace ghostwalk::test {

namespace {

/// A file may include from its own entry and from those before it.
constexpr std::array includeOrder{"engine/base/",
                                  "engine/model/",
                                  "engine/proofs/lemmas.h",
                                  "engine/cuts/",
                                  "engine/lp/",
                                  "engine/rounding/",
                                  "engine/methods/",
                                  "engine/reductions/",
                                  "engine/run/",
                                  "engine/analysis/",
                                  "engine/proofs/",
                                  "engine/examples/",
                                  "engine/formats/",
                                  "render/scene/",
                                  "render/teaching/content/",
                                  "render/teaching/story/",
                                  "render/teaching/runs/common/",
                                  "render/teaching/runs/rounding/",
                                  "render/teaching/runs/methods/",
                                  "render/teaching/runs/reduction/",
                                  "render/teaching/runs/",
                                  "render/teaching/topics/",
                                  "render/teaching/tasks/",
                                  "render/teaching/markdown/",
                                  "render/teaching/course/",
                                  "render/drawing/formulas/",
                                  "render/drawing/geometry/",
                                  "render/drawing/layout/",
                                  "render/drawing/frame/",
                                  "render/drawing/picture/",
                                  "render/drawing/backends/",
                                  "render/publish/",
                                  "app/session/",
                                  "app/widgets/",
                                  "app/panels/",
                                  "app/editor/",
                                  "app/dialogs/",
                                  "app/window/",
                                  "app/cli/",
                                  "app/"};

std::ptrdiff_t entryOf(const std::string& path) {
    return std::ranges::find_if(includeOrder, [&](const char* prefix) { return path.starts_with(prefix); }) -
           includeOrder.begin();
}

} // namespace

TEST(Includes, RunOneWay) {
    const std::regex include("#include \"([^\"]+)\"");
    int checked = 0;
    for (const char* const top : {"engine", "render", "app"}) {
        for (const auto& file : std::filesystem::recursive_directory_iterator(sourcePath(top))) {
            const std::string text = file.is_regular_file() ? readFile(file.path()) : "";
            const std::string path = file.path().lexically_relative(sourcePath("")).string();
            for (std::sregex_iterator found(text.begin(), text.end(), include), end; found != end; ++found) {
                EXPECT_LE(entryOf(found->str(1)), entryOf(path)) << path << " includes " << found->str(1);
                EXPECT_FALSE(path.starts_with("render/drawing/") &&
                             found->str(1).starts_with("render/teaching/"))
                    << path;
                ++checked;
            }
        }
    }
    EXPECT_GT(checked, 300);
}

} // namespace ghostwalk::test
