#include "render/teaching/story/vocabulary.h"

#include "engine/base/containers.h"
#include "render/teaching/content/glossary.h"

namespace ghostwalk {

bool Vocabulary::knows(const std::string& form) const {
    return withheld.empty() || !includes(withheld, glossaryEntryOf(form).value_or(-1));
}

bool Vocabulary::isDue(const Prose& text) const {
    return std::ranges::all_of(text.mentions, [&](const Prose::Mention& one) { return knows(one.form); });
}

Prose Vocabulary::trim(const Prose& text) const {
    if (withheld.empty()) {
        return text;
    }
    std::vector<Prose> kept;
    for (std::size_t start = 0; start < text.plain.size();) {
        const std::size_t stop =
            std::min({text.plain.find(". ", start), text.plain.find("? ", start), text.plain.size() - 1});
        Prose sentence = text.slice(start, stop + 1 - start);
        if (isDue(sentence)) {
            kept.push_back(std::move(sentence));
        }
        start = stop + 2;
    }
    return joined(kept, " ");
}

Narration Vocabulary::trim(Narration words) const {
    words.text = trim(words.text);
    std::erase_if(words.offers, [&](const Offer& offer) {
        const auto* const why = std::get_if<Why>(&offer.action);
        return !withheld.empty() && why != nullptr && !why->replaces;
    });
    return words;
}

Scene Vocabulary::trim(Scene scene) const {
    if (scene.board) {
        std::erase_if(scene.board->formulas, [&](const Formula& line) { return !isDue(line.text); });
        std::erase_if(scene.board->diagram, [&](const diagram::Element& part) {
            const auto* const box = std::get_if<diagram::Box>(&part);
            return box != nullptr && !isDue(joined(box->lines, " "));
        });
    }
    if (!knows("root")) {
        std::ranges::for_each(scene.nodes, [](SceneNode& node) { node.root = false; });
        std::erase_if(scene.legend,
                      [](const LegendEntry& entry) { return entry.sample == LegendEntry::Sample::Root; });
    }
    if (knows("frozen")) {
        return scene;
    }
    // Until whole edges can be frozen or not, a double line would only be taken for two cables.
    for (SceneEdge& edge : scene.edges) {
        edge.style = edge.style == EdgeStyle::Integral ? EdgeStyle::Frozen : edge.style;
    }
    for (LegendEntry& entry : scene.legend) {
        if (entry.sample == LegendEntry::Sample::Edge && entry.style == EdgeStyle::Integral) {
            entry.meaning = knows("fractional") ? "whole" : "an edge";
            entry.values = knows("fractional") ? "" : "its copies";
            entry.style = EdgeStyle::Frozen;
        }
    }
    return scene;
}

std::string Vocabulary::definitionOf(int entry) const {
    return trim(Prose(glossary().at(entry).marked)).plain;
}

} // namespace ghostwalk
