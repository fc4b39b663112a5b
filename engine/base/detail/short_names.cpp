#include "engine/base/detail/short_names.h"

#include "engine/base/containers.h"
#include "engine/base/detail/unicode.h"
#include "engine/base/text.h"

#include <functional>
#include <set>

namespace ghostwalk {

namespace {

std::string lastLetters(const std::string& name, int count) {
    std::size_t start = name.size();
    while (start > 0 && count > 0) {
        count -= continuesCharacter(name[--start]) ? 0 : 1;
    }
    return name.substr(start);
}

/// Where the word begins in which the names first differ; or near that place, if the word is long.
std::size_t partingOf(const std::vector<std::string>& names) {
    constexpr std::size_t mostBefore = 4;
    const auto [first, last] = std::ranges::minmax(names);
    const auto differs = static_cast<std::size_t>(std::ranges::mismatch(first, last).in1 - first.begin());
    const std::size_t word = differs == 0 ? 0 : first.find_last_of(" _-/", differs - 1) + 1;
    std::size_t start = differs - word > mostBefore ? differs : word;
    while (start > 0 && start < first.size() && continuesCharacter(first[start])) {
        --start;
    }
    return start;
}

} // namespace

std::string shortenedAmong(const std::string& name, const std::vector<std::string>& names, int most) {
    std::string plain = shortened(name, most);
    const std::string_view start = std::string_view(plain).substr(0, plain.rfind("…"));
    std::vector<std::string> alike;
    if (plain != name) {
        std::ranges::copy_if(names, std::back_inserter(alike), [&](const std::string& other) {
            return other.starts_with(start) && shortened(other, most) == plain;
        });
    }
    if (alike.size() < 2) {
        return plain;
    }
    const int head = most / 3;
    const std::size_t parting = partingOf(alike);
    const std::array<std::function<std::string(const std::string&)>, 2> cuts{
        [&](const std::string& one) {
            return shortened(one, head) + shortened(one.substr(parting), most - head);
        },
        [&](const std::string& one) { return shortened(one, head) + lastLetters(one, most - head); }};
    for (const auto& cut : cuts) {
        const std::vector<std::string> forms = mapped(alike, cut);
        if (std::set(forms.begin(), forms.end()).size() == alike.size()) {
            return cut(name);
        }
    }
    const std::string number = fmt::format(" {}", std::ranges::find(alike, name) - alike.begin() + 1);
    return shortened(name, most - sizeOf(number)) + number;
}

} // namespace ghostwalk
