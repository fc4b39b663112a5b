#include "engine/examples/generators.h"
#include "render/drawing/backends/svg.h"
#include "render/publish/slides.h"
#include "render/publish/web/course_page.h"
#include "render/publish/web/run_page.h"
#include "tests/render/laid_out.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace ghostwalk::test {

namespace {

/// No word, name, number or sign is left.
std::string garbled(const std::string& words) {
    return std::string(words.size(), 'x');
}

/// The same story with every title, sentence and legend reworded.
class Reworded final : public Story {
public:
    explicit Reworded(std::shared_ptr<const Story> story)
        : Story(story->sharedRun(), story->topic()), story_(std::move(story)) {
        for (StepInfo step : story_->steps()) {
            step.title = garbled(step.title);
            step.section = garbled(step.section);
            addStep(step);
        }
    }

    [[nodiscard]] std::string summary() const override { return garbled(story_->summary()); }
    [[nodiscard]] Narration narrate(int step, const View& view) const override {
        Narration words = story_->narrate(step, view);
        words.heading = garbled(words.heading);
        words.text.plain = garbled(words.text.plain);
        return words;
    }
    [[nodiscard]] Scene scene(int step, const View& view) const override {
        Scene scene = story_->scene(step, view);
        for (LegendEntry& entry : scene.legend) {
            entry.meaning = garbled(entry.meaning);
            entry.values = garbled(entry.values);
        }
        return scene;
    }
    [[nodiscard]] LayoutPlan layoutPlan() const override { return story_->layoutPlan(); }
    [[nodiscard]] QJsonObject facts() const override { return story_->facts(); }
    using Story::describe;
    [[nodiscard]] std::string describe(int /*step*/, const View& /*view*/, EdgeKey /*edge*/) const override {
        return {};
    }

private:
    std::shared_ptr<const Story> story_;
};

void expectSameGraphs(const LaidOutStory& told) {
    const Reworded reworded(told.story);
    const auto graphOf = [&](const Story& story, int step) {
        Page page = makePage(story, step, {}, told.layout);
        std::erase_if(page.layers, [](const Layer& layer) { return layer.name != "graph"; });
        page.title.clear();
        return toSvg(page);
    };
    for (const int step : told.story->keySteps({})) {
        EXPECT_EQ(graphOf(reworded, step), graphOf(*told.story, step))
            << told.story->title() << ", step " << step + 1;
    }
}

std::string storyNamesIn(const std::string& page) {
    const QString data =
        QString::fromStdString(page).section(R"(type="application/json">)", 1).section("</script>", 0, 0);
    std::vector<std::string> names;
    for (const QJsonValue story : QJsonDocument::fromJson(data.toUtf8())["stories"].toArray()) {
        // One such as ratio-4-1 has an address of its own, beside the released ones.
        if (const QString name = story["name"].toString();
            !name.contains(QRegularExpression("-\\d+-\\d+$"))) {
            names.push_back(fmt::format("{}:{}", name.toStdString(), story["total"].toInt()));
        }
    }
    return join(names, " ");
}

} // namespace

TEST(Rewording, ChangesNoGeometry) {
    for (const char* const name : {"first-ghost", "thirty-towns", "tap-tree", "subset-ghost"}) {
        expectSameGraphs(laidOut(openSample(name)));
    }
    const LaidOutStory large =
        layOut(std::make_shared<const ghostwalk::Run>(solveInstance(largeLivelyMap())));
    expectSameGraphs(large);
    expectSameGraphs(laidOutProof(large, "drop"));
}

TEST(Rewording, ChangesNoAddress) {
    const auto run = std::make_shared<const ghostwalk::Run>(solve(openSample("first-ghost")));
    for (const Topic* const topic : topics()) {
        const Detour detour = findDetour(run, {topic}, Reach::Samples);
        Detour reworded{std::make_shared<const Reworded>(detour.story), detour.why, garbled(detour.remark),
                        detour.askedWithGhosts};
        EXPECT_EQ(reworded.identity(), detour.identity());
        for (const StepInfo& step : detour.story->steps()) {
            reworded.why.stepId = step.id;
            EXPECT_EQ(reworded.story->steps()[reworded.firstStep()].id, step.id);
            EXPECT_THAT(step.id, testing::MatchesRegex("[a-z0-9-]+")) << topic->keyword << ": " << step.title;
        }
    }
}

/// Each line of the file is a sample or the course, and then each story of its page with its length.
TEST(Rewording, ThePagesKeepTheirReleasedAddresses) {
    const std::string released = readFile(sourcePath("tests/data/released/addresses-953377e.txt"));
    for (const QString& line : QString::fromStdString(released).split('\n', Qt::SkipEmptyParts)) {
        const std::string name = line.section(' ', 0, 0).toStdString();
        const auto pageOfRun = [&] {
            const LaidOutStory run = laidOut(openSample(name));
            return toHtml(run, run.story->eventfulSteps());
        };
        const std::string page =
            name.ends_with(".md") ? toHtml(loadCourse(sourcePath("tests/data/saved/" + name))) : pageOfRun();
        const QStringList now = QString::fromStdString(storyNamesIn(page)).split(' ');
        const QStringList then = line.section(' ', 1).split(' ');
        ASSERT_EQ(now.size(), then.size()) << name;
        for (int at = 0; at < now.size(); ++at) {
            // The bound has further steps at its end.
            const bool hasGrown = now[at].startsWith("bound") &&
                                  now[at].section(':', 0, 0) == then[at].section(':', 0, 0) &&
                                  now[at].section(':', 1).toInt() > then[at].section(':', 1).toInt();
            EXPECT_TRUE(hasGrown || now[at] == then[at]) << name << ' ' << now[at].toStdString();
        }
    }
}

} // namespace ghostwalk::test
