#include "app/cli/arguments.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/limits.h"
#include "engine/base/text.h"
#include "engine/formats/fields.h"
#include "engine/formats/format_table.h"
#include "render/teaching/runs/reduction/tap_steps.h"
#include "render/teaching/topics/detours.h"

#include <QCommandLineParser>
#include <QFileInfo>

#include <map>

namespace ghostwalk {

namespace {

std::string_view keyword(ColourScheme scheme) {
    constexpr std::array<std::string_view, 3> names{"light", "dark", "print"};
    return names.at(static_cast<std::size_t>(scheme));
}

template <class Choices>
auto parseChoice(const Field& field, const Choices& choices) {
    for (const auto choice : choices) {
        if (keyword(choice) == lowered(field.value)) {
            return choice;
        }
    }
    field.refuse("is not one of " +
                 listed(mapped(choices, [](auto choice) { return std::string(keyword(choice)); }), 10));
}

class Options {
public:
    Options(Command command, const QStringList& words) {
        const auto accept = [&](const QStringList& valued, const QStringList& switches) {
            for (const QString& name : valued) {
                parser_.addOption(QCommandLineOption(name.split(' '), {}, "value"));
            }
            for (const QString& name : switches) {
                parser_.addOption(QCommandLineOption(name));
            }
        };
        if (command == Command::Find) {
            accept({"n vertices", "seed", "o output"}, {"ghost-after-contraction", "nested", "barrier"});
        } else if (command == Command::Course) {
            accept({"o output"}, {});
        } else if (command == Command::Worksheet) {
            accept({"seed", "count", "o output", "answers"}, {});
        } else if (command == Command::Read) {
            accept({"as", "ends", "cost"}, {"json"});
        } else if (command != Command::Samples) {
            accept({"problem", "k", "root", "as", "ends", "cost", "seed", "method", "time-limit"},
                   {"no-ghosts"});
        }
        if (command == Command::Solve) {
            accept({}, {"json", "certificates"});
        } else if (command == Command::Compare) {
            accept({}, {"json"});
        } else if (command == Command::Why) {
            accept({"iteration", "probe"}, {"json"});
        } else if (command == Command::Window) {
            accept({"step", "layout", "why", "iteration", "probe"}, {});
        } else if (command == Command::Export) {
            accept({"step", "layout", "format", "o output", "colours colors", "width", "probe", "why",
                    "iteration"},
                   {"no-caption", "no-legend", "original", "from-ghost-run"});
        }
        if (!parser_.parse(QStringList("ghostwalk") + words)) {
            throw InputError(parser_.errorText().toStdString() + " “ghostwalk --help” lists the options.");
        }
    }

