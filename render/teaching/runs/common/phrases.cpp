#include "render/teaching/runs/common/phrases.h"

#include "engine/base/containers.h"
#include "engine/base/detail/short_names.h"
#include "engine/base/text.h"

namespace ghostwalk {

std::string nameOfSet(const RoundingState& state, const VertexSet& set, int most) {
    return set.size() == 1 ? shortenedAmong(state.input().names[set.front()], state.input().names, 24)
                           : setName(set, state.input().names, most);
}

std::string nameOfEdge(const RoundingState& state, EdgeId edge) {
    const RoundingEdge& named = state.input().edges[edge];
    return nameOfSet(state, {named.u}) + " – " + nameOfSet(state, {named.v});
}

std::string nameOfBundle(const RoundingState& state, EdgeId edge, int most) {
    auto [u, v] = state.ends(edge);
    if (state.members(v).size() > state.members(u).size()) {
        std::swap(u, v);
    }
    return nameOfSet(state, state.members(u), most) + " – " + nameOfSet(state, state.members(v), most);
}

std::string workedSum(const RoundingState& state, const std::vector<EdgeId>& edges) {
    constexpr std::size_t longest = 44;
    std::vector<std::string> terms = mapped(edges, [&](EdgeId edge) { return state.y()[edge].str(); });
    const Rational total = state.load(edges);
    if (const Rational ghosts = total - state.value(edges); !ghosts.isZero()) {
        terms.push_back(fmt::format("{} ({})", ghosts, ghosts > ghostValue ? "ghosts" : "ghost"));
    }
    const std::string sum = join(terms, " + ");
    return terms.size() < 2 || sum.size() > longest ? total.str() : fmt::format("{} = {}", sum, total);
}

std::string ghostWindow(const RoundingState& state) {
    const std::int64_t low = state.level() / 2 - ghostValue;
    return fmt::format("[K/2 − 2, K/2) = [{}{}, {})", low < 0 ? "−" : "", std::abs(low), state.level() / 2);
}

std::string moveTitle(const RoundingState& state, const Move& move) {
    return std::visit(
        Overloaded{[&](const step::Ghost& ghost) { return "Ghost on " + nameOfBundle(state, ghost.edge, 4); },
                   [&](const step::Drop& drop) { return "Drop " + nameOfSet(state, drop.set); },
                   [&](const step::Contract& made) { return "Contract " + nameOfSet(state, made.set, 5); }},
        move);
}

std::string withDecimal(const Rational& number) {
    constexpr std::size_t shortEnough = 12;
    if (number.isInteger()) {
        return number.str();
    }
    const std::string decimal = number.decimal();
    if (decimal.find('/') == std::string::npos && decimal.size() <= shortEnough) {
        return decimal;
    }
    return fmt::format("{} ≈ {:.2f}", number, number.toDouble());
}

std::string briefly(const Rational& number) {
    constexpr std::size_t longest = 8;
    const std::string exact = number.decimal();
    return exact.size() <= (exact.find('/') == std::string::npos ? longest : longest / 2)
               ? exact
               : fmt::format("≈ {:.{}f}", number.toDouble(), number.abs() < 1000 ? 2 : 0);
}

} // namespace ghostwalk
