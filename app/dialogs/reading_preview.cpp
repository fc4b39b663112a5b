#include "app/dialogs/reading_preview.h"

#include "engine/base/text.h"
#include "engine/formats/advice.h"
#include "engine/formats/decoding.h"
#include "engine/formats/table_shape.h"
#include "render/teaching/runs/common/instance_telling.h"

namespace ghostwalk {

namespace {

std::string firstLinesOf(std::string_view text) {
    std::string shown;
    for (int line = 0; line < 60 && !text.empty(); ++line) {
        const auto end = std::min(text.find('\n'), text.size());
        shown += shortened(text.substr(0, end), 300) + '\n';
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return text.empty() ? shown : shown + "…";
}

void readInTheFirstWay(const std::string& bytes, const std::string& path, ReadingPreview& preview) {
    try {
        preview.document = readDocument(bytes, path, preview.options);
    } catch (const ReadingQuestion& question) {
        const std::vector<ReadOptions> ways = waysToRead(bytes, path, preview.options);
        if (ways.empty()) {
            throw;
        }
        preview.question = capitalised(question.cause()) + ". ";
        for (const ReadOptions& way : ways) {
            if (way.format != preview.options.format) {
                preview.rivals.push_back(way.format.value());
            }
        }
        preview.options = ways.front();
        preview.document = readDocument(bytes, path, preview.options);
    }
}

void draw(const Instance& graph, ReadingPreview& preview) {
    const std::vector<EdgeId> edges = drawnEdges(graph);
    const LayoutPlan plan{graph.vertices, endsOf(graph, edges)};
    preview.scene = instanceScene(graph, edges, graph.terminals().empty() ? Problem::Ecsm : Problem::Subset,
                                  graph.root.value_or(0));
    for (SceneNode& node : preview.scene.nodes) {
        node.root = node.root && graph.root;
    }
    preview.layout = Layout(plan, placeVertices(plan, LayoutEngine::Automatic, preview.options.monitor));
    preview.layout.tighten({380, 340});
}

/// For the picker to show, though the file was refused.
Format likeliestFormat(std::string_view text, const std::string& path) {
    try {
        return detectFormat(text, path);
    } catch (const InputError&) {
        return Format::Table;
    }
}

} // namespace

ReadingPreview previewReading(const std::string& path, const ReadOptions& options) {
    ReadingPreview preview{options};
    std::string text;
    try {
        const std::string bytes = loadBytes(path);
        std::vector<std::string> ignored;
        text = decodeText(bytes, ignored);
        preview.firstLines = firstLinesOf(text);
        readInTheFirstWay(bytes, path, preview);
    } catch (const InputError& error) {
        preview.refusal = capitalised(error.inFile({}).what()) + '.';
    }
    if (preview.document) {
        preview.format = preview.document->format;
        preview.choices = preview.document->choices;
        draw(*preview.document->instance, preview);
    } else {
        preview.format = preview.options.format ? *preview.options.format : likeliestFormat(text, path);
        if (preview.format == Format::Table) {
            const auto columns = tableColumns(text);
            preview.choices = {columns, options.ends.value_or(std::array<std::string, 2>()), columns,
                               options.costAttribute};
        }
    }
    preview.options.monitor = {};
    return preview;
}

} // namespace ghostwalk