    [[nodiscard]] bool has(const QString& name) const { return parser_.optionNames().contains(name); }
    /// Under its name or its alias; nothing if it was not given, or the command has no such option.
    [[nodiscard]] std::optional<Field> get(const QString& name, const QString& alias = {}) const {
        if (!has(name) && !has(alias)) {
            return std::nullopt;
        }
        return Field{(name.size() == 1 ? "-" : "--") + name.toStdString(), parser_.value(name).toStdString()};
    }
    [[nodiscard]] QStringList positional() const { return parser_.positionalArguments(); }

private:
    QCommandLineParser parser_;
};

RunOptions runOptionsFrom(const Options& options) {
    RunOptions run;
    if (const auto problem = options.get("problem")) {
        run.problem = parseProblem(problem->value);
    }
    if (const auto k = options.get("k")) {
        run.k = k->integer(1, limits::copies);
    }
    if (const auto root = options.get("root")) {
        run.root = root->value;
    }
    if (const auto seed = options.get("seed")) {
        run.seed = parseSeed(seed->value);
    }
    run.ghosts = !options.has("no-ghosts");
    if (const auto method = options.get("method")) {
        run.method = parseMethod(method->value);
    }
    if (const auto limit = options.get("time-limit")) {
        run.timeLimit = limit->integer(1, Settings::longestTimeLimit);
    }
    if (run.method.value_or(Method::Ghost) != Method::Ghost && (run.seed || !run.ghosts)) {
        throw InputError("--seed and --no-ghosts go with the ghost method only");
    }
    return run;
}

ReadOptions readOptionsFrom(const Options& options) {
    ReadOptions reading{options.get("cost").value_or(Field()).value};
    if (const auto format = options.get("as")) {
        reading.format = parseFormat(format->value);
    }
    if (const auto ends = options.get("ends")) {
        const QStringList columns = QString::fromStdString(ends->value).split(',');
        if (columns.size() != 2) {
            ends->refuse("is not two columns, as in “from,to” or “2,3”");
        }
        reading.ends = {columns[0].trimmed().toStdString(), columns[1].trimmed().toStdString()};
    }
    return reading;
}

void readExportOptions(const Options& options, Arguments& arguments) {
    ExportRequest& request = arguments.request;
    const std::string ending =
        lowered(QFileInfo(QString::fromStdString(arguments.output)).suffix().toStdString());
    const auto format = options.get("format");
    const std::string wanted = format ? lowered(format->value) : ending;
    if (!format) {
        checkEnding(QString::fromStdString(arguments.output), exportEndings() << "lp"
                                                                              << "dot"
                                                                              << "gv"
                                                                              << "csv");
    }
    request.inputs = InputFiles{QString::fromStdString(arguments.file)};
    arguments.exportsLp = wanted == "lp";
    if (wanted == "dot" || wanted == "gv" || wanted == "csv") {
        arguments.exportsSolution = wanted == "csv" ? SolutionFormat::Csv : SolutionFormat::Dot;
    } else if (format && !arguments.exportsLp) {
        request.format = parseChoice(*format, allExportFormats);
    } else if (const auto* const implied = std::ranges::find(allExportFormats, ending, fileEnding);
               implied != allExportFormats.end()) {
        request.format = *implied;
    }
    if (const auto colours = options.get("colours", "colors")) {
        request.page.colours =
            parseChoice(*colours, std::array{ColourScheme::Light, ColourScheme::Dark, ColourScheme::Print});
    }
    if (const auto width = options.get("width")) {
        request.pngWidth =
            static_cast<int>(width->integer(ExportRequest::narrowestPng, ExportRequest::widestPng));
    }
    request.page.caption = !options.has("no-caption");
    request.page.talk = arguments.steps == "key";
    request.page.legend = !options.has("no-legend");
    request.view.original = options.has("original");
    request.view.lasting = OwnState::of(TapChoices{.fromGhostRun = options.has("from-ghost-run")});
}

ExampleRequest exampleRequestFrom(const Options& options, std::optional<std::uint64_t> seed) {
    ExampleRequest request{
        {options.has("ghost-after-contraction"), options.has("nested"), options.has("barrier")}};
    request.seed = seed.value_or(request.seed);
    if (const auto vertices = options.get("n", "vertices")) {
        request.vertices =
            static_cast<int>(vertices->integer(ExampleRequest::fewestVertices, ExampleRequest::mostVertices));
    }
    return request;
}

WorksheetRequest worksheetRequestFrom(const Options& options, const Arguments& arguments) {
    return {
        arguments.run.seed.value_or(1),
        static_cast<int>(
            options.get("count").value_or(Field{"--count", "1"}).integer(1, WorksheetRequest::mostSheets)),
        QString::fromStdString(arguments.output),
        QString::fromStdString(options.get("answers").value_or(Field()).value)};
}

/// Takes the topic from the front of the positional arguments, or from --why.
void readQuestion(const Options& options, QStringList& positional, Arguments& arguments) {
    if (const auto probe = options.get("probe")) {
        arguments.probed = mapped(QString::fromStdString(probe->value).split(','),
                                  [](const QString& name) { return name.trimmed().toStdString(); });
    }
    if (arguments.command == Command::Why && positional.isEmpty()) {
        throw InputError("give a topic and a file, as in “ghostwalk why drop prism”");
    }
    if (arguments.command == Command::Why) {
        arguments.why = Why{&parseTopic(positional.takeFirst().toStdString())};
    } else if (const auto topic = options.get("why")) {
        arguments.why = Why{&parseTopic(topic->value)};
    }
    if (const auto iteration = options.get("iteration")) {
        if (!arguments.why) {
            throw InputError("--iteration goes with --why");
        }
        arguments.why->iteration = static_cast<int>(iteration->integer(1, std::numeric_limits<int>::max()));
    }
    if (arguments.command == Command::Window && !arguments.why && !arguments.probed.empty()) {
        throw InputError("in the window, --probe goes with --why");
    }
}

void readFile(const QStringList& positional, Arguments& arguments) {
    const bool needsFile =
        includes(std::array{Command::Solve, Command::Read, Command::Why, Command::Export, Command::Compare},
                 arguments.command);
    const int most =
        needsFile || arguments.command == Command::Window || arguments.command == Command::Course ? 1 : 0;
    if (positional.size() > most) {
        throw InputError(
            arguments.command == Command::Window
                ? fmt::format("there is no command {}; “ghostwalk --help” lists them",
                              inQuotes(positional.front().toStdString()))
                : fmt::format("{} is one argument too many", inQuotes(positional.back().toStdString())));
    }
    if (needsFile && positional.isEmpty()) {
        throw InputError("give a file, or the name of a sample; “ghostwalk samples” lists those");
    }
    arguments.file = positional.value(0).toStdString();
}

} // namespace

Arguments parseArguments(const std::vector<std::string>& words) {
    static const std::map<std::string, Command> commands{
        {"solve", Command::Solve},     {"read", Command::Read},       {"why", Command::Why},
        {"export", Command::Export},   {"samples", Command::Samples}, {"find", Command::Find},
        {"compare", Command::Compare}, {"course", Command::Course},   {"worksheet", Command::Worksheet}};
    Arguments arguments;
    if (includes(words, "--help") || includes(words, "-h") || includes(words, "--version")) {
        arguments.command = includes(words, "--version") ? Command::Version : Command::Help;
        return arguments;
    }
    QStringList rest;
    for (const std::string& word : words) {
        rest << QString::fromStdString(word);
    }
    if (const auto named = words.empty() ? commands.end() : commands.find(words.front());
        named != commands.end()) {
        arguments.command = named->second;
        rest.removeFirst();
    }
    const Options options(arguments.command, rest);
    QStringList positional = options.positional();
    readQuestion(options, positional, arguments);
    readFile(positional, arguments);
    arguments.run = runOptionsFrom(options);
    arguments.reading = readOptionsFrom(options);
    arguments.output = options.get("o", "output").value_or(Field()).value;
    arguments.json = options.has("json");
    arguments.certificates = options.has("certificates");
    if (arguments.certificates && !arguments.json) {
        throw InputError("--certificates goes with --json");
    }
    if (const auto steps = options.get("step")) {
        arguments.steps = steps->value;
    }
    if (const auto layout = options.get("layout")) {
        arguments.layout = parseChoice(*layout, allLayoutEngines);
    }
    if (arguments.output.empty() &&
        includes(std::array{Command::Export, Command::Course, Command::Worksheet}, arguments.command)) {
        throw InputError(words.front() + " needs -o PATH");
    }
    arguments.worksheets = worksheetRequestFrom(options, arguments);
    if (arguments.command == Command::Export) {
        readExportOptions(options, arguments);
    }
    arguments.example = exampleRequestFrom(options, arguments.run.seed);
    return arguments;
}

std::vector<int> parseSteps(const std::string& text, const Story& story, const View& view) {
    const int count = story.stepCount();
    if (text == "all" || text == "key") {
        return text == "all" ? indices(count) : story.keySteps(view);
    }
    const auto parseOne = [&](const std::string& word) {
        bool isNumber = false;
        const int step = word == "last" ? count : QString::fromStdString(word).toInt(&isNumber);
        if ((!isNumber && word != "last") || step < 1 || step > count) {
            throw InputError(fmt::format(
                "there is no step {}: this {} has steps 1 to {}, and --step takes N, A-B, last, key or all",
                inQuotes(text), story.isDetour() ? "proof" : "run", count));
        }
        return step - 1;
    };
    const auto dash = text.find('-');
    const int first = parseOne(text.substr(0, dash));
    const int last = dash == std::string::npos ? first : parseOne(text.substr(dash + 1));
    if (last < first) {
        throw InputError(fmt::format("the range {} runs backwards", inQuotes(text)));
    }
    return mapped(indices(last - first + 1), [&](int offset) { return first + offset; });
}

std::string usage() {
    std::string formats;
    for (const FormatRow& row : formatTable()) {
        const int padding = 28 - static_cast<int>(QString::fromStdString(std::string(row.name)).size());
        formats += fmt::format("  {:<19}{}{:{}}.{}\n", row.keyword, row.name, "", padding,
                               fmt::join(row.extensions, " ."));
    }
    return fmt::format(R"(Step through ghost value augmentation for k-edge-connectivity.

  ghostwalk [FILE] [RUN OPTIONS] [--step N] [--layout ENGINE]    open the window
  ghostwalk solve FILE [RUN OPTIONS] [--json [--certificates]]   print the run
  ghostwalk compare FILE [RUN OPTIONS] [--json]                  every method, in one table
  ghostwalk read FILE [READ OPTIONS] [--json]                    print the graph as understood
  ghostwalk why TOPIC FILE [RUN OPTIONS] [WHY OPTIONS] [--json]  print a proof
  ghostwalk export FILE [RUN OPTIONS] [EXPORT OPTIONS] -o PATH   draw its steps
  ghostwalk LESSONS.md                                           open your own lessons
  ghostwalk course [LESSONS.md] -o PATH                          the course as one web page; as Markdown for .md
  ghostwalk worksheet [WORKSHEET OPTIONS] -o PATH                exercises and their answers, as two PDFs
  ghostwalk find [FIND OPTIONS] [-o PATH]                        search for an exercise
  ghostwalk samples                                              list the samples

FILE is a sample's name, or a file in one of these formats. Its content tells which; if several fit, so may its name.
{}
Read options, which are run options too
  --as FORMAT        read the file in this format
  --ends A,B         the columns of a table that hold an edge's ends, by name or number
  --cost ATTRIBUTE   the attribute or column to take as the cost; “distance” measures between coordinates

Run options, which override the file
  --problem NAME     ecss, ecsm, subset, round or tap
  --method NAME      ghost, plain, jain, round-up or exact
  --time-limit N     for exact, in seconds (10)
  -k N               the connectivity wanted
  --root NAME        the vertex that no set holds
  --no-ghosts        never augment
  --seed N           pick among the legal moves at random, repeatably

Why options. The window and export take them after --why TOPIC; --step then counts within the proof.
  TOPIC              design, lp, drop, tokens, corners, parity, inside, bound, closure, compare or map
  --iteration N      the state just before the Nth move; by default, the first that suits the topic
  --probe A,B        for bound: the cut around these vertices

Export options
  --step STEPS       N, A-B, last, key or all
  --format NAME      svg, png, pdf, tikz or html; lp; dot or csv for the solution. By default, as PATH ends
  --colours NAME     light, dark or print
  --layout ENGINE    auto, file, neato, fdp, sfdp, circo, twopi or dot
  --width N          of a PNG, in pixels (1920)
  --no-caption       leave out the title and the narration
  --no-legend        leave out the legend
  --original         draw the original graph, with the contracted sets outlined
  --probe A,B        show what the algorithm makes of the cut around these vertices
  --from-ghost-run   in the reduction, go backward from the ghost algorithm's solution
  Several svg, png or tikz steps go into the folder PATH; pdf and html are one file.

Worksheet options
  --count N          the number of students, each of whom gets another sheet (1)
  --seed N           each seed gives other sheets (1)
  --answers PATH     by default, PATH with “-answers” before its ending

Find options
  --ghost-after-contraction, --nested, --barrier   what the run must show
  -n N               the number of vertices, from 7 to 16 (8)
  --seed N           each seed gives another instance (1)

Exit status: 0 solved, 1 infeasible, stuck or nothing found, 2 bad input or usage.
)",
                       formats);
}

} // namespace ghostwalk
