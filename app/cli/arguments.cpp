#include "app/cli/arguments.h"

#include "app/cli/options.h"
#include "engine/base/containers.h"
#include "render/teaching/topics/detours.h"

#include <QCommandLineParser>
#include <QFileInfo>

#include <map>

namespace ghostwalk {

namespace {

/// Returns the words that are no options.
QStringList applyOptions(const QStringList& words, Arguments& arguments) {
    QCommandLineParser parser;
    std::vector<std::pair<const Option*, QCommandLineOption>> accepted;
    for (const OptionGroup& group : optionGroups()) {
        for (const Option& option : group.options) {
            const QString names = qs(option.name() + ' ' + option.alias);
            const QCommandLineOption known(names.mid(names.startsWith("--") ? 2 : 1).trimmed().split(' '), {},
                                           option.usage == option.name() ? "" : "value");
            const bool listedTwice =
                std::ranges::any_of(accepted, [&](auto& one) { return one.second.names() == known.names(); });
            if (!listedTwice && (includes(group.commands, arguments.command) ||
                                 includes(option.alsoFor, arguments.command))) {
                parser.addOption(accepted.emplace_back(&option, known).second);
            }
        }
    }
    if (!parser.parse(QStringList("ghostwalk") + words)) {
        throw InputError(parser.errorText().toStdString() + " “ghostwalk --help” lists the options.");
    }
    for (const auto& [option, known] : accepted) {
        if (parser.isSet(known)) {
            option->apply(
                {option->name(), known.valueName().isEmpty() ? "" : parser.value(known).toStdString()},
                arguments);
        }
    }
    return parser.positionalArguments();
}

void settleExport(Arguments& arguments) {
    ExportRequest& request = arguments.request;
    const QString path = qs(arguments.output);
    const std::string wanted = arguments.format.value_or(QFileInfo(path).suffix().toLower().toStdString());
    if (!arguments.format) {
        QStringList endings = exportEndings();
        std::ranges::copy(dataEndings, std::back_inserter(endings));
        checkEnding(path, endings);
        const ExportFormatRow* const implied = exportFormatEnding(qs(wanted));
        request.format = implied == nullptr ? request.format : implied->format;
    }
    arguments.exportsLp = wanted == "lp";
    if (includes(dataEndings, wanted) && !arguments.exportsLp) {
        arguments.exportsSolution = wanted == "csv" ? SolutionFormat::Csv : SolutionFormat::Dot;
    }
    for (const ExportSwitch& one : exportSwitches()) {
        if (request.page.*one.setting &&
            (includes(dataEndings, wanted) || !includes(rowOf(request.format).options, one.option))) {
            throw InputError(fmt::format("the format {} has no use for {}", wanted, one.flag));
        }
    }
    request.inputs = InputFiles{qs(arguments.file)};
    request.page.talk = arguments.steps == "key";
}

/// Takes the topic from the front of the positional arguments, unless --why has given it.
void settleQuestion(QStringList& positional, Arguments& arguments) {
    if (arguments.command == Command::Why && positional.isEmpty()) {
        throw InputError("give a topic and a file, as in “ghostwalk why drop prism”");
    }
    if (arguments.command == Command::Why) {
        arguments.why = Why{&parseTopic(positional.takeFirst().toStdString())};
    }
    if (arguments.why) {
        arguments.why->iteration = arguments.iteration;
    } else if (arguments.iteration) {
        throw InputError("--iteration goes with --why");
    } else if (arguments.command == Command::Window && !arguments.probed.empty()) {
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
        rest << qs(word);
    }
    if (const auto named = words.empty() ? commands.end() : commands.find(words.front());
        named != commands.end()) {
        arguments.command = named->second;
        rest.removeFirst();
    }
    QStringList positional = applyOptions(rest, arguments);
    settleQuestion(positional, arguments);
    readFile(positional, arguments);
    const RunOptions& run = arguments.run;
    if (run.method.value_or(Method::Ghost) != Method::Ghost && (run.seed || !run.ghosts)) {
        throw InputError("--seed and --no-ghosts go with the ghost method only");
    }
    if (arguments.certificates && !arguments.json) {
        throw InputError("--certificates goes with --json");
    }
    if (arguments.output.empty() &&
        includes(std::array{Command::Export, Command::Course, Command::Worksheet}, arguments.command)) {
        throw InputError(words.front() + " needs -o PATH");
    }
    arguments.worksheets.path = qs(arguments.output);
    if (arguments.command == Command::Export) {
        settleExport(arguments);
    }
    return arguments;
}

std::vector<int> parseSteps(const std::string& text, const Story& story, const View& view) {
    const int count = story.stepCount();
    if (text == "all" || text == "key") {
        return text == "all" ? indices(count) : story.keySteps(view);
    }
    const auto parseOne = [&](const std::string& word) {
        bool isNumber = false;
        const int step = word == "last" ? count : qs(word).toInt(&isNumber);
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

} // namespace ghostwalk
