#pragma once

#include "render/publish/course_notices.h"
#include "render/publish/files.h"
#include "render/teaching/course/places.h"
#include "tests/render/laid_out.h"

#include <QTemporaryDir>

namespace ghostwalk::test {

class OwnLessons : public testing::Test {
protected:
    OwnLessons() : inner(std::filesystem::path(folder.path().toStdString()) / "course") {
        std::filesystem::create_directories(inner / "my graphs");
        writeFile(folder.filePath("secret.dot"), "graph { a -- b }");
        writeFile(folder.filePath("course/my graphs/own - 1.dot"), readResource("samples/first-ghost.dot"));
    }

    [[nodiscard]] Course read(const std::string& text) const { return parseCourse(text, "l.md", inner); }
    [[nodiscard]] std::string mistakeIn(const std::string& text) const {
        return refusal([&] {
            const Course course = read(text);
            LessonRuns(course, {}).check();
        });
    }
    /// With each formula as ‹its TeX›.
    static std::string legible(const std::string& html) {
        return withFormulasAs(html,
                              [](const Tex& formula) { return "‹" + formula.macros + formula.body() + "›"; });
    }
    [[nodiscard]] std::string htmlOf(const std::string& markdown) const {
        return legible(read("## A\n" + markdown).lessons.at(0).parts.at(0).text);
    }
    [[nodiscard]] std::string noticesIn(const std::string& text) const {
        EXPECT_EQ(mistakeIn(text), "accepted");
        return join(noticesOn(read(text)), "\n");
    }

    QTemporaryDir folder;
    std::filesystem::path inner;
};

} // namespace ghostwalk::test
