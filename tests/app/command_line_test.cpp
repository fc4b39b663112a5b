#include "app/cli/commands.h"
#include "app/cli/options.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/topics/detours.h"
#include "tests/support/fixtures.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <fstream>
#include <set>
#include <sstream>

namespace ghostwalk::test {

namespace {

struct Outcome {
    int status = 0;
    std::string out;
    std::string errors;
};

Outcome command(const std::string& line) {
    std::ostringstream out;
    std::ostringstream errors;
    const int status = runCommandLine(
        mapped(splitWords(line), [](std::string_view word) { return std::string(word); }), out, errors);
    return {status, out.str(), errors.str()};
}

} // namespace

TEST(CommandLine, CompareListsEveryMethodOrWhyItCannotStart) {
    EXPECT_THAT(command("compare prism -k 5").out,
                testing::ContainsRegex("round-up +371 +1.469 .*exact +269 +1.065 +5 +the optimum"));
    EXPECT_THAT(command("compare infeasible").out,
                HasSubstr("cannot start: the LP at k + 10 = 12 has no solution"));
    EXPECT_THAT(command("compare prism -k 5 --json").out, HasSubstr(R"("baseline": "505/2")"));
    EXPECT_THAT(command("compare tap-star").errors, HasSubstr("no choice of method"));
    EXPECT_THAT(command("solve prism --method best").errors, HasSubstr("the methods are ghost, plain"));
}

TEST(CommandLine, SolvePrintsAnAccountOrATrace) {
    const Outcome account = command("solve first-ghost");
    EXPECT_EQ(std::pair(account.status, account.errors), std::pair(0, std::string()));
    EXPECT_THAT(account.out,
                testing::AllOf(HasSubstr("10. Ghost on {a, e} – r"), HasSubstr("Cost 427, connectivity 13")));
    const Outcome trace = command("solve --json prism -k 2 --root=c --certificates");
    EXPECT_THAT(trace.out, testing::AllOf(HasSubstr(R"("lp_value":"606")"), HasSubstr(R"("root":3)"),
                                          HasSubstr(R"("duals":)")));
    EXPECT_THAT(command("solve first-ghost --problem ecsm").errors, HasSubstr("upper bounds play no part"));
}

TEST(CommandLine, SolvePrintsADecimalCostAsADecimalAndOffersALivelierK) {
    const QTemporaryDir scratch;
    writeFile(scratch.filePath("one.dot"), "graph { a -- b [cost=0.35] }");
    EXPECT_THAT(command("solve -k 3 " + scratch.filePath("one.dot").toStdString()).out,
                HasSubstr("Cost 4.55, connectivity 13"));
    EXPECT_THAT(command("solve thirty-towns -k 3").errors, HasSubstr("With -k 4 there is."));
}

TEST(CommandLine, ExitsWithOneIfInfeasibleAndTwoForBadInput) {
    EXPECT_EQ(command("solve infeasible --json").status, 1);
    for (const char* const line :
         {"solve", "solve nothing", "solve prism -k 0", "solve prism -k 2.5", "solve prism --bogus",
          "solve prism extra", "solve prism --certificates", "solve prism --seed -1", "export prism",
          "export prism -o x --step 99", "export prism -o x --step 5-2", "export prism -o x --format gif",
          "export prism -o x --probe q", "export prism -o x.lp --step 1", "find -n 3", "slove prism"}) {
        const Outcome outcome = command(line);
        EXPECT_EQ(std::pair(outcome.status, outcome.out), std::pair(2, std::string())) << line;
        EXPECT_TRUE(outcome.errors.starts_with("ghostwalk: ")) << line;
    }
}

TEST(CommandLine, ExportsOneStepARangeOrTheKeySteps) {
    const QTemporaryDir scratch;
    const std::string folder = scratch.path().toStdString();
    EXPECT_EQ(command("export first-ghost --step 9-11 --format tikz -o " + folder + "/range").status, 0);
    EXPECT_EQ(QDir(scratch.filePath("range")).entryList(QDir::Files),
              QStringList({"step-09.tex", "step-10.tex", "step-11.tex"}));
    command("export first-ghost --step key -o " + folder + "/key");
    EXPECT_EQ(QDir(scratch.filePath("key")).entryList(QDir::Files).size(), 10);
    command("export first-ghost --step 4 --probe a,e -o " + folder + "/probe.svg");
    EXPECT_THAT(readFile(folder + "/probe.svg"), HasSubstr("The cut around {a, e}"));
    command("export first-ghost -o " + folder + "/last.svg");
    EXPECT_THAT(readFile(folder + "/last.svg"), HasSubstr("Step 14 of 14"));
}

TEST(CommandLine, ReadShowsTheGraphAndNamesTheOptionThatSettlesADoubt) {
    const std::string folder = sourcePath("tests/data/reading/").string();
    EXPECT_THAT(
        command("read " + folder + "units.csv --json").out,
        HasSubstr(R"({"format":"table","vertices":["a","b","c"],"edges":[{"u":"a","v":"b","cost":"3"})"));
    EXPECT_THAT(command("read " + folder + "dot_label.dot").out,
                HasSubstr("--cost can take one from “label”"));
    const QTemporaryDir scratch;
    const std::string ring = scratch.filePath("ring").toStdString();
    std::filesystem::copy(folder + "metis_ring6.graph", ring);
    EXPECT_THAT(command("solve " + ring).errors, HasSubstr("--as metis or --as counted"));
    EXPECT_EQ(command("export --as metis -o " + ring + ".csv " + ring).status, 0);
    EXPECT_THAT(readFile(ring + ".csv"), HasSubstr("1,2,1,7"));
    EXPECT_THAT(command("read prism --as xls").errors, HasSubstr("the formats are dot"));
}

TEST(CommandLine, WhyPrintsAProofAsTextOrJson) {
    const Outcome text = command("why corners true-barrier --no-ghosts");
    EXPECT_EQ(std::pair(text.status, text.errors), std::pair(0, std::string()));
    EXPECT_THAT(text.out, testing::AllOf(HasSubstr("Both swaps fail"), HasSubstr("35/3 + 35/3 − 12")));
    EXPECT_THAT(command("why corners true-barrier --no-ghosts --json").out,
                testing::AllOf(HasSubstr(R"("a": "17/3")"), HasSubstr(R"("iteration": 3)")));
    EXPECT_THAT(command("why bound nested --probe a,f").out, HasSubstr("K − 8"));
}

TEST(CommandLine, WhySaysWhereATopicApplies) {
    for (const auto& [line, hint] : std::vector<std::pair<std::string, std::string>>{
             {"why drop first-ghost --iteration 3", "“drop” applies at iteration 1"},
             {"why corners true-barrier", "at iteration 3 with --no-ghosts"},
             {"why closure prism", "subset"},
             {"why everything prism", "tokens"}}) {
        const Outcome outcome = command(line);
        EXPECT_EQ(std::pair(outcome.status, outcome.out), std::pair(2, std::string())) << line;
        EXPECT_THAT(outcome.errors, HasSubstr(hint));
    }
}

TEST(CommandLine, ExportCountsStepsWithinAProof) {
    const QTemporaryDir scratch;
    const std::string path = scratch.filePath("proof.svg").toStdString();
    EXPECT_EQ(command("export first-ghost --why drop --step 2 -o " + path).status, 0);
    EXPECT_THAT(readFile(path), testing::AllOf(HasSubstr("Step 2 of 5"), HasSubstr("parts ≤ 2")));
    EXPECT_EQ(command("export first-ghost --why drop --step 6 -o " + path).status, 2);
}

TEST(CommandLine, NoOutputReplacesAnInputOrTheOtherOutput) {
    const QTemporaryDir scratch;
    const std::filesystem::path folder = scratch.path().toStdString();
    const std::map<std::string, std::string> files{{"my.dot", readResource("samples/prism.dot")},
                                                   {"run.json", command("solve prism --json").out},
                                                   {"my.md", "## One\nGraph: my.dot\n"},
                                                   {"step-02.svg", readResource("samples/prism.dot")}};
    for (const auto& [name, text] : files) {
        std::ofstream(folder / name) << text;
    }
    std::filesystem::create_directory_symlink(".", folder / "same");
    std::filesystem::create_symlink("my.md", folder / "soft.html");
    std::filesystem::create_hard_link(folder / "my.dot", folder / "hard.csv");
    std::filesystem::create_symlink("sheets.pdf", folder / "sheets-answers.pdf");
    for (const auto& [line, cause] : std::vector<std::pair<std::string, std::string>>{
             {"export {0}/my.dot -o {0}/same/my.dot", "is an input"},
             {"export {0}/my.dot -o {0}/hard.csv", "is an input"},
             {"export {0}/run.json --format pdf -o {0}/run.json", "is an input"},
             {"export {0}/step-02.svg -o {0}", "is an input"},
             {"course {0}/my.md -o {0}/my.dot", "is an input"},
             {"course {0}/my.md -o {0}/soft.html", "is an input"},
             {"worksheet -o {0}/s.pdf --answers {0}/same/s.pdf", "two files"},
             {"worksheet -o {0}/sheets.pdf", "two files"}}) {
        const Outcome outcome = command(fmt::format(fmt::runtime(line), folder.string()));
        EXPECT_EQ(outcome.status, 2) << line;
        EXPECT_THAT(outcome.errors, HasSubstr(cause)) << line;
    }
    for (const auto& [name, text] : files) {
        EXPECT_EQ(readFile((folder / name).string()), text);
    }
    EXPECT_EQ(QDir(scratch.path()).entryList(QDir::Files | QDir::Hidden).size(), 6);
}

TEST(CommandLine, TheDestinationIsCheckedBeforeTheWork) {
    const QTemporaryDir scratch;
    std::ofstream(scratch.filePath("file").toStdString()) << "x";
    // The graph does not exist, so only a check that comes first can give these causes.
    for (const auto& [line, cause] : std::vector<std::pair<std::string, std::string>>{
             {"export none.dot -o {}/no/a.pdf", "its folder does not exist"},
             {"export none.dot -o {}/no/a.svg", "its folder does not exist"},
             {"export none.dot --step 3 -o {}/no/a", "its folder does not exist"},
             {"export none.dot -o {}/file/frames", "Not a directory"},
             {"export none.dot --format html -o {}", "it is a folder"},
             {"export none.dot -o {}/a.jpg", "no format .jpg"},
             {"course -o {}/a.png", "no format .png"},
             {"worksheet -o {}/a.docx", "no format .docx"},
             {"find -o {}/a.png", "no format .png"}}) {
        EXPECT_THAT(command(fmt::format(fmt::runtime(line), scratch.path().toStdString())).errors,
                    HasSubstr(cause))
            << line;
    }
    for (const char* const rest : {"--step 1-2 -o {}/new/frames.k4", "--step 1 --format svg -o {}/a.jpg"}) {
        EXPECT_EQ(
            command("export prism " + fmt::format(fmt::runtime(rest), scratch.path().toStdString())).status,
            0)
            << rest;
    }
    EXPECT_THAT(command("export prism --format csv -o /dev/full").errors, HasSubstr("the disk is full"));
}

TEST(CommandLine, FindWritesAnInstanceAndSamplesListsThem) {
    EXPECT_THAT(movesOf(solveText(command("find --ghost-after-contraction --seed 3").out)),
                HasSubstr("ghost:"));
    EXPECT_THAT(command("samples").out, HasSubstr("first-ghost       A first ghost."));
}

TEST(CommandLine, TheManualPageHasExactlyTheOptionsAndEveryTopic) {
    const QString manual = QString::fromStdString(readFile(sourcePath("resources/ghostwalk.1"))).remove('\\');
    std::set<std::string> documented;
    for (auto found = QRegularExpression(R"((?<=[ "\[])(--[a-z-]+|-[a-z])\b)").globalMatch(manual);
         found.hasNext();) {
        documented.insert(found.next().captured().toStdString());
    }
    std::set<std::string> accepted{"--help"};
    for (const OptionGroup& group : optionGroups()) {
        std::ranges::transform(group.options, std::inserter(accepted, accepted.end()), &Option::name);
    }
    EXPECT_EQ(documented, accepted);
    for (const Topic* const topic : topics()) {
        EXPECT_THAT(manual.section(".B why", 1).section(".TP", 0, 0).toStdString(),
                    HasSubstr(topic->keyword));
    }
}

