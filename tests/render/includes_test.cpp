#include "tests/support/fixtures.h"

#include <regex>

namespace ghostwalk::test {

namespace {

/// A file may include from its own entry and from those before it.
constexpr std::array includeOrder{"engine/",
                                  "render/content/",
                                  "render/scene/",
                                  "render/story/",
                                  "render/stories/common/",
                                  "render/stories/proofs/",
                                  "render/stories/rounding/",
                                  "render/stories/methods/",
                                  "render/stories/hardness/",
                                  "render/stories/map/",
                                  "render/stories/",
                                  "render/geometry/",
                                  "render/layout/",
                                  "render/frame/",
                                  "render/picture/",
                                  "render/export/",
                                  "render/",
                                  "app/"};

std::ptrdiff_t entryOf(const std::string& path) {
    return std::ranges::find_if(includeOrder, [&](const char* prefix) { return path.starts_with(prefix); }) -
           includeOrder.begin();
}

} // namespace

TEST(Includes, RunOneWay) {
    const std::regex include("#include \"([^\"]+)\"");
    int checked = 0;
    for (const char* const top : {"engine", "render"}) {
        for (const auto& file : std::filesystem::recursive_directory_iterator(sourcePath(top))) {
            const std::string text = file.is_regular_file() ? readFile(file.path()) : "";
            const std::string path = file.path().lexically_relative(sourcePath("")).string();
            for (std::sregex_iterator found(text.begin(), text.end(), include), end; found != end; ++found) {
                EXPECT_LE(entryOf(found->str(1)), entryOf(path)) << path << " includes " << found->str(1);
                ++checked;
            }
        }
    }
    EXPECT_GT(checked, 300);
}

} // namespace ghostwalk::test
