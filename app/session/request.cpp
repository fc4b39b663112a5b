#include "app/session/request.h"

#include "engine/base/containers.h"
#include "render/teaching/content/resources.h"
#include "render/teaching/runs/rounding/rounding_steps.h"

namespace ghostwalk {

namespace {

/// Smaller graphs are solved before a preview could be seen.
constexpr int fewestVerticesForPreview = 200;

auto loaded(std::shared_ptr<const Document> document) {
    return [kept = std::move(document)](const Monitor&) { return kept; };
}

int stepOfMove(const Story& story, int iteration) {
    const auto isIt = [&](const StepInfo& info) { return info.iteration == iteration && opensMove(info); };
    return static_cast<int>(std::ranges::find_if(story.steps(), isIt) - story.steps().begin());
}

Workspace solveAndLayOut(const Request& request, const std::shared_ptr<const Document>& document,
                         const Monitor& monitor, const std::function<void(Workspace)>& onPreview) {
    std::vector<QPointF> positions = request.positions;
    const auto laidOut = [&](Run run) {
        if (positions.empty() && request.engine == LayoutEngine::Automatic) {
            positions = savedPositions(*document, run);
        }
        auto [story, layout] =
            layOut(std::make_shared<const Run>(std::move(run)), request.engine, positions, monitor);
        positions = layout.anchors();
        return Workspace{document, request.engine, StoryStack({std::move(story), std::move(layout)})};
    };
    const Preview preview = [&](Run run) {
        // Without coordinates, the layout waits for the LP's support.
        const bool placed = !positions.empty() || run.instance->vertices.front().position;
        if (sizeOf(run.instance->vertices) >= fewestVerticesForPreview && (run.rounding || placed) &&
            !request.pickStep) {
            onPreview(laidOut(std::move(run)));
        }
    };
    if (request.made) {
        return laidOut(*request.made);
    }
    return laidOut(request.decisions
                       ? solve(document->instance, request.options, monitor, *request.decisions, preview)
                       : solve(*document, request.options, monitor, preview));
}

} // namespace

Request Request::forFile(const std::string& pathOrSample, const ReadOptions& reading) {
    return {.load = [=](const Monitor& monitor) {
        monitor.report("Reading the file");
        return std::make_shared<const Document>(
            openDocument(pathOrSample, {reading.costAttribute, monitor, reading.format, reading.ends}));
    }};
}

Request Request::forSample(const std::string& name) {
    return {.load = [=](const Monitor&) { return std::make_shared<const Document>(openSample(name)); }};
}

Request Request::forInstance(Instance instance) {
    return forInstance(std::make_shared<const Instance>(std::move(instance)));
}

Request Request::forInstance(std::shared_ptr<const Instance> instance) {
    return {.load = loaded(std::make_shared<const Document>(Document{{}, Format::Dot, std::move(instance)}))};
}

Request Request::variation(const Workspace& of, const RunOptions& options) {
    // The reduction's two panels need a layout of another shape.
    const bool sameShape = (options.problem == Problem::Tap) == (of.run().settings.problem == Problem::Tap);
    return {.purpose = Purpose::Vary,
            .load = loaded(of.document),
            .options = options,
            .decisions = Decisions{},
            .engine = of.engine,
            .positions = sameShape ? of.stories.run().layout.vertexPositions() : std::vector<QPointF>()};
}

Request Request::branch(const Workspace& of, int step, const Move& move) {
    const StepInfo& info = of.stories.run().story->steps()[step];
    Request request = variation(of, of.options());
    request.decisions = Decisions::of(of.run(), stepsBeforeMove(info).value());
    const auto contractions = std::ranges::count_if(request.decisions->script.moves, [](const Move& made) {
        return std::holds_alternative<step::Contract>(made);
    });
    const std::vector<QPointF>& anchors = of.stories.run().layout.anchors();
    request.positions.assign(anchors.begin(), anchors.begin() + sizeOf(request.positions) + contractions);
    request.decisions->script.moves.push_back(move);
    request.pickStep = [iteration = info.iteration](const Story& story) {
        return stepOfMove(story, iteration);
    };
    return request;
}

std::variant<Workspace, Failure> carryOut(const Request& request, const Monitor& monitor,
                                          const std::function<void(Workspace)>& onPreview) {
    std::shared_ptr<const Document> document;
    const auto failure = [&](const InputError& error, std::vector<std::string> columns, bool ambiguous) {
        return Failure{QString::fromUtf8(error.what()), document, std::move(columns), error.file(),
                       ambiguous};
    };
    try {
        document = request.load(monitor);
        return solveAndLayOut(request, document, monitor, onPreview);
    } catch (const AmbiguousCost& error) {
        return failure(error, error.columns(), false);
    } catch (const ReadingQuestion& error) {
        return failure(error, {}, true);
    } catch (const InputError& error) {
        return failure(error, {}, false);
    }
}

} // namespace ghostwalk