TEST(CommandLine, CourseWritesItsLessonsOnceAndNamesAMistakeInThem) {
    const QTemporaryDir folder;
    const std::string lessons = folder.filePath("l.md").toStdString();
    const std::string page = folder.filePath("l.html").toStdString();
    ASSERT_EQ(command("course -o " + lessons).status, 0);
    EXPECT_THAT(readFile(lessons), HasSubstr("## Cuts"));
    std::ofstream(lessons) << "## A\nSample: prism\n[x](step:ghost)\n";
    EXPECT_THAT(command("course -o " + lessons).errors, HasSubstr("this file exists"));
    const Outcome refused = command(fmt::format("course {} -o {}", lessons, page));
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.errors, HasSubstr("l.md:3: this run has no step “ghost”"));
    EXPECT_FALSE(std::filesystem::exists(page));
    EXPECT_THAT(command("worksheet --count 0 -o x.pdf").errors, HasSubstr("--count"));
    EXPECT_THAT(command("worksheet -o x.pdf --answers ./x.pdf").errors, HasSubstr("two files"));
}

TEST(CommandLine, StepsOfAnEarlierExportAreNamedAndLeftAlone) {
    const QTemporaryDir folder;
    const std::string into = " -o " + folder.path().toStdString();
    EXPECT_EQ(command("export prism --step 1-4" + into).errors, "");
    EXPECT_THAT(
        command("export prism --step 1-2" + into).errors,
        HasSubstr("also holds 2 steps from an earlier export, left untouched: step-03.svg and step-04.svg"));
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files).size(), 4);
}

} // namespace ghostwalk::test
