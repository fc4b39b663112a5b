#include "app/cli/options.h"

#include "engine/base/containers.h"
#include "engine/formats/format_table.h"
#include "render/teaching/course/run_flags.h"
#include "render/teaching/runs/reduction/tap_steps.h"
#include "render/teaching/topics/detours.h"

namespace ghostwalk {

namespace {

std::string eitherOf(std::vector<std::string> names) {
    const std::string last = names.back();
    names.pop_back();
    return names.empty() ? last : join(names, ", ") + " or " + last;
}

std::string_view keyword(ColourScheme scheme) {
    constexpr std::array<std::string_view, 3> names{"light", "dark", "print"};
    return names.at(static_cast<std::size_t>(scheme));
}

std::string_view keyword(const ExportFormatRow& row) {
    return row.keyword;
}

/// Such as "svg, png or tikz".
std::string formatsThat(const std::function<bool(const ExportFormatRow&)>& pass) {
    return eitherOf(
        mapped(filtered(exportFormats(), pass), [](const ExportFormatRow& row) { return row.keyword; }));
}

template <class Choices>
auto parseChoice(const Field& field, const Choices& choices) {
    for (const auto& choice : choices) {
        if (keyword(choice) == lowered(field.value)) {
            return choice;
        }
    }
    field.refuse(
        "is not one of " +
        listed(mapped(choices, [](const auto& choice) { return std::string(keyword(choice)); }), 10));
}

std::vector<std::string> commaSeparated(const Field& given) {
    return mapped(qs(given.value).split(','),
                  [](const QString& part) { return part.trimmed().toStdString(); });
}

void setEnds(const Field& given, Arguments& to) {
    const std::vector<std::string> columns = commaSeparated(given);
    if (columns.size() != 2) {
        given.refuse("is not two columns, as in “from,to” or “2,3”");
    }
    to.reading.ends = {columns[0], columns[1]};
}

void setFormat(const Field& given, Arguments& to) {
    to.format = lowered(given.value);
    if (!includes(dataEndings, *to.format)) {
        to.request.format = parseChoice(given, exportFormats()).format;
    }
}

std::vector<Option> runOptions() {
    return mapped(runFlags(), [](const RunFlag& flag) {
        return Option{flag.name + (flag.value.empty() ? "" : ' ' + flag.value), flag.help,
                      [&flag](auto& given, auto& to) { flag.apply(given, to.run); }};
    });
}

std::vector<Option> exportOptions() {
    constexpr std::array schemes{ColourScheme::Light, ColourScheme::Dark, ColourScheme::Print};
    std::vector<Option> options{
        {"--step STEPS",
         "N, A-B, last, key or all",
         [](auto& given, auto& to) { to.steps = given.value; },
         {},
         {Command::Window}},
        {"--format NAME", formatsThat([](const auto&) {
                              return true;
                          }) + "; lp; dot or csv for the solution. By default, as PATH ends",
         setFormat},
        {"--colours NAME", "light, dark or print",
         [schemes](auto& given, auto& to) { to.request.page.colours = parseChoice(given, schemes); },
         "colors"},
        {"--layout ENGINE",
         "auto, file, neato, fdp, sfdp, circo, twopi or dot",
         [](auto& given, auto& to) { to.layout = parseChoice(given, allLayoutEngines); },
         {},
         {Command::Window}},
        {"--width N", "of a PNG, in pixels (1920)",
         [](auto& given, auto& to) {
             to.request.pngWidth = given.integer(ExportRequest::narrowestPng, ExportRequest::widestPng);
         }},
        {"--no-caption", "leave out the title and the narration",
         [](auto&, auto& to) { to.request.page.caption = false; }},
        {"--no-legend", "leave out the legend", [](auto&, auto& to) { to.request.page.legend = false; }},
        {"--original", "draw the original graph, with the contracted sets outlined",
         [](auto&, auto& to) { to.request.view.original = true; }},
        {"--probe A,B", "show what the algorithm makes of the cut around these vertices",
         [](auto& given, auto& to) { to.probed = commaSeparated(given); }},
        {"--from-ghost-run", "in the reduction, go backward from the ghost algorithm's solution",
         [](auto&, auto& to) { to.request.view.lasting = OwnState::of(TapChoices{.fromGhostRun = true}); }}};
    for (const ExportSwitch& one : exportSwitches()) {
        options.push_back({one.flag, one.help + "; for " + formatsThat([&](const ExportFormatRow& row) {
                                         return includes(row.options, one.option);
                                     }),
                           [&one](auto&, auto& to) { to.request.page.*one.setting = true; }});
    }
    return options;
}

std::string topicList() {
    return eitherOf(mapped(topics(), [](const Topic* topic) { return std::string(topic->keyword); }));
}

} // namespace

const std::vector<OptionGroup>& optionGroups() {
    using enum Command;
    static const std::vector<OptionGroup> all{
        {{},
         {},
         {{"--json", {}, [](auto&, auto& to) { to.json = true; }, {}, {Solve, Compare, Read, Why}},
          {"--certificates", {}, [](auto&, auto& to) { to.certificates = true; }, {}, {Solve}},
          {"-o PATH",
           {},
           [](auto& given, auto& to) { to.output = given.value; },
           "output",
           {Export, Course, Worksheet, Find}},
          {"--why TOPIC",
           {},
           [](auto& given, auto& to) { to.why = {&parseTopic(given.value)}; },
           {},
           {Window, Export}}}},
        {"Read options, which are run options too",
         {Window, Solve, Compare, Read, Why, Export},
         {{"--as FORMAT", "read the file in this format",
           [](auto& given, auto& to) { to.reading.format = parseFormat(given.value); }},
          {"--ends A,B", "the columns of a table that hold an edge's ends, by name or number", setEnds},
          {"--cost ATTRIBUTE",
           "the attribute or column to take as the cost; “distance” measures between coordinates",
           [](auto& given, auto& to) { to.reading.costAttribute = given.value; }}}},
        {"Run options, which override the file", {Window, Solve, Compare, Why, Export}, runOptions()},
        {fmt::format("Why options. The window and export take them after --why TOPIC; --step then counts "
                     "within the proof.\n  {:<19}{}",
                     "TOPIC", topicList()),
         {Window, Why, Export},
         {{"--iteration N", "the state just before the Nth move; by default, the first that suits the topic",
           [](auto& given, auto& to) { to.iteration = given.integer(1, std::numeric_limits<int>::max()); }},
          {"--probe A,B", "for bound: the cut around these vertices",
           [](auto& given, auto& to) { to.probed = commaSeparated(given); }}}},
        {"Export options",
         {Export},
         exportOptions(),
         fmt::format("  Several {} steps go into the folder PATH; {} is one file.\n",
                     formatsThat(&ExportFormatRow::holdsOneStep),
                     formatsThat(std::not_fn(&ExportFormatRow::holdsOneStep)))},
        {"Worksheet options",
         {Worksheet},
         {{"--count N", "the number of students, each of whom gets another sheet (1)",
           [](auto& given, auto& to) {
               to.worksheets.count = given.integer(1, WorksheetRequest::mostSheets);
           }},
          {"--seed N", "each seed gives other sheets (1)",
           [](auto& given, auto& to) { to.worksheets.seed = parseSeed(given.value); }},
          {"--answers PATH", "by default, PATH with “-answers” before its ending",
           [](auto& given, auto& to) { to.worksheets.answersPath = qs(given.value); }}}},
        {"Find options",
         {Find},
         {{"--ghost-after-contraction", "",
           [](auto&, auto& to) { to.example.wanted.ghostAfterContraction = true; }},
          {"--nested", "", [](auto&, auto& to) { to.example.wanted.nestedContractions = true; }},
          {"--barrier", "what the run must show", [](auto&, auto& to) { to.example.wanted.barrier = true; }},
          {"-n N", "the number of vertices, from 7 to 16 (8)",
           [](auto& given, auto& to) {
               to.example.vertices =
                   given.integer(ExampleRequest::fewestVertices, ExampleRequest::mostVertices);
           },
           "vertices"},
          {"--seed N", "each seed gives another instance (1)",
           [](auto& given, auto& to) { to.example.seed = parseSeed(given.value); }}}}};
    return all;
}

std::string usage() {
    std::string text = R"(Step through ghost value augmentation for k-edge-connectivity.

  ghostwalk [FILE] [RUN OPTIONS] [--step N] [--layout ENGINE]    open the window
  ghostwalk solve FILE [RUN OPTIONS] [--json [--certificates]]   print the run
  ghostwalk compare FILE [RUN OPTIONS] [--json]                  every method, in one table
  ghostwalk read FILE [READ OPTIONS] [--json]                    print the graph as understood
  ghostwalk why TOPIC FILE [RUN OPTIONS] [WHY OPTIONS] [--json]  print a proof
  ghostwalk export FILE [RUN OPTIONS] [EXPORT OPTIONS] -o PATH   draw its steps
  ghostwalk LESSONS.md                                           open your own lessons
  ghostwalk course [LESSONS.md] -o PATH                          the course as a web page; .pdf slides, .zip homework, .md a copy
  ghostwalk worksheet [WORKSHEET OPTIONS] -o PATH                exercises and their answers, as two PDFs
  ghostwalk find [FIND OPTIONS] [-o PATH]                        search for an exercise
  ghostwalk samples                                              list the samples

FILE is a sample's name, or a file in one of these formats. Its content tells which; if several fit, so may its name.
)";
    for (const FormatRow& row : formatTable()) {
        const int padding = 28 - static_cast<int>(qs(row.name).size());
        text += fmt::format("  {:<19}{}{:{}}.{}\n", row.keyword, row.name, "", padding,
                            fmt::join(row.extensions, " ."));
    }
    for (const OptionGroup& group :
         filtered(optionGroups(), [](auto& one) { return !one.heading.empty(); })) {
        text += '\n' + group.heading + '\n';
        std::string names;
        for (const Option& option : group.options) {
            // One without words of its own shares the next one's line.
            names += option.usage + (option.help.empty() ? ", " : "   ");
            text +=
                option.help.empty() ? "" : fmt::format("  {:<19}{}\n", std::exchange(names, {}), option.help);
        }
        text += group.footnote;
    }
    return text + "\nExit status: 0 solved, 1 infeasible, stuck or nothing found, 2 bad input or usage.\n";
}

} // namespace ghostwalk
