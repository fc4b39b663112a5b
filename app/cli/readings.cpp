#include "app/cli/readings.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/advice.h"
#include "engine/formats/dot_writer.h"
#include "engine/formats/format_table.h"
#include "render/teaching/content/resources.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace ghostwalk {

namespace {

std::string shellWord(const std::string& word) {
    const bool plain = std::ranges::all_of(
        word, [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c >= 0x80; });
    return plain ? word : '\'' + QString::fromStdString(word).replace('\'', R"('\'')").toStdString() + '\'';
}

/// What `way` adds to `given`.
std::string optionsOf(const ReadOptions& way, const ReadOptions& given) {
    std::vector<std::string> words;
    if (way.format != given.format) {
        words.push_back(fmt::format("--as {}", rowOf(way.format.value()).keyword));
    }
    if (way.ends != given.ends) {
        words.push_back(fmt::format("--ends {}", fmt::join(way.ends.value(), ",")));
    }
    if (way.costAttribute != given.costAttribute) {
        words.push_back("--cost " + shellWord(way.costAttribute));
    }
    return join(words, " ");
}

std::string jsonString(const std::string& text) {
    const QByteArray array =
        QJsonDocument(QJsonArray{QString::fromStdString(text)}).toJson(QJsonDocument::Compact);
    return array.mid(1, array.size() - 2).toStdString();
}

} // namespace

Document openOnCommandLine(const std::string& pathOrSample, const ReadOptions& options) {
    // Read once, as it may be a pipe.
    const std::string bytes = bytesOf(pathOrSample);
    try {
        return readDocument(bytes, pathOrSample, options);
    } catch (const ReadingQuestion& question) {
        const auto advice = mapped(waysToRead(bytes, pathOrSample, options),
                                   [&](const ReadOptions& way) { return optionsOf(way, options); });
        throw InputError(question.cause() + (advice.empty() ? "" : "; choose with " + join(advice, " or ")),
                         question.line(), question.file());
    }
}

std::vector<std::string> noticesOnCommandLine(const Document& document) {
    std::vector<std::string> notices = document.notices;
    if (!document.possibleCosts.empty()) {
        notices.push_back(fmt::format("The option --cost can take one from {}.",
                                      listed(mapped(document.possibleCosts, inQuotes))));
    }
    return notices;
}

std::string writeReading(const Document& document) {
    const Instance& graph = *document.instance;
    std::string text = fmt::format("{}: {}, {}; format {}\n", graph.title,
                                   counted(sizeOf(graph.vertices), "vertex", "vertices"),
                                   counted(sizeOf(graph.edges), "edge"), rowOf(document.format).keyword);
    for (const std::string& notice : noticesOnCommandLine(document)) {
        text += notice + '\n';
    }
    text += fmt::format("\nVertices: {}\n\n", join(graph.names(), ", "));
    for (EdgeId id = 0; id < sizeOf(graph.edges); ++id) {
        text += fmt::format("{}\t{}\n", graph.edgeName(id), spell(graph.edges[id].cost));
    }
    return text;
}

/// Written by hand, since Qt's JSON cannot hold millions of edges.
std::string writeReadingJson(const Document& document) {
    const auto names = mapped(document.instance->names(), jsonString);
    const auto edges = mapped(document.instance->edges, [&](const Edge& edge) {
        return fmt::format(R"({{"u":{},"v":{},"cost":"{}"}})", names[edge.u], names[edge.v], edge.cost);
    });
    return fmt::format(R"({{"format":"{}","vertices":[{}],"edges":[{}],"notices":[{}]}})"
                       "\n",
                       rowOf(document.format).keyword, join(names, ","), join(edges, ","),
                       join(mapped(noticesOnCommandLine(document), jsonString), ","));
}

} // namespace ghostwalk
