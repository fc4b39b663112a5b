#include "render/teaching/markdown/references.h"

#include "engine/base/containers.h"

#include <QRegularExpression>

#include <set>

namespace ghostwalk {

namespace {

std::string labelKey(std::string_view label) {
    return QString::fromUtf8(label.data(), sizeOf(label)).simplified().toCaseFolded().toStdString();
}

/// The two sets of rules differ in what they make of signs and spaces, so only letters and digits count.
std::string headingKey(const std::string& words) {
    static const QRegularExpression others(R"(\]\([^)]*\)|</?\w+( [^>]*)?>|[^\p{L}\p{N}])");
    return qs(words).toLower().remove(others).toStdString();
}

std::string outsideCode(const std::vector<OutlineLine>& lines) {
    std::string text;
    for (const OutlineLine& line : lines) {
        (text += line.role == OutlineLine::Role::Code ? "" : line.source) += '\n';
    }
    return text;
}

} // namespace

References::References(const std::vector<OutlineLine>& lines) : macros(outsideCode(lines)) {
    static const QRegularExpression anchor(R"(<a +(?:name|id) *= *["']([^"']+))");
    Passage ignored;
    Passage* definition = &ignored;
    int heading = 1;
    for (int number = 1; number <= sizeOf(lines); ++number) {
        const OutlineLine& line = lines[number - 1];
        const std::string_view words = trimmed(line.source);
        if (line.role == OutlineLine::Role::Heading) {
            addHeading(line, heading = number);
        } else if (const std::size_t end = words.find("]:"); line.role == OutlineLine::Role::Definition) {
            if (words.starts_with('[') && end != std::string_view::npos) {
                const auto [entry, isNew] =
                    definitions_.try_emplace(labelKey(words.substr(1, end - 1)), Passage{{}, number});
                definition = isNew ? &entry->second : &ignored;
            }
            const bool opensFootnote = words.starts_with("[^") && end != std::string_view::npos;
            (definition->text += opensFootnote ? trimmed(words.substr(end + 2)) : words) += '\n';
        }
        // An anchor stands in its heading, just before it, or under it.
        if (const auto found =
                anchor.match(words.find("<a ") == std::string_view::npos ? "" : line.source.c_str());
            found.hasMatch()) {
            const auto next =
                std::find_if(lines.begin() + number - 1, lines.begin() + std::min(number + 2, sizeOf(lines)),
                             [](const OutlineLine& one) { return one.role == OutlineLine::Role::Heading; });
            const int distance = static_cast<int>(next - lines.begin()) + 1 - number;
            headings_.try_emplace(headingKey(found.captured(1).toStdString()),
                                  distance <= 2 && next != lines.end() ? number + distance : heading);
        }
    }
}

void References::addHeading(const OutlineLine& line, int number) {
    const std::string key = headingKey(line.title);
    const int times = timesUsed_[key]++;
    const std::string own = times == 0 ? key : key + std::to_string(times);
    headings_[headingKey(line.id)] = number;
    headings_.try_emplace(own, number);
    headings_.try_emplace(own.substr(std::min(own.find_first_not_of("0123456789"), own.size())), number);
}

std::string References::definitionsFor(std::string_view text) const {
    std::set<const Passage*> used;
    std::string definitions;
    for (auto open = text.find('['); open != std::string_view::npos; open = text.find('[', open + 1)) {
        const auto found =
            definitions_.find(labelKey(text.substr(open + 1, text.find_first_of("[]", open + 1) - open - 1)));
        if (found != definitions_.end() && !found->first.starts_with('^') &&
            used.insert(&found->second).second) {
            definitions += found->second.text;
        }
    }
    return definitions.empty() ? definitions : definitions + '\n';
}

const Passage* References::footnote(std::string_view label) const {
    const auto found = definitions_.find(labelKey(label));
    return found == definitions_.end() ? nullptr : &found->second;
}

std::optional<int> References::heading(const std::string& address) const {
    const std::string key = headingKey(address);
    if (key.empty() || (key == "top" && !headings_.contains(key))) {
        return 1;
    }
    return headings_.contains(key) ? std::optional(headings_.at(key)) : std::nullopt;
}

} // namespace ghostwalk
