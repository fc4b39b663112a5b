#include "render/teaching/tasks/dials.h"

#include "render/teaching/topics/common/diagrams.h"

namespace ghostwalk::goal {

Illustration withLine(Board board, double height, const Prose& line) {
    board.sheet = QSizeF(diagram::size.width(), height);
    board.add(Label{{300, height - 26}, line, {.maxWidth = 580, .fontSize = 23}});
    return diagramOnly(std::move(board));
}

Board twoCorners(const Prose& bundle, const Prose& fromU, const Prose& fromV, const Prose& aroundS) {
    Board board;
    board.add(shadeBox(Rect{.x = 50, .y = 6, .width = 500, .height = 112}, Tone::Set, 26));
    board.add(Label{{300, 26}, term(aroundS, Tone::Set), {.maxWidth = 330}});
    board.add(Line{{140, 74}, {460, 74}, Tone::Ghost, LineLook::Lit, bundle});
    for (const auto& [x, name, down] : {std::tuple(140.0, "u", fromU), {460.0, "v", fromV}}) {
        board.add(Line{.from = {x, 100}, .to = {x, 176}, .label = down, .labelAt = 0.6});
        board.add(Box{.rect = Rect{.x = x - 28, .y = 46, .width = 56, .height = 56},
                      .tone = Tone::Drop,
                      .look = BoxLook::Dashed,
                      .lines = {name},
                      .radius = 28});
    }
    board.add(
        Box{.rect = Rect{.x = 80, .y = 176, .width = 440, .height = 42}, .lines = {"the rest of the graph"}});
    return board;
}

} // namespace ghostwalk::goal
