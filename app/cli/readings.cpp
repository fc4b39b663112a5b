#include "app/cli/readings.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/dot_writer.h"
#include "engine/formats/format_table.h"
#include "render/content/resources.h"

#include <QJsonArray>

#include <QJsonDocument>

namespace ghostwalk {

namespace {

[[noreturn]] void advise(const InputError& error, const std::string& advice) {
    throw InputError(error.cause() + "; choose with " + advice, error.line(), error.file());
}

std::string jsonString(const std::string& text) {
    const QByteArray array =
        QJsonDocument(QJsonArray{QString::fromStdString(text)}).toJson(QJsonDocument::Compact);
    return array.mid(1, array.size() - 2).toStdString();
}

} // namespace

Document openOnCommandLine(const std::string& pathOrSample, const ReadOptions& options) {
    try {
        return openDocument(pathOrSample, options);
    } catch (const AmbiguousFormat& error) {
        advise(error,
               join(mapped(error.formats(),
                           [](Format format) { return fmt::format("--as {}", rowOf(format).keyword); }),
                    " or "));
    } catch (const AmbiguousCost& error) {
        advise(error, "--cost, or call one “cost”");
    } catch (const AmbiguousEnds& error) {
        advise(error, "--ends 1,2 or --ends 2,3");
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
