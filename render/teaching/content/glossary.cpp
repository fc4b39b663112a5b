#include "render/teaching/content/glossary.h"

#include "engine/base/containers.h"
#include "engine/base/text.h"
#include "engine/formats/fields.h"
#include "render/teaching/content/resources.h"

#include <sstream>

namespace ghostwalk {

const std::vector<GlossaryEntry>& glossary() {
    static const std::vector<GlossaryEntry> all = [] {
        std::vector<GlossaryEntry> entries;
        const std::string text = readResource("glossary.md");
        Lines lines(text);
        while (const auto line = lines.next()) {
            if (line->starts_with("## ")) {
                entries.push_back({std::string(line->substr(3)), {}, {}});
            } else if (line->starts_with("Forms:")) {
                std::istringstream list{std::string(line->substr(6))};
                for (std::string form; std::getline(list, form, ',');) {
                    entries.back().forms.push_back(lowered(trimmed(form)));
                }
            } else if (!entries.empty()) {
                std::string& marked = entries.back().marked;
                (marked += marked.empty() ? "" : " ") += *line;
                entries.back().meaning = Prose(marked).plain;
            }
        }
        return entries;
    }();
    return all;
}

std::optional<int> glossaryEntryOf(const std::string& form) {
    const auto found = std::ranges::find_if(
        glossary(), [&](const GlossaryEntry& entry) { return includes(entry.forms, form); });
    return found == glossary().end() ? std::nullopt
                                     : std::optional(static_cast<int>(found - glossary().begin()));
}

Prose withEachMentionOnce(Prose text) {
    std::vector<std::optional<int>> seen{std::nullopt};
    std::erase_if(text.mentions, [&](const Prose::Mention& mention) {
        seen.push_back(glossaryEntryOf(mention.form));
        return std::ranges::count(seen, seen.back()) > 1;
    });
    return text;
}

} // namespace ghostwalk
