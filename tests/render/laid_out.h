#pragma once

#include "render/drawing/frame/frame.h"
#include "render/publish/laid_out.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/runs/reduction/tap_steps.h"
#include "render/teaching/runs/rounding/rounding_steps.h"
#include "render/teaching/topics/detours.h"
#include "tests/support/fixtures.h"

namespace ghostwalk::test {

inline LaidOutStory laidOut(const Document& document, const RunOptions& options = {},
                            LayoutEngine engine = LayoutEngine::Automatic) {
    return layOut(std::make_shared<const Run>(solve(document, options)), engine);
}

/// A topic at the first iteration where it applies.
inline LaidOutStory laidOutProof(const LaidOutStory& run, std::string_view topic) {
    return layOutDetour(tellDetour(run.story->sharedRun(), {&parseTopic(topic)}).story, run);
}

inline Frame frameOf(const LaidOutStory& run, int step, const View& view = {}) {
    return compose(run.story->scene(step, view), run.layout);
}

inline int stepOf(const Story& story, StepKind kind) {
    return story.firstStep(kind).value();
}

/// Too many towns to name them all, and fractions to round.
inline Instance largeLivelyMap() {
    const Instance prism = *openSample("prism").instance;
    Instance map = prism;
    for (int copy = 1; copy < 24; ++copy) {
        const int first = sizeOf(map.vertices);
        for (Vertex vertex : prism.vertices) {
            const Point place = vertex.position.value();
            vertex.name += std::to_string(copy);
            vertex.position = {place.x + 30 * (copy % 6), place.y + 3 * (copy - (copy % 6))};
            map.vertices.push_back(vertex);
        }
        for (Edge edge : prism.edges) {
            edge.u += first;
            edge.v += first;
            map.edges.push_back(edge);
        }
        map.edges.push_back({.u = first - 1, .v = first});
    }
    return map;
}

/// Names that mean something to XML, HTML, TeX and the page's own placeholders.
inline Document awkwardNames() {
    return parse(
        R"(graph { label="</title><script>document.title='x'</script> {{steps}} 50% $"; k=4; edge [cost=20];
        "a_1" -- "<b>&" -- "5%" -- "a_1"; "x\\y" -- "#{~^" -- "Łódź 東" -- "x\\y" [cost=23];
        edge [cost=10]; "a_1" -- "x\\y"; "<b>&" -- "#{~^"; "5%" -- "Łódź 東" })");
}

} // namespace ghostwalk::test
