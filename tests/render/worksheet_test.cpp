#include "render/publish/worksheets/exercises.h"
#include "tests/render/laid_out.h"

#include <regex>

namespace ghostwalk::test {

TEST(Worksheets, DifferForEachStudentAndRepeatForASeed) {
    const std::vector<Worksheet> sheets = makeWorksheets(4, 2);
    const auto edgesOf = [](const Exercise& exercise) { return exercise.question.picture.plan->edges; };
    EXPECT_NE(edgesOf(sheets.at(0).at(0)), edgesOf(sheets.at(1).at(0)));
    EXPECT_NE(edgesOf(sheets.at(0).at(0)), edgesOf(sheets.at(0).at(1)));
    EXPECT_EQ(makeWorksheets(4, 1).at(0).at(1).answer.paragraphs, sheets[0][1].answer.paragraphs);

    for (const Worksheet& sheet : sheets) {
        const Scene& first = sheet[1].question.picture.scene;
        EXPECT_TRUE(first.regions.empty() && first.badges.empty()) << "the picture gives the move away";
        EXPECT_THAT(joined(sheet[1].answer.paragraphs, " ").plain,
                    testing::ContainsRegex("got a ghost\\.|it was dropped"));
        EXPECT_THAT(sheet.at(3).title, HasSubstr("gadget"));

        // Counted from the question's own words and picture, as a student would.
        std::smatch asked;
        ASSERT_TRUE(std::regex_search(sheet[2].question.paragraphs[0].plain, asked,
                                      std::regex("cut around \\{([^}]*)\\}")));
        const Scene& scene = sheet[2].question.picture.scene;
        const auto inside = [&](int node) {
            return asked.str(1).find(scene.nodes[node].names.front()) != std::string::npos;
        };
        int across = 0;
        for (const SceneEdge& edge : scene.edges) {
            across += inside(edge.from) != inside(edge.to) ? std::stoi(edge.label) : 0;
        }
        EXPECT_THAT(joined(sheet[2].answer.paragraphs, " ").plain,
                    HasSubstr(fmt::format("z has {} edges across", across)));
    }
}

} // namespace ghostwalk::test
