#include "engine/formats/solution_writer.h"

#include "engine/base/containers.h"
#include "engine/base/input_error.h"
#include "engine/base/text.h"
#include "engine/formats/detail/spreadsheet_text.h"
#include "engine/formats/dot_writer.h"

namespace ghostwalk {

namespace {

std::string csvCell(const std::string& text) {
    const std::string cell = guardedCell(text);
    if (cell.find_first_of(",;\"({") == std::string::npos) {
        return cell;
    }
    std::string quoted = "\"";
    for (const char c : cell) {
        quoted.append(c == '"' ? 2 : 1, c);
    }
    return quoted + '"';
}

} // namespace

std::string writeSolution(const Run& run, SolutionFormat format) {
    if (!run.solution) {
        throw InputError("this run has no solution to export");
    }
    const Instance& graph = run.solutionGraph();
    Instance bought;
    bought.title = graph.title;
    bought.comment = fmt::format("A solution for k = {}: cost {}, connectivity {}.", run.settings.k,
                                 spell(run.solution->cost), run.solution->weakestCut.value);
    bought.vertices = graph.vertices;
    std::vector<std::int64_t> copies;
    std::string table = "source,target,cost,copies\n";
    for (EdgeId id = 0; id < sizeOf(graph.edges); ++id) {
        if (const Edge& edge = graph.edges[id]; run.solution->copies[id] > 0) {
            bought.edges.push_back({edge.u, edge.v, edge.cost});
            copies.push_back(run.solution->copies[id]);
            table +=
                fmt::format("{},{},{},{}\n", csvCell(graph.vertices[edge.u].name),
                            csvCell(graph.vertices[edge.v].name), csvCell(spell(edge.cost)), copies.back());
        }
    }
    if (format == SolutionFormat::Dot) {
        return writeDotWithCopies(bought, copies);
    }
    // Without a byte-order mark, Excel takes UTF-8 for the local code page.
    return (std::ranges::any_of(table, [](unsigned char c) { return c >= 0x80; }) ? "\xEF\xBB\xBF" : "") +
           table;
}

} // namespace ghostwalk
